import { expect, runTest, test } from "cellwork/testing";
import ContextApp from "./app.ts";

test("repainting one side leaves the other alone", async () => {
  const pilot = await runTest(ContextApp);
  await pilot.click("Button");
  expect(pilot.screenText().match(/gold/g)).toHaveLength(2);
  expect(pilot.screenText().match(/deepskyblue/g)).toHaveLength(2);
});
