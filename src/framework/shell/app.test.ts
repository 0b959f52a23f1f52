import {
  App,
  Button,
  Footer,
  Input,
  Label,
  Screen,
  Static,
  Toast,
  Tooltip,
  Vertical,
  VerticalScroll,
  Widget,
} from "cellwork";
import { ManualClock, runTest, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

describe("toasts", () => {
  test("show, follow the active screen, and go by time or click", async () => {
    const label = new Label("hi");
    const pilot = await runWidgets(label, { size: [30, 10], clock: new ManualClock() });
    label.notify("[b]Saved[/]", { title: "[x]" });
    label.notify("[raw]", { markup: false, severity: "error", timeout: Number.POSITIVE_INFINITY });
    await pilot.app.pushScreen(new Screen());
    await pilot.pause(4.9);
    expect(pilot.rows().map((row) => row.trim())).toEqual([
      "",
      "▌",
      "▌ [x]",
      "▌ Saved",
      "▌",
      "",
      "▌",
      "▌ [raw]",
      "▌",
      "",
    ]);
    await pilot.pause(0.1);
    expect(pilot.screenText()).not.toContain("Saved");
    await pilot.click(Toast);
    await pilot.app.popScreen();
    await pilot.pause();
    expect(pilot.app.screen.children).toEqual([label]);
    expect(() => label.notify("x", { timeout: -1 })).toThrow("number of seconds");
    expect(() => label.notify("x", { severity: "eror" as never })).toThrow(/Did you mean "?error/);
  });

  test("let clicks through beside them, and survive a recompose", async () => {
    const button = new Button("Go", { action: "app.notify('pressed')" });
    const pilot = await runWidgets(button, { size: [60, 5] });
    await pilot.click(button);
    await pilot.click(button);
    await pilot.app.recompose();
    await pilot.pause();
    expect(pilot.app.query(Toast)).toHaveLength(2);
    pilot.app.clearNotifications();
    await pilot.press("ctrl+c");
    expect(pilot.app.query(Toast)).toHaveLength(1);
    expect(pilot.screenText()).toContain("Press ctrl+q to quit.");
  });
});

test("a tooltip shows after a rest, stays on the screen, and goes with a key or its widget", async () => {
  const inner = new Label("rest here");
  const box = new Vertical({ tooltip: "[b]Tip[/]" }, inner);
  const pilot = await runWidgets(box, { size: [20, 5], clock: new ManualClock() });
  await pilot.hover([1, 0]);
  await pilot.pause(0.4);
  expect(pilot.app.queryOptional(Tooltip)).toBeUndefined();
  await pilot.pause(0.1);
  expect(pilot.rows()).toEqual(["rest here", "", "  Tip", "", ""]);
  await pilot.press("x");
  await pilot.pause(1);
  expect(pilot.screenText()).not.toContain("Tip");
  await pilot.hover([2, 0]);
  await pilot.pause(1);
  expect(pilot.screenText()).toContain("Tip");
  await box.remove();
  await pilot.pause();
  expect(pilot.screenText().trim()).toBe("");
});

test("loading covers a widget", async () => {
  const text = new Static("content");
  const pilot = await runWidgets(text, { size: [14, 1] });
  text.loading = true;
  await pilot.pause();
  expect(pilot.rows()).toEqual(["  Loading..."]);
  text.loading = false;
  await pilot.pause();
  expect(pilot.rows()).toEqual(["content"]);
});

test("log reaches the host with its level, and a subclass may have its own", async () => {
  class Noisy extends Widget {
    constructor() {
      super();
      this.log("made", 1);
    }
    onMount() {
      this.log.warning("mounted");
    }
  }
  const logged: unknown[] = [];
  const own = Object.assign(new Label("own"), { log: ["mine"], workers: 3 });
  const pilot = await runWidgets([new Noisy(), own], { onLog: (level, values) => logged.push([level, ...values]) });
  expect(await own.runWorker(() => "ran").wait()).toBe("ran");
  pilot.app.log.error("late");
  expect(logged).toEqual([
    ["info", "made", 1],
    ["warning", "mounted"],
    ["error", "late"],
  ]);
  expect([own.log, own.workers]).toEqual([["mine"], 3]);
});

test("the help panel lists the keys and the help of the focus", async () => {
  class Editor extends Widget {
    static override canFocus = true;
    static help = `
      Edits **things**.
    `;
    static bindingGroupTitle = "Editor";
    static override bindings = [{ key: "s,ctrl+s", action: "app.hide_help_panel", description: "Save", show: false }];
  }
  const pilot = await runWidgets([new Editor(), new Button()], { size: [50, 14] });
  const panel = () =>
    pilot
      .rows()
      .map((row) => row.split("▏")[1]?.trim().replace(/ +/g, " "))
      .filter(Boolean);
  pilot.app.runAction("show_help_panel");
  await pilot.pause();
  expect(panel().slice(0, 4)).toEqual(["Edits things.", "Editor", "s ^s Save", "tab Focus Next"]);
  await pilot.press("tab");
  expect(panel()[0]).toBe("⏎ Press button");
  await pilot.press("tab", "s");
  expect(panel()).toEqual([]);
});

test("the built-in actions work from action strings", async () => {
  const input = new Input({ id: "name" });
  let output = "";
  const pilot = await runWidgets([new Button(), input], { onOutput: (data) => (output += data) });
  const actions = [
    "toggle_dark",
    "focus('name')",
    "simulate_key('x')",
    "add_class('Input', 'a b')",
    "remove_class('Input', 'a')",
    "toggle_class('#name', 'c')",
    "bell",
    "back",
  ];
  for (const action of actions) pilot.app.runAction(action);
  await pilot.pause();
  expect([pilot.app.theme, input.value, input.hasClass("a"), input.hasClass("b", "c")]).toEqual([
    "textual-light",
    "x",
    false,
    true,
  ]);
  expect(output).toContain("\x07");
});

test("an app can add variables that themes may override", async () => {
  class Branded extends App {
    static override css = "Screen { background: $brand; }";
    override getThemeVariableDefaults() {
      return { brand: "#112233" };
    }
  }
  const pilot = await runTest(Branded);
  pilot.app.dark = false;
  await pilot.pause();
  expect(pilot.cell(0, 0).background).toBe("#112233");
  pilot.app.registerTheme({ name: "mine", primary: "red", variables: { brand: "#445566" } });
  pilot.app.theme = "mine";
  await pilot.pause();
  expect([pilot.cell(0, 0).background, pilot.app.themeVariables.brand]).toEqual(["#445566", "#445566"]);
});

test("a maximized widget fills the screen until Escape or its removal", async () => {
  const text = new Label("a\nb\nc");
  const pane = new VerticalScroll(text);
  const widgets = [new Label("top"), new Vertical({ id: "box" }, pane), new Footer()];
  const pilot = await runWidgets(widgets, { size: [14, 5], css: "#box { height: 1; width: 6; margin-left: 2; }" });
  const before = pilot.rows();
  expect(pilot.app.screen.maximize(text)).toBe(false);
  pilot.app.runAction("screen.maximize");
  await pilot.pause();
  expect([pane.isMaximized, pane.region.width, pane.region.height]).toEqual([true, 14, 4]);
  text.update("a\nb\nc\nd");
  await pilot.pause();
  expect(pilot.rows().map((row) => row[0])).toEqual(["a", "b", "c", "d", " "]);
  text.update("a\nb\nc");
  await pilot.press("escape");
  expect(pilot.rows()).toEqual(before);
  pilot.app.screen.maximize(pane);
  await pilot.pause();
  await pane.remove();
  await pilot.pause();
  expect([pilot.app.screen.maximized, pilot.rows()[0]]).toEqual([undefined, "top"]);
});

describe("screenshots", () => {
  test("escape text, and put wide characters on their cells", async () => {
    const label = new Label("old", { markup: false });
    const pilot = await runWidgets(label, { size: [12, 1] });
    label.update("<a>日本&b");
    const svg = pilot.app.exportScreenshot({ title: '"T" <x>\x01' });
    const texts = [...svg.matchAll(/<text x="(\d+)" y="18" textLength="(\d+)"[^>]*>(.*?)</g)].map((match) =>
      match.slice(1).join(" ").trim(),
    );
    expect(texts).toEqual(["0 36 &#60;a&#62;", "36 24 日", "60 24 本", "84 24 &#38;b"]);
    expect(svg).toContain("<title>&#34;T&#34; &#60;x&#62;\ufffd</title>");
  });

  test("keep the words of one style in one text", async () => {
    const pilot = await runWidgets(new Label("  one two  three [u]a b[/] [red]c d[/]"), { size: [30, 1] });
    const texts = pilot.app.exportScreenshot().matchAll(/<text x="(\d+)" y="18" textLength="(\d+)"[^>]*>(.*?)</g);
    expect([...texts].map((match) => match.slice(1).join(" "))).toEqual([
      "24 168 one two  three",
      "204 36 a b",
      "252 36 c d",
    ]);
  });

  test("go to the host under a safe name, or else to the clipboard", async () => {
    const names: string[] = [];
    const pilot = await runTest(App, { saveFile: (name) => void names.push(name) });
    pilot.app.runAction("screenshot('../a/b.svg')");
    await pilot.pause();
    expect([names, pilot.screenText().includes("Saved to _a_b.svg.")]).toEqual([["_a_b.svg"], true]);
    const { app } = await runTest(App, { saveFile: undefined });
    expect([app.saveScreenshot(), app.clipboard.slice(0, 4)]).toEqual(["the clipboard", "<svg"]);
  });
});
