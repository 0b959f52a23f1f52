import { expect, runTest, test } from "cellwork/testing";
import CafeApp from "./app.ts";

test("a new card has no stamps", async () => {
  const pilot = await runTest(CafeApp);
  expect(pilot.screenText()).toContain("Stamps: 0");
});
