import { expect, runTest, test } from "cellwork/testing";
import SplitApp from "./app.ts";

test("the mouse and the keys move the divider", async () => {
  const pilot = await runTest(SplitApp);
  await pilot.drag("Divider", [60, 10]);
  expect(pilot.app.queryOne("Divider").region.x).toBe(60);
  await pilot.press("left");
  expect(pilot.app.queryOne("Divider").region.x).toBe(56);
});
