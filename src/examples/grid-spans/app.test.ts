import { expect, runTest, test } from "cellwork/testing";
import GridApp from "./app.ts";

test("a click makes a tile span two columns", async () => {
  const pilot = await runTest(GridApp);
  const width = (id: string) => pilot.app.queryOne(id).region.width;
  expect(width("#B")).toBeLessThan(width("#A") / 2);
  await pilot.click("#B");
  expect(width("#B")).toBe(width("#A"));
  expect(pilot.screenText().match(/2 × 1/g)).toHaveLength(2);
});
