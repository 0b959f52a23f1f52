import { CellDoesNotExist, Content, DataTable, DuplicateKey } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";
import { noteMessages } from "../collection/test-support.ts";

const shown = (pilot) => pilot.rows().filter(Boolean);

function people(options = {}) {
  const table = new DataTable(options);
  table.addColumns(["Name", "name"], ["Age", "age"]);
  table.addRow("Cy", 9, { key: "cy" });
  table.addRow(["Al", 40], { key: "al" });
  table.addRow("Bo", 9, { key: "bo" });
  return table;
}

test("keys follow their rows through sorting and removing", async () => {
  const table = people();
  const pilot = await runWidgets(table);
  expect(table.sort("age", "name").getColumn("name")).toEqual(["Bo", "Cy", "Al"]);
  expect(table.sort("age", { reverse: true }).getColumn("name")).toEqual(["Al", "Bo", "Cy"]);
  expect(table.sort("name", { key: (name) => name[1] === "l" }).getColumnAt(0)).toEqual(["Bo", "Cy", "Al"]);
  await pilot.press("ctrl+end", "end");
  table.removeRow("bo");
  expect([table.getRowIndex("al"), table.getRow("al"), table.getCell("cy", "age")]).toEqual([1, ["Al", 40], 9]);
  table.removeColumn("name");
  await pilot.pause();
  expect(shown(pilot)).toEqual([" Age", " 9", " 40"]);
  expect(table.coordinateToCellKey(table.cursorCoordinate)).toEqual({ rowKey: "al", columnKey: "age" });
});

test("an updated cell is cut to its column, unless the width is to follow", async () => {
  const table = people({ showHeader: false });
  const pilot = await runWidgets(table);
  const firstRowAfter = async (value, options) => {
    table.updateCell("cy", "name", value, options);
    await pilot.pause();
    return pilot.rows()[0];
  };
  expect(await firstRowAfter("Cyrillus")).toBe(" Cyri  9");
  expect(await firstRowAfter("[b]Cyrillus[/]", { updateWidth: true })).toBe(" Cyrillus  9");
  expect(await firstRowAfter("C", { updateWidth: true })).toBe(" C     9");
});

test("cells show numbers, markup, wide text and renderables; short rows are filled", async () => {
  const table = new DataTable({ showHeader: false });
  const bar = {
    measureWidth: () => 5,
    renderLines: (context, width) => new Content("=".repeat(width)).renderLines(context, width),
  };
  table.addColumns("", "");
  table.addRows([[1.5, "日本"], [bar, "a[/]"], [null, true], ["one\ntwo lines"]]);
  table.addColumn("", { default: "-" });
  expect(shown(await runWidgets(table))).toEqual([
    " 1.50   日本  -",
    " =====  a[/]  -",
    "        true  -",
    " one          -",
  ]);
});

test("rows have labels and heights, and labels and headers can be clicked", async () => {
  const table = new DataTable({ headerHeight: 2 });
  table.addColumn("Some text", { key: "text", width: 5 });
  table.addRow("one two three", { height: "auto", label: "A", key: "a" });
  table.addRow("four five six", { height: 2, label: "B", key: "b" });
  const pilot = await runWidgets(table);
  const notes = noteMessages(pilot, ({ rowKey, columnKey, cellKey }) => rowKey ?? columnKey ?? cellKey.rowKey);
  expect(shown(pilot)).toEqual(["    Some", "    text", " A  one", "    two", "    three", " B  four", "    five"]);
  for (const at of [
    [1, 0],
    [5, 1],
    [1, 4],
    [5, 6],
    [5, 5],
  ])
    await pilot.click(at);
  expect(notes()).toEqual(["HeaderSelected text", "RowLabelSelected a", "CellHighlighted b", "CellSelected b"]);
  table.updateCell("a", "text", "one");
  table.showRowLabels = table.showHeader = false;
  await pilot.pause();
  expect([shown(pilot), table.getRowHeight("a")]).toEqual([[" one", " four", " five"], 1]);
});

