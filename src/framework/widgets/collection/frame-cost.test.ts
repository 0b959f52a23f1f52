import { DataTable, OptionList, Tree } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";
import { countedText } from "./test-support.ts";

const texts = (count, work) => Array.from({ length: count }, (_item, at) => countedText(`item ${at}`, work));
const MAKERS = {
  OptionList: (count, work) => new OptionList(texts(count, work), { compact: true }),
  DataTable(count, work) {
    const table = new DataTable({ cursorType: "row" });
    table.addColumn("Name");
    table.addRows(texts(count, work).map((text) => [text]));
    return table;
  },
  Tree(count, work) {
    const tree = new (class extends Tree {
      renderLabel(node, base, style) {
        work.count++;
        return super.renderLabel(node, base, style);
      }
      getLabelWidth(node) {
        work.count++;
        return node.label.length;
      }
    })("Root", { showRoot: false });
    for (let at = 0; at < count; at++) tree.root.addLeaf(`item ${at}`);
    tree.cursorLine = 0;
    return tree;
  },
};

async function workOfSteps(make, count) {
  const work = { count: 0, lines: 0 };
  const widget = make(count, work);
  const renderLine = widget.renderLine.bind(widget);
  widget.renderLine = (y) => {
    work.lines++;
    return renderLine(y);
  };
  const pilot = await runWidgets(widget, { size: [30, 10] });
  const steps = [];
  const measure = async (step) => {
    work.count = work.lines = 0;
    await step();
    steps.push({ ...work });
  };
  for (const key of ["down", "pagedown", "down"]) await measure(() => pilot.press(key));
  await measure(() => pilot.wheel([3, 3], "down"));
  await measure(() => pilot.hover([3, 4]));
  await measure(() => widget.refresh() && pilot.pause());
  await pilot.exit();
  return steps;
}

test.each(Object.entries(MAKERS))(
  "a frame of %s takes the same work at any length",
  async (_name, make) => {
    const short = await workOfSteps(make, 100);
    expect(await workOfSteps(make, 100_000)).toEqual(short);
    // A step within the window draws the two items that changed, and a step that scrolls no more than that.
    expect(short[0]).toEqual({ count: 2, lines: 2 });
    expect(short[2].count).toBe(2);
  },
  30_000,
);
