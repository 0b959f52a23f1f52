import { expect, runTest, test } from "cellwork/testing";
import CounterApp from "./app.ts";

test("adds and resets", async () => {
  const pilot = await runTest(CounterApp);
  await pilot.click("#add");
  expect(pilot.screenText()).toContain("Count: 1");
  await pilot.press("r");
  expect(pilot.screenText()).toContain("Count: 0");
});
