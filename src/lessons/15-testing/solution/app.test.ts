import { expect, runTest, test } from "cellwork/testing";
import CafeApp from "./app.ts";

test("a new card has no stamps", async () => {
  const pilot = await runTest(CafeApp);
  expect(pilot.screenText()).toContain("Stamps: 0");
});

test("s adds a stamp", async () => {
  const pilot = await runTest(CafeApp);
  await pilot.press("s");
  expect(pilot.screenText()).toContain("Stamps: 1");
});

test("a full card takes no more stamps", async () => {
  const pilot = await runTest(CafeApp);
  await pilot.press("s", "s", "s", "s");
  expect(pilot.screenText()).toContain("Stamps: 3");
});

test("Redeem empties a full card", async () => {
  const pilot = await runTest(CafeApp);
  await pilot.press("s", "s", "s");
  await pilot.click("#redeem");
  expect(pilot.screenText()).toContain("Stamps: 0");
});
