import { Sparkline } from "cellwork";
import { expect, ManualClock, runTest, test } from "cellwork/testing";
import DashboardApp from "./app.ts";

test("moves on until it is paused", async () => {
  const pilot = await runTest(DashboardApp, { clock: new ManualClock() });
  const traffic = () => pilot.app.queryOne(Sparkline).data ?? [];
  const before = traffic();
  await pilot.pause(1.2);
  expect(traffic().slice(0, -2)).toEqual(before.slice(2));

  await pilot.press("space");
  const paused = pilot.screenText();
  expect(paused).toContain("simulated data, paused");
  await pilot.pause(5);
  expect(pilot.screenText()).toBe(paused);
});
