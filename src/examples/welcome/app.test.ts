import { expect, runTest, test } from "cellwork/testing";
import WelcomeApp from "./app.ts";

test("greets the visitor and counts cheers", async () => {
  const pilot = await runTest(WelcomeApp);
  await pilot.click("#cheer");
  await pilot.click("Input");
  await pilot.type("Ada");
  expect(pilot.screenText()).toContain("Hello, Ada! 1 cheer so far.");
});
