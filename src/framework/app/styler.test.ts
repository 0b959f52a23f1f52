import { App, Color, Container, Label, MemoryFileSystem, Static, Strip, StylesheetError, Widget } from "cellwork";
import { ManualClock, runTest, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

test("inline styles beat the stylesheet, read back computed, and can be removed", async () => {
  const label = new Label("x", { id: "a" });
  const pilot = await runWidgets(label, { css: "#a { background: red !important; margin: 1; }" });
  label.styles.background = Color.parse("navy");
  label.styles.border = ["heavy", "$accent"];
  label.styles.marginLeft = 3;
  await pilot.pause();
  expect(pilot.rows().slice(0, 4)).toEqual(["", "   ┏━┓", "   ┃x┃", "   ┗━┛"]);
  expect(pilot.cell(4, 2).background).toBe("#000080");
  label.styles.background = null;
  expect(String(label.styles.background)).toBe("#FF0000");
  expect(() => label.setStyles("width: 10px")).toThrow('Cannot set "width: 10px" on Label#a. A terminal has no "px"');
});

test("a user's theme gets every derived variable, also in inline styles and markup", async () => {
  const label = new Label("[$primary]x").setStyles("background: $primary-muted");
  const pilot = await runWidgets(label);
  pilot.app.registerTheme({ name: "mine", primary: "#ff0000", background: "#000000" });
  pilot.app.theme = "mine";
  await pilot.pause();
  expect(pilot.cell(0, 0)).toMatchObject({ color: "#fe0000", background: "#4c0000" });
  expect(() => Object.assign(pilot.app, { theme: "nrod" })).toThrow('There is no theme "nrod". Did you mean "nord"?');
});

test("TCSS files reload without a restart, and a faulty one keeps its last good rules", async () => {
  const files = new MemoryFileSystem({
    "a.tcss": "Label { color: red; margin: 0 1; }",
    "b.tcss": "Label { color: blue; }",
  });
  class Styled extends App {
    static cssPath = ["a.tcss", "./b.tcss"];
    *compose() {
      yield new Label("x");
    }
  }
  const pilot = await runTest(Styled, { files });
  expect(pilot.cell(1, 0)).toMatchObject({ text: "x", color: "#0000ff" });
  files.files = { "a.tcss": "Label { margin: 0 2; }", "b.tcss": "Label {\n colr: lime; }" };
  expect(() => pilot.app.reloadCss()).toThrow(StylesheetError);
  await pilot.pause();
  expect(pilot.cell(2, 0)).toMatchObject({ text: "x", color: "#0000ff" });
  await expect(runTest(Styled, { files })).rejects.toThrow("b.tcss:2:2:");
  await expect(runTest(Styled, { files: {} })).rejects.toThrow('cssPath names "a.tcss", but there is no such file');
});

test("component classes follow the widget's state", async () => {
  class Meter extends Widget {
    static componentClasses = { "meter--bar": "The bar." };
    static defaultCss = "Meter > .meter--bar { color: red; } Meter.ok > .meter--bar { color: lime; }";
    renderLine() {
      return Strip.of("#", this.getComponentStyle("meter--bar"));
    }
  }
  const meter = new Meter();
  const pilot = await runWidgets(meter);
  expect(pilot.cell(0, 0).color).toBe("#ff0000");
  meter.addClass("ok");
  await pilot.pause();
  expect(pilot.cell(0, 0).color).toBe("#00ff00");
  expect(() => meter.getComponentStyle("meter--baz")).toThrow('Did you mean "meter--bar"?');
});

describe("extensions", () => {
  test("--name passes down the tree, and setVar changes it for a subtree", async () => {
    const css =
      "Screen { --gap: 2; } Container { height: 1; } Label { margin-left: var(--gap); color: var(--ink, lime); }";
    const inner = new Container(new Label("b"));
    const pilot = await runWidgets([new Label("a"), inner], { css, size: [9, 2] });
    inner.setVar("gap", 5).setVar("--ink", "$error");
    await pilot.pause();
    expect(pilot.rows()).toEqual(["  a", "     b"]);
    expect([pilot.cell(2, 0).color, pilot.cell(5, 1).color]).toEqual(["#00ff00", "#b93c5b"]);
  });

  test("size pseudo-classes follow the terminal", async () => {
    const css = "Screen:width-gt-10 { layout: horizontal; } Label:height-lt-3 { padding-left: 1; }";
    const pilot = await runWidgets([new Label("a"), new Label("b")], { css, size: [10, 3] });
    expect(pilot.rows()).toEqual(["a", "b", ""]);
    await pilot.resize(11, 2);
    expect(pilot.rows()).toEqual([" a b", ""]);
  });

  test("colour functions and border-color", async () => {
    const css = `Screen { background: black; }
      Label { border: round red; border-color: fade(white, 50%); color: lighten($primary, 15%); background: darken($primary, 15%); }`;
    const pilot = await runWidgets(new Label("x"), { css });
    expect(pilot.cell(0, 0)).toMatchObject({ text: "╭", color: "#7f7f7f" });
    expect(pilot.cell(1, 1)).toMatchObject({ color: "#539eff", background: "#0053aa" });
  });
});

describe("animation", () => {
  const start = (widget, css) => runWidgets(widget, { css, size: [20, 1], clock: new ManualClock(), animations: true });

  test("a transition moves between rules, and turns back from where it is", async () => {
    const label = new Label("x");
    const pilot = await start(label, "Label { transition: offset 1s linear; } .out { offset: 10 0; }");
    label.addClass("out");
    await pilot.pause(0.61);
    expect(pilot.rows()).toEqual(["      x"]);
    label.removeClass("out");
    await pilot.pause(0.51);
    expect(pilot.rows()).toEqual(["   x"]);
    await pilot.pause(0.6);
    expect(pilot.rows()).toEqual(["x"]);
  });

  test("animate moves styles between units, with delay, easing and a callback", async () => {
    const box = new Static("");
    const pilot = await start(box, "Static { width: 4; background: black; }");
    const done = [];
    box.styles.animate("width", "100%", {
      duration: 1,
      delay: 1,
      easing: "in_quad",
      onComplete: () => done.push("width"),
    });
    box.animate("background", "white", { duration: 3, easing: "linear" });
    await pilot.pause(1.51);
    expect([box.outerSize.width, pilot.cell(0, 0).background, done]).toEqual([8, "#7f7f7f", []]);
    await pilot.pause(2);
    expect([box.outerSize.width, pilot.cell(0, 0).background, done]).toEqual([20, "#ffffff", ["width"]]);
    expect(() => box.animate("opacity", 0, { easing: "out_bonce" })).toThrow('Did you mean "out_bounce"?');
  });

  test("animate moves a property at a speed, and can be stopped", async () => {
    const box = Object.assign(new Static(""), { level: 0 });
    const pilot = await start(box, "");
    box.animate("level", 100, { speed: 50, easing: "linear" });
    await pilot.pause(1.01);
    box.stopAnimation("level", false);
    await pilot.pause(5);
    expect(box.level).toBeCloseTo(50);
  });
});
