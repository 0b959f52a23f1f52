import { Horizontal, Input, Label, Panel, reactive, Static, Widget } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";

test("a panel fills the height of its widget, and so does one inside it", async () => {
  const pilot = await runWidgets(new Static(new Panel(new Panel("a"))), { size: [9, 7], css: "Static { height: 6; }" });
  expect(pilot.rows()).toEqual(["╭───────╮", "│ ╭───╮ │", "│ │ a │ │", "│ │   │ │", "│ ╰───╯ │", "╰───────╯", ""]);
});

test("render runs again when a style that it read changes", async () => {
  class Span extends Widget {
    unit = reactive(this, "columns");
    override render() {
      return `[b]${this.computedStyles.columnSpan} ${this.unit}`;
    }
  }
  const widget = new Span({ markup: false });
  const pilot = await runWidgets(widget, { css: ".wide { column-span: 2; }" });
  widget.addClass("wide");
  await pilot.pause();
  expect(pilot.rows()[0]).toBe("[b]2 columns");
});

test("a drag that was captured ends with the hover on what is under the pointer", async () => {
  const [input, label] = [new Input("text"), new Label("below")];
  const pilot = await runWidgets([input, label]);
  await pilot.drag(input, label);
  expect([input.mouseHover, label.mouseHover]).toEqual([false, true]);
});

test("a container says what to do with a renderable, or with options in the wrong place", async () => {
  await expect(runWidgets(new Horizontal(new Panel("a")))).rejects.toThrow("new Static(renderable)");
  await expect(runWidgets(new Horizontal(new Label("a"), { id: "row" }))).rejects.toThrow("options come first");
});
