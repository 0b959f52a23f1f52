import { expect, runTest, test } from "cellwork/testing";
import ReaderApp from "./app.ts";

test("follows a link and goes back", async () => {
  const pilot = await runTest(ReaderApp);
  await pilot.press("c");
  const y = pilot.rows().findIndex((row) => row.includes("tables"));
  await pilot.click([pilot.rows()[y].indexOf("tables"), y]);
  expect(pilot.screenText()).toContain("Saturday");

  await pilot.press("b");
  expect(pilot.screenText()).toContain("What to bring");
});
