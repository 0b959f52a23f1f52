import { expect, runTest, test } from "cellwork/testing";
import DialogApp from "./app.ts";

test("the dialog is centred and returns the name", async () => {
  const pilot = await runTest(DialogApp);
  await pilot.click("#ask");
  const { x, width } = pilot.app.screen.queryOne("VerticalGroup").region;
  expect(x + width / 2).toBe(40);
  await pilot.type("Puffin\n");
  expect(pilot.screenText()).toContain("Fair winds, Puffin!");
});
