import { expect, runTest, test } from "cellwork/testing";
import LivePreviewApp from "./app.ts";

test("styles what is typed, and explains a stray tag", async () => {
  const pilot = await runTest(LivePreviewApp);
  await pilot.press("end", "ctrl+u");
  await pilot.type("[b]Hi[/] there");
  const y = pilot.rows().findIndex((row) => row.includes("Hi there"));
  expect(pilot.cell(pilot.rows()[y].indexOf("Hi"), y).bold).toBe(true);

  await pilot.type("[/i]");
  expect(pilot.screenText()).not.toContain("Hi there");
  expect(pilot.screenText()).toMatch(/clos/);
});
