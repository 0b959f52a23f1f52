import { expect, type Pilot, runTest, test } from "cellwork/testing";
import DataViewerApp from "./app.ts";

async function open(pilot: Pilot, name: string) {
  const y = pilot.rows().findIndex((row) => row.slice(0, 22).includes(name));
  await pilot.click([8, y]);
}

test("opens a spreadsheet's CSV and searches it", async () => {
  const pilot = await runTest(DataViewerApp);
  await open(pilot, "orders.csv");
  expect(pilot.screenText()).toMatch(/Item +Price +Count +Note/);
  expect(pilot.screenText()).toContain("[b]stays text[/b]");

  await pilot.press("slash");
  await pilot.type("creme");
  expect(pilot.screenText()).toMatch(/Crème brûlée +6,50/);
  expect(pilot.screenText()).toContain("1 of 5 rows");
  expect(pilot.screenText()).not.toContain("Espresso");
});

test("searches a JSON tree, and closes its tab", async () => {
  const pilot = await runTest(DataViewerApp);
  await open(pilot, "library.json");
  await pilot.press("slash");
  await pilot.type("tides\n");
  expect(pilot.screenText()).toContain('1: "tides"');
  expect(pilot.screenText()).not.toContain("Astronomy");

  await pilot.press("escape", "x");
  expect(pilot.screenText()).toContain("8 of 8 rows");
});

test("a broken file gets a dialog that names the line", async () => {
  const pilot = await runTest(DataViewerApp);
  await open(pilot, "broken.csv");
  expect(pilot.screenText()).toContain("Line 3: A cell opens a quote");
  await pilot.press("enter");
  expect(pilot.screenText()).not.toContain("Cannot open");
});
