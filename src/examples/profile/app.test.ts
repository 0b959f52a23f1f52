import { expect, runTest, test } from "cellwork/testing";
import ProfileApp from "./app.ts";

test("a bad age is refused, and a good one reaches the card", async () => {
  const pilot = await runTest(ProfileApp);
  await pilot.press("tab", "tab", "7");
  expect(pilot.screenText()).toContain("13 at least");
  expect(pilot.screenText()).toContain("36 years old");

  await pilot.press("0");
  expect(pilot.screenText()).not.toContain("13 at least");
  expect(pilot.screenText()).toContain("70 years old");
  expect(pilot.app.profile.value.age).toBe(70);
});
