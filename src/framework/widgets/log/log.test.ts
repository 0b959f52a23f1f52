import { Log, Panel, RichLog, Syntax, Text } from "cellwork";
import { runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const css = "Log, RichLog { scrollbar-size: 0 0; }";
const shown = (pilot) => pilot.rows().map((row) => row.trimEnd());

describe.each([
  ["Log", Log, (log, line, options) => log.writeLine(line, options)],
  ["RichLog", RichLog, (log, line, options) => log.write(line, options)],
])("%s", (_name, Type, write) => {
  const fill = (log, from, to) => {
    for (let line = from; line < to; line++) write(log, `line ${line}`);
  };

  test("follows new lines, keeps maxLines and clears", async () => {
    const log = new Type({ maxLines: 5 });
    fill(log, 0, 20);
    const pilot = await runWidgets(log, { size: [10, 2], css });
    expect([shown(pilot), log.lineCount]).toEqual([["line 18", "line 19"], 5]);
    await pilot.press("home");
    expect(shown(pilot)).toEqual(["line 15", "line 16"]);
    log.clear();
    write(log, "new");
    await pilot.pause();
    expect(shown(pilot)).toEqual(["new", ""]);
    expect(() => new Type({ maxLines: -1 })).toThrow(/maxLines/);
  });

  test("without autoScroll, what is being read stays in view", async () => {
    const log = new Type({ autoScroll: false, maxLines: 6 });
    const pilot = await runWidgets(log, { size: [10, 2], css });
    fill(log, 0, 6);
    await pilot.press("down", "down");
    fill(log, 6, 7);
    await pilot.pause();
    expect(shown(pilot)).toEqual(["line 2", "line 3"]);
    write(log, "last", { scrollEnd: true });
    await pilot.pause();
    expect(shown(pilot)).toEqual(["line 6", "last"]);
  });

  test("draws as many lines with 100,000 as with 100", async () => {
    const linesDrawn = async (count) => {
      const log = new Type();
      const pilot = await runWidgets(log, { size: [20, 5], css });
      fill(log, 0, count);
      await pilot.pause();
      const draw = vi.spyOn(log, "_draw");
      write(log, "one more");
      await pilot.pause();
      expect(shown(pilot).slice(3)).toEqual([`line ${count - 1}`, "one more"]);
      return draw.mock.calls.length;
    };
    expect(await linesDrawn(100_000)).toBe(await linesDrawn(100));
  }, 30_000);

  test("shows markup as text, and sends no commands to the terminal", async () => {
    let output = "";
    const log = new Type({ highlight: true });
    const pilot = await runWidgets(log, { css, onOutput: (data) => (output += data) });
    write(log, "12 [b]\x1b]0;x\x07\x9b2J");
    await pilot.pause();
    expect(shown(pilot)[0]).toMatch(/^12 \[b\]/);
    expect(pilot.cell(0, 0).bold).toBe(true);
    for (const command of ["\x1b]0", "\x07", "\x9b"]) expect(output).not.toContain(command);
  });
});

test("Log gives the same lines however the text is cut", () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom("a", "\n", "\r"), maxLength: 4 }));
  const property = fc.property(pieces, (all) => {
    const log = new Log();
    for (const piece of all) log.write(piece);
    expect(log.lines).toEqual(new Log().write(all.join("")).lines);
  });
  fc.assert(property, { seed: 4 });
  expect(new Log().write("a").write("b\n\nc").writeLine("d").write("e\n").lines).toEqual(["ab", "", "c", "d", "e"]);
});

test("Log stops following while the user has scrolled up", async () => {
  const log = new Log().writeLines(["1", "2", "3"]);
  const pilot = await runWidgets(log, { size: [5, 2], css });
  await pilot.press("up");
  log.writeLine("4");
  await pilot.pause();
  expect(shown(pilot)).toEqual(["1", "2"]);
  await pilot.press("end");
  log.writeLine("5");
  await pilot.pause();
  expect(shown(pilot)).toEqual(["4", "5"]);
});

test("RichLog takes markup, values and renderables", async () => {
  const log = new RichLog({ markup: true, wrap: true });
  log.write("[b]one two three[/]").write(new Text("[b]")).write({ a: 1 }).write(new Panel("x"), { width: 7 });
  const pilot = await runWidgets(log, { size: [10, 7], css });
  expect(shown(pilot)).toEqual(["one two", "three", "[b]", "{ a: 1 }", "╭─────╮", "│ x   │", "╰─────╯"]);
  expect(pilot.cell(0, 0).bold).toBe(true);
});

test("RichLog colours code that was written before its grammar had loaded", async () => {
  const pilot = await runWidgets(new RichLog().write(new Syntax("const a = 1;", "typescript")));
  expect(pilot.cell(0, 0).color).not.toBe(pilot.cell(8, 0).color);
});
