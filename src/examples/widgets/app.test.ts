import { Checkbox, Switch } from "cellwork";
import { expect, runTest, test } from "cellwork/testing";
import WidgetsApp from "./app.ts";
import { SAMPLES } from "./samples.ts";

test("the controls respond", async () => {
  const pilot = await runTest(WidgetsApp);
  await pilot.click(Checkbox);
  await pilot.click(Switch);
  expect(pilot.app.queryOne(Checkbox).value).toBe(false);
  expect(pilot.app.queryOne(Switch).value).toBe(false);
  await pilot.click("Button");
  expect(pilot.screenText()).toContain("You pressed Save.");
});

test("every widget has its card", async () => {
  const pilot = await runTest(WidgetsApp, { size: [160, 70] });
  for (const name of Object.keys(SAMPLES))
    expect(pilot.screenText()).toContain(`─ ${name} ─`);
});
