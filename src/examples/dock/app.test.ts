import { expect, runTest, test } from "cellwork/testing";
import DockApp from "./app.ts";

test("the bars stay while the content scrolls", async () => {
  const pilot = await runTest(DockApp);
  await pilot.press("end");
  expect(pilot.rows()[1]).toContain("dock: top");
  expect(pilot.rows()[20]).toContain("Line 40");
  expect(pilot.rows()[22]).toContain("dock: bottom");
});
