import { DataTable, OptionList, SelectionList, Tree } from "cellwork";
import { runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const [WIDTH, HEIGHT] = [24, 8];
const TEXTS = Array.from({ length: 14 }, (_item, at) => "word ".repeat(1 + ((at * 3) % 6)) + at);
const KEYS = ["up", "down", "left", "right", "home", "end", "pageup", "pagedown", "ctrl+end", "space", "enter"];

function table(cursorType) {
  const widget = new DataTable({ cursorType, fixedRows: 1, fixedColumns: 1, zebraStripes: true });
  widget.addColumns("n", "text");
  for (const [at, text] of TEXTS.entries()) widget.addRow(at, text, { height: at % 5 === 3 ? 2 : 1, label: "L" });
  return widget;
}

function tree() {
  const widget = new Tree("root");
  const nodes = [widget.root.expand()];
  for (const [at, text] of TEXTS.entries()) nodes.push(nodes[at >> 1].add(text, { expand: at % 3 !== 1 }));
  return widget;
}

const removeRow = (widget, at) => widget.orderedRows[at] && widget.removeRow(widget.orderedRows[at].key);
const removeOption = (widget, at) => at < widget.optionCount && widget.removeOptionAtIndex(at);
const cells = (pilot) =>
  Array.from({ length: WIDTH * HEIGHT }, (_cell, at) =>
    pilot.app.screenBuffer.cellAt(at % WIDTH, Math.floor(at / WIDTH)),
  );

test.each([
  ["cell cursor", () => table("cell"), removeRow],
  ["row cursor", () => table("row"), removeRow],
  ["column cursor", () => table("column"), removeRow],
  ["Tree", tree, (widget, at) => widget.getNodeAtLine(at + 1)?.remove()],
  ["OptionList", () => new OptionList(TEXTS.flatMap((text, at) => (at % 4 ? [text] : [text, null]))), removeOption],
  ["SelectionList", () => new SelectionList(TEXTS.map((text) => [text, text])), removeOption],
])(
  "repainting only the changed lines leaves nothing stale: %s",
  async (_name, make, remove) => {
    const widget = make();
    const pilot = await runWidgets(widget, { size: [WIDTH, HEIGHT] });
    const step = fc.tuple(
      fc.constantFrom("press", "press", "press", "hover", "hover", "click", "click", "wheel", "remove"),
      fc.constantFrom(...KEYS),
      fc.nat(WIDTH - 1),
      fc.nat(HEIGHT - 1),
    );
    for (const [kind, key, x, y] of fc.sample(step, { seed: 4, numRuns: 80 })) {
      if (kind === "remove") remove(widget, y);
      else if (kind === "wheel") await pilot.wheel([x, y], x % 2 ? "up" : "down");
      else await pilot[kind](kind === "press" ? key : [x, y]);
      await pilot.pause();
      const shown = JSON.stringify(cells(pilot));
      if (widget instanceof OptionList) widget.addOptions([]);
      widget.refresh().app.flushFrame();
      expect(JSON.stringify(cells(pilot)) === shown, `after ${kind} ${key} ${x},${y}`).toBe(true);
    }
  },
  20_000,
);
