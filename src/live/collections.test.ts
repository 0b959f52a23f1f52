import { afterEach, expect, test } from "vitest";
import { TestSession } from "./test-session.ts";

let live: TestSession;
afterEach(() => {
  live.session.stop();
  expect(live.errors).toEqual([]);
});

/** Runs an app whose only widget is `w`, and returns what finds that widget in the latest run. */
async function start(widget, members = "", files = {}) {
  live = new TestSession({
    "app.ts": `import { App, DataTable, DirectoryTree, Label, ListItem, ListView, OptionList, Select, SelectionList, Tree } from "cellwork";
const ITEMS = Array.from({ length: 30 }, (_, at) => "item " + at);
export default class Demo extends App {
  w = ${widget};
  *compose() { yield this.w; }
  ${members}
}`,
    ...files,
  });
  expect(await live.run()).toEqual({ kind: "started" });
  return () => live.session.app.w;
}

const FILL_TABLE = 'this.w.addColumns("a", "b"); this.w.addRows(ITEMS.map((item) => [item, 1]));';

test.each([
  ["OptionList", "new OptionList()", "onMount() { this.w.addOptions(ITEMS); }", "end up", (w) => w.highlighted, 28],
  [
    "ListView",
    "new ListView(...ITEMS.map((item) => new ListItem(new Label(item))))",
    "",
    "down down",
    (w) => w.index,
    2,
  ],
  ["Select", "Select.fromValues(ITEMS)", "", "enter end enter", (w) => w.value, "item 29"],
  [
    "Select of objects",
    "new Select(ITEMS.map((item) => [item, [item]]))",
    "",
    "enter end enter",
    (w) => w.value,
    ["item 29"],
  ],
  [
    "SelectionList",
    "new SelectionList(ITEMS.map((item, at) => [item, at, at === 0]))",
    "",
    "space end space",
    (w) => w.selected,
    [29],
  ],
  [
    "DataTable",
    "new DataTable()",
    `onMount() { ${FILL_TABLE} }`,
    "ctrl+end up right",
    (w) => [w.cursorRow, w.cursorColumn],
    [28, 1],
  ],
])("%s keeps its place over reloads", async (_name, widget, members, keys, read, wanted) => {
  const current = await start(widget, members);
  await live.press(...keys.split(" "));
  const screen = live.rows();
  for (let reloads = 0; reloads < 2; reloads++) {
    await live.touch();
    expect([read(current()), live.rows()]).toEqual([wanted, screen]);
  }
});

test("a table's cursor waits for rows that come later", async () => {
  const table = await start("new DataTable()", `keyF() { ${FILL_TABLE} }`);
  await live.press("f", "down", "down");
  await live.touch();
  await live.press("f");
  expect(table().cursorRow).toBe(2);
});

test.each([
  ["columns", '"a", { reverse: true }', "item 9"],
  ["a key function", '"a", { key: (text) => -text.slice(5) }', "item 29"],
])("a table that was sorted by %s stays so, also if its rows come later", async (_name, by, first) => {
  for (const fill of ["onMount", "keyF"]) {
    const table = await start(
      "new DataTable()",
      `${fill}() { ${FILL_TABLE.replace('"a"', '["a", "a"]')} } keyS() { this.w.sort(${by}); }`,
    );
    await live.press("f", "s");
    for (let reloads = 0; reloads < 2; reloads++) {
      await live.touch();
      await live.press("f");
      expect(table().getRowAt(0)[0]).toBe(first);
    }
    live.session.stop();
  }
});

test("an edit of how a table is sorted on mount shows", async () => {
  const table = await start("new DataTable()", `onMount() { ${FILL_TABLE} this.w.sort({ reverse: true }); }`);
  await live.edit("reverse: true", "reverse: false");
  expect(table().getRowAt(0)[0]).toBe("item 0");
  await live.edit("reverse: false", "key: ([text]) => -text.slice(5)");
  expect(table().getRowAt(0)[0]).toBe("item 29");
  await live.edit("-text", "+text");
  expect(table().getRowAt(0)[0]).toBe("item 0");
});

test("a select whose chosen option was edited away becomes blank", async () => {
  const select = await start('Select.fromValues(["a", "b"])');
  await live.press("enter", "end", "enter");
  await live.edit('"b"', '"c"');
  expect(select().value).toBeUndefined();
});

test("a tree keeps its open nodes and its cursor, also among lazy children and new siblings", async () => {
  const tree = await start(
    'new Tree("root")',
    `onMount() { this.w.root.expand(); for (const name of ["a", "b"]) this.w.root.add(name); }
     onTreeNodeExpanded({ node }) { if (node.children.length === 0) node.add(node.label + "+"); }`,
  );
  await live.press("end", "space", "down", "space", "down");
  await live.edit('["a"', '["new", "a"');
  await live.touch();
  expect(live.rows()).toEqual(["▼ root", "├── ▶ new", "├── ▶ a", "└── ▼ b", "    └── ▼ b+", "        └── ▶ b++"]);
  expect(tree().cursorNode.label.plain).toBe("b++");
});

test("a directory tree keeps its open folders", async () => {
  const tree = await start('new DirectoryTree(".")', "", { "docs/deep/a.md": "" });
  await live.press("down", "space", "down", "space", "down");
  await live.touch();
  expect(tree().cursorNode.data.path).toBe("docs/deep/a.md");
});
