import {
  App,
  Button,
  type CommandPalette,
  DiscoveryHit,
  Hit,
  Matcher,
  Provider,
  Screen,
  SystemCommand,
  sleep,
} from "cellwork";
import { ManualClock, type Pilot, runTest } from "cellwork/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const lines = (pilot: Pilot) =>
  pilot
    .rows()
    .map((row) => row.trim())
    .filter((row) => /\w/.test(row));

function createApp(delay = 0) {
  const events: string[] = [];
  class Files extends Provider {
    override startup() {
      events.push(`startup ${this.focused}`);
    }
    override *discover() {
      yield new DiscoveryHit("Recent file", () => events.push("recent"), { help: "[not markup]" });
    }
    async *search(query: string, signal: AbortSignal) {
      if (delay) await sleep(delay, signal);
      const matcher = this.matcher(query);
      for (const name of ["preamble.md", "readme.md", "app.ts"]) {
        const score = matcher.match(name);
        if (score > 0)
          yield new Hit(score, matcher.highlight(name), () => events.push(`open ${name} on ${this.app.screen}`));
      }
    }
    override shutdown() {
      events.push("shutdown");
    }
  }
  class FilesApp extends App {
    static override commands = [Files];
    static override css =
      "Screen { layout: horizontal; align: right bottom; } Input { width: 5; margin: 4; dock: bottom; } Vertical { height: 1; }";
    override *compose() {
      yield new Button("", { id: "go" });
    }
    onInputChanged() {
      events.push("leak");
    }
    onCommandPaletteClosed(event: CommandPalette.Closed) {
      events.push(`closed ${event.optionSelected}`);
    }
  }
  return { app: new FilesApp(), events };
}

describe("the command palette", () => {
  test("discovers, ranks, highlights and runs a provider's commands, whatever the app's styles", async () => {
    const { app, events } = createApp();
    const pilot = await runTest(app, { size: [30, 12] });
    await pilot.press("ctrl+p", "ctrl+p");
    expect(pilot.rows().slice(3, 9)).toEqual([
      "",
      "  🔎  Search for commands…",
      "",
      "   Recent file",
      "   [not markup]",
      "▁".repeat(30),
    ]);
    await pilot.type("rea");
    expect(lines(pilot)).toEqual(["🔎  rea", "readme.md", "preamble.md"]);
    expect([2, 3, 4, 5, 6].map((x) => pilot.cell(x, 6).underline)).toEqual([false, true, true, true, false]);
    await pilot.press("down", "enter");
    expect(events.toSorted()).toEqual([
      "closed true",
      "open preamble.md on Screen#_default",
      "shutdown",
      "startup Button#go",
    ]);
    expect(app.focused?.id).toBe("go");
  });

  test("says when nothing matches, edits its text, and closes on Escape or a click outside", async () => {
    const { app, events } = createApp();
    const pilot = await runTest(app);
    await pilot.press("ctrl+p", "a", "z", "enter");
    expect(lines(pilot)).toEqual(["🔎  az", "No matches found"]);
    await pilot.press("backspace");
    expect(lines(pilot)[1]).toBe("app.ts");
    await pilot.press("escape", "ctrl+p");
    await pilot.click([40, 22]);
    expect(events.filter((event) => event.startsWith("closed"))).toEqual(["closed false", "closed false"]);
  });

  test("Enter during a slow search runs its best hit, not a stale one", async () => {
    const { app, events } = createApp(1);
    const pilot = await runTest(app, { clock: new ManualClock() });
    await pilot.press("ctrl+p", "a");
    await pilot.pause(0.5);
    await pilot.type("pp\n");
    await pilot.pause(2);
    expect(events.filter((event) => /open|recent/.test(event))).toEqual(["open app.ts on Screen#_default"]);
  });

  test("has system commands, a theme picker and the screen's providers; a failing one is reported", async () => {
    class Broken extends Provider {
      search(): never {
        throw new Error("broken provider");
      }
    }
    class Special extends Screen {
      static override commands = [Broken];
    }
    class Custom extends App {
      override *getSystemCommands(screen: Screen) {
        yield* super.getSystemCommands(screen);
        yield new SystemCommand("Special", "", () => this.pushScreen(new Special()), { discover: false });
      }
    }
    const pilot = await runTest(Custom);
    await pilot.press("ctrl+p");
    expect(lines(pilot).filter((line) => /^\w+$/.test(line))).toEqual(["Keys", "Quit", "Screenshot", "Theme"]);
    await pilot.type("theme\n");
    await pilot.type("nord\n");
    expect(pilot.app.theme).toBe("nord");
    await pilot.press("ctrl+p");
    await pilot.type("spec\n");
    await pilot.press("ctrl+p");
    await expect(pilot.press("q")).rejects.toThrow("broken provider");
    await pilot.click([4, 6]);
    expect(pilot.app.isRunning).toBe(false);
  });
});

describe("Matcher", () => {
  test("prefers starts of words and runs", () => {
    const matcher = new Matcher("sf");
    const ranked = ["misfit", "transform a file", "Save file", "sf"].sort(
      (a, b) => matcher.match(b) - matcher.match(a),
    );
    expect([ranked[0], ranked[1], matcher.match("sf"), matcher.match("fs")]).toEqual(["sf", "Save file", 1, 0]);
  });

  test("matches exactly the texts that hold the query in order, and highlights those characters", () => {
    const text = (minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom("a", "B", "c", "[", "😀"), minLength, maxLength });
    const check = fc.property(text(1, 4), text(0, 12), (query, candidate) => {
      const matcher = new Matcher(query);
      const holds = new RegExp([...query].map((letter) => letter.replace("[", "\\[")).join(".*"), "u").test(candidate);
      const { plain, spans } = matcher.highlight(candidate);
      expect([matcher.match(candidate) > 0, matcher.match(candidate) <= 1, plain]).toEqual([holds, true, candidate]);
      expect(spans.map(({ start, end }) => plain.slice(start, end)).join("")).toBe(holds ? query : "");
    });
    fc.assert(check, { seed: 1, numRuns: 300 });
  });
});
