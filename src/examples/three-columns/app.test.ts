import { expect, runTest, test } from "cellwork/testing";
import ColumnsApp from "./app.ts";

test("the columns share the width and scroll apart", async () => {
  const pilot = await runTest(ColumnsApp, { size: [78, 24] });
  const columns = pilot.app.query("VerticalScroll");
  expect(columns.map(({ region }) => region.width)).toEqual([18, 40, 20]);
  await pilot.press("tab", "end");
  expect(columns.map(({ scrollY }) => scrollY > 0)).toEqual([
    false,
    true,
    false,
  ]);
});
