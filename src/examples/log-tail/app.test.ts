import { expect, ManualClock, runTest, test } from "cellwork/testing";
import LogTailApp from "./app.ts";

test("the filter applies to old lines and to new ones", async () => {
  const pilot = await runTest(LogTailApp, { clock: new ManualClock() });
  await pilot.type("PAYMENTS");
  expect(pilot.screenText().match(/timed out/g)).toHaveLength(3);
  await pilot.pause(2);
  expect(pilot.screenText().match(/timed out/g)).toHaveLength(4);
  expect(pilot.screenText()).not.toContain("INFO");
});

test("a level hides the ones below it", async () => {
  const pilot = await runTest(LogTailApp, { clock: new ManualClock() });
  await pilot.press("tab", "enter", "down", "enter");
  expect(pilot.screenText()).toContain("Slow query on [loans]");
  expect(pilot.screenText()).not.toContain("INFO");
});
