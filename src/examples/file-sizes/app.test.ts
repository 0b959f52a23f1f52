import { DataTable, MemoryFileSystem } from "cellwork";
import { expect, runTest, test } from "cellwork/testing";
import FileSizesApp from "./app.ts";
import { measure } from "./disk/measure.ts";

test("opens a folder and comes back", async () => {
  const pilot = await runTest(FileSizesApp);
  const table = pilot.app.queryOne(DataTable);
  table.moveCursor({ row: table.getRowIndex("./disk") });
  await pilot.press("enter");
  expect(pilot.screenText()).toContain("./disk/ holds");
  expect(pilot.screenText()).toContain("measure.ts");

  await pilot.press("backspace");
  expect(pilot.screenText()).toContain("app.tcss");
});

test("a folder is as large as all that it holds", () => {
  const files = new MemoryFileSystem({
    "a.txt": "1234",
    "b/c.txt": "123",
    "b/d/e.txt": "é",
  });
  expect(measure(files, ".")).toEqual([
    { name: "b", isDirectory: true, size: 5 },
    { name: "a.txt", isDirectory: false, size: 4 },
  ]);
});
