import { afterEach, expect, test } from "vitest";
import { TestSession } from "./test-session.ts";

let live: TestSession;
afterEach(() => {
  live.session.stop();
  expect(live.errors).toEqual([]);
});

async function start(body) {
  const code = `import * as c from "cellwork"; import { useState } from "cellwork/state";
    export default class Demo extends c.App { ${body} }`;
  live = new TestSession({ "app.ts": code });
  expect(await live.run()).toEqual({ kind: "started" });
}

const cells = () =>
  Array.from({ length: 400 }, (_, at) => live.session.app.screenBuffer.cellAt(at % 40, Math.floor(at / 40)));
const ITEMS = 'Array.from({ length: 30 }, (_, n) => "item " + n)';

test.each([
  ['yield new c.Input("start")', "end a b left shift+left"],
  ['yield new c.Input(); yield new c.Input("")', "a tab b c left"],
  ['yield new c.MaskedInput("99-99")', "1 2 3"],
  ['yield new c.TextArea("one")', "end enter x y up shift+right"],
  ['yield new c.Checkbox("a"); yield new c.Switch()', "space tab space"],
  ['yield new c.RadioSet(new c.RadioButton("a"), new c.RadioButton("b"), new c.RadioButton("c"))', "down space down"],
  [`yield new c.OptionList(${ITEMS})`, "end up"],
  ['yield new c.SelectionList([["a", 1], ["b", 2]])', "down space"],
  ['yield new c.Select([["a", 1], ["b", 2]])', "enter down down enter"],
  [`yield new c.ListView(...${ITEMS}.map((item) => new c.ListItem(new c.Label(item))))`, "down down"],
  ['const tree = new c.Tree("r"); tree.root.add("a").addLeaf("b"); yield tree', "space down space down"],
  [
    `yield new c.DataTable() } onMount() { const t = this.queryOne(c.DataTable); t.addColumns("a", "b");
     t.addRows(${ITEMS}.map((item) => [item, 1]))`,
    "pagedown pagedown right",
  ],
  [
    'yield new c.TabbedContent(new c.TabPane("A", new c.Label("a")), new c.TabPane("B", new c.Input()))',
    "right tab x y",
  ],
  ['yield new c.Collapsible({ title: "More" }, new c.Input())', "enter tab x"],
  [
    'yield new c.ListView() } keyA() { this.queryOne(c.ListView).append(new c.ListItem(new c.Label("new")))',
    "a a down down",
  ],
  ["yield new c.Header(); yield new c.Input(); yield new c.Footer()", "a ctrl+p escape b"],
])("every cell is the same after a reload: %s", async (compose, keys) => {
  await start(`*compose() { ${compose} }`);
  const first = cells();
  await live.press(...keys.split(" "));
  const [rows, used] = [live.rows(), cells()];
  expect(used).not.toEqual(first);
  for (const _ of [1, 2]) {
    await live.touch();
    expect(live.rows()).toEqual(rows);
    expect(cells()).toEqual(used);
  }
});

test("typed text is announced again without counting twice, and gives way to an edited first value", async () => {
  await start(`changes = useState(this, 0);
    onInputChanged({ value }) { this.changes.set((n) => n + 1); this.queryOne(c.Label).update("Hello " + value); }
    *compose() { yield new c.Label(); yield new c.Input("A"); }`);
  await live.press("end", "d", "a");
  const changes = live.session.app.changes.value;
  await live.edit("Hello", "Bye");
  expect([live.rows()[0], live.session.app.changes.value]).toEqual(["Bye Ada", changes]);
  await live.edit('"A"', '"Bo"');
  expect(live.session.app.queryOne("Input").value).toBe("Bo");
});
