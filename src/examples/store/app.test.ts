import { Digits } from "cellwork";
import { expect, runTest, test } from "cellwork/testing";
import CafeApp from "./app.ts";

test("an order reaches the receipt and the total", async () => {
  const pilot = await runTest(CafeApp);
  await pilot.press("enter", "enter", "down", "enter");
  expect(pilot.screenText()).toMatch(/2 × Espresso +5\.00/);
  expect(pilot.app.queryOne(Digits).value).toBe("€8.80");

  await pilot.press("c");
  expect(pilot.screenText()).toContain("Nothing ordered yet.");
});