test("fixed rows and columns stay while the rest scrolls, and clicks find them", async () => {
  const table = new DataTable({ fixedRows: 1, fixedColumns: 1 });
  table.addColumns([..."abcdef"]);
  table.addRows(Array.from({ length: 9 }, (_row, y) => [..."abcdef"].map((column) => column + y)));
  const pilot = await runWidgets(table, { size: [12, 4], css: "DataTable { scrollbar-size: 0 0; }" });
  await pilot.press("ctrl+end", "end");
  expect(pilot.rows()).toEqual([" a   e   f", " a0  e0  f0", " a7  e7  f7", " a8  e8  f8"]);
  table.updateCellAt({ row: 0, column: 5 }, "!!");
  await pilot.pause();
  expect(pilot.rows()[1]).toBe(" a0  e0  !!");
  await pilot.click([1, 2]);
  expect(table.cursorCoordinate).toEqual({ row: 7, column: 0 });
});

test("each type of cursor has its messages, and a hidden one has none", async () => {
  const table = people();
  const pilot = await runWidgets(table);
  const notes = noteMessages(pilot, ({ value, rowKey, columnKey }) => value ?? rowKey ?? columnKey);
  await pilot.press("down", "right", "enter");
  expect(notes()).toEqual(["CellHighlighted Al", "CellHighlighted 40", "CellSelected 40"]);
  for (const type of ["row", "column", "none"]) {
    table.cursorType = type;
    await pilot.press("enter");
  }
  expect(notes()).toEqual(["RowHighlighted al", "RowSelected al", "ColumnHighlighted age", "ColumnSelected age"]);
  Object.assign(table, { showCursor: false, cursorType: "cell" });
  await pilot.press("down", "enter");
  expect([notes(), table.cursorRow]).toEqual([[], 1]);
});

test("the cursor's colour wins over a cell's only where asked", async () => {
  const table = new DataTable({ showHeader: false });
  table.addColumn("");
  table.addRow("[#ff0000 on #00ff00]x");
  const pilot = await runWidgets(table);
  expect(pilot.cell(1, 0)).toMatchObject({ color: "#ddedf9", background: "#00ff00" });
  Object.assign(table, { cursorForegroundPriority: "renderable", cursorBackgroundPriority: "css" });
  await pilot.pause();
  expect(pilot.cell(1, 0)).toMatchObject({ color: "#ff0000", background: "#0178d4" });
});

test("clear keeps the columns unless told otherwise, and the first new row is highlighted", async () => {
  const table = people({ cursorType: "row" });
  const pilot = await runWidgets(table);
  await pilot.press("down");
  const notes = noteMessages(pilot, ({ rowKey }) => rowKey);
  table.clear().addRow("Di", 1, { key: "cy" });
  await pilot.pause();
  expect([shown(pilot), notes()]).toEqual([[" Name  Age", " Di    1"], ["RowHighlighted cy"]]);
  table.clear({ columns: true });
  await pilot.press("down", "pagedown", "ctrl+end", "enter");
  expect([shown(pilot), notes(), table.columns.size]).toEqual([[], [], 0]);
});

test("moveCursor scrolls to rows that were only just added", async () => {
  const table = people();
  const pilot = await runWidgets(table, { size: [20, 4] });
  table.addRows(Array.from({ length: 50 }, (_row, at) => [`n${at}`, at]));
  table.moveCursor({ row: 30, scroll: false });
  expect(table.scrollY).toBe(0);
  table.moveCursor({ row: 999 });
  await pilot.pause();
  expect(pilot.rows()[3]).toContain("n49");
});

test("misuse names the remedy and changes nothing", () => {
  const table = people();
  expect(() => table.addRow("Ed", 1, { key: "al" })).toThrow(DuplicateKey);
  expect(() => table.addColumn("Name", { key: "name" })).toThrow(DuplicateKey);
  expect(() => table.addRows([["Ed"], [1, 2, 3]])).toThrow("Add columns first");
  expect(() => table.addRows([{ name: "Ed" }])).toThrow("must be an array of cells");
  expect(() => table.addRow("Ed", { height: 0 })).toThrow("at least 1");
  expect(() => table.sort("nmae")).toThrow('Did you mean "name"?');
  expect(() => table.removeRow(0)).toThrow("Use the key that addRow() returned");
  expect(() => table.updateCellAt({ row: 3, column: 0 }, "")).toThrow(CellDoesNotExist);
  expect(() => table.moveCursor(2)).toThrow("moveCursor({ row: 2 })");
  expect(() => new DataTable({ cursorType: "rows" })).toThrow('Did you mean "row"?');
  expect([table.rowCount, [...table.rows.keys()]]).toEqual([3, ["cy", "al", "bo"]]);
});
