import { expect, ManualClock, runTest, test } from "cellwork/testing";
import RenderablesApp from "./app.ts";

test("draws each renderable, and runs the bar to its end", async () => {
  const pilot = await runTest(RenderablesApp, { clock: new ManualClock() });
  expect(pilot.screenText()).toMatch(/Titan +│ Saturn +│ +5150/);
  expect(pilot.screenText()).toContain("└── app.tcss");
  expect(pilot.screenText()).toContain("function greet");
  await pilot.press("space");
  await pilot.pause(3);
  expect(pilot.screenText()).toContain("100%");
});
