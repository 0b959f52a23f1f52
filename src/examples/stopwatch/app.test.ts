import { Digits } from "cellwork";
import { expect, ManualClock, runTest, test } from "cellwork/testing";
import StopwatchApp from "./app.ts";

test("counts only while it runs", async () => {
  // With a manual clock, a pause takes no real time.
  const pilot = await runTest(StopwatchApp, { clock: new ManualClock() });
  const times = () => pilot.app.query(Digits).map(({ value }) => value);
  await pilot.click("#toggle");
  await pilot.pause(2.5);
  await pilot.click("#toggle");
  await pilot.pause(10);
  expect(times()).toEqual(["00:02.50", "00:00.00", "00:00.00"]);

  await pilot.click("#reset");
  await pilot.press("r", "r", "a");
  expect(times()).toEqual(["00:00.00", "00:00.00"]);
});
