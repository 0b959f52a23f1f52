import { expect, runTest, test } from "cellwork/testing";
import InboxApp from "./app.ts";

test("a message is deleted only after a yes", async () => {
  const pilot = await runTest(InboxApp);
  await pilot.press("down", "enter");
  expect(pilot.screenText()).toContain("Bring a rope.");

  await pilot.press("d");
  expect(pilot.screenText()).toContain("Delete “Saturday's trip”?");
  await pilot.press("escape");
  expect(pilot.screenText()).toContain("Bring a rope.");

  await pilot.press("d");
  await pilot.click("#yes");
  expect(pilot.screenText()).toContain("Your order");
  expect(pilot.screenText()).not.toContain("Saturday");
});
