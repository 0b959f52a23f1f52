import { expect, runTest, test } from "cellwork/testing";
import ResponsiveApp from "./app.ts";

test("the number of columns follows the width", async () => {
  const pilot = await runTest(ResponsiveApp);
  const firstRow = () => pilot.rows().find((row) => row.includes("Inbox"));
  expect(firstRow()).toMatch(/Inbox +Calendar$/);
  await pilot.resize(120, 30);
  expect(firstRow()).toMatch(/Inbox +Calendar +Notes$/);
  expect(pilot.screenText()).toContain("120 × 30");
  await pilot.resize(50, 30);
  expect(firstRow()).not.toContain("Calendar");
});
