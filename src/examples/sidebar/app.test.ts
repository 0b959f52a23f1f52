import { expect, ManualClock, runTest, test } from "cellwork/testing";
import SidebarApp from "./app.ts";

test("the sidebar slides out and back", async () => {
  const pilot = await runTest(SidebarApp, {
    clock: new ManualClock(),
    animations: true,
  });
  const edge = () => pilot.app.queryOne("#page").region.x;
  await pilot.press("s");
  await pilot.pause(0.15);
  expect(edge()).toBeGreaterThan(0);
  expect(edge()).toBeLessThan(24);
  await pilot.pause(0.3);
  expect(edge()).toBe(0);

  await pilot.press("s");
  await pilot.pause(0.4);
  expect(edge()).toBe(24);
});
