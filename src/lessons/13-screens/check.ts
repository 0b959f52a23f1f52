import { assert, type Pilot, runTest, test } from "cellwork/testing";
import App from "./app.ts";

async function openDialog(): Promise<Pilot> {
  const pilot = await runTest(App);
  await pilot.press("x");
  assert(pilot.find("Clear the order?"), 'After the key x, expected a dialog that asks "Clear the order?".');
  return pilot;
}

function expectClosed(pilot: Pilot, answer: string, teas: number) {
  assert(!pilot.find("Clear the order?"), `After ${answer}, expected the dialog to close.`);
  assert(pilot.find(`Teas ordered: ${teas}`), `After ${answer}, expected "Teas ordered: ${teas}".`);
}

test("x asks first", openDialog);

test("Yes clears the order", async () => {
  const pilot = await openDialog();
  await pilot.clickText(/\bYes\b/);
  expectClosed(pilot, "Yes", 0);
});

test("No keeps the order", async () => {
  const pilot = await openDialog();
  await pilot.clickText(/\bNo\b/);
  expectClosed(pilot, "No", 3);
});

test("Escape keeps the order", async () => {
  const pilot = await openDialog();
  await pilot.press("escape");
  expectClosed(pilot, "Escape", 3);
});
