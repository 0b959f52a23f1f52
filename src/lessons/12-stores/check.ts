import { Button } from "cellwork";
import { assert, type Pilot, runTest, test } from "cellwork/testing";
import App from "./app.ts";

const [WINDOW, GARDEN] = [0, 1];

async function press(pilot: Pilot, label: string, table: number) {
  const buttons = [...pilot.app.query(Button)].filter((button) => String(button.label) === label);
  assert(buttons.length === 2, `Expected a button "${label}" at each of the two tables.`);
  await pilot.click(buttons[table]);
}

function expectBills(pilot: Pilot, expected: string, when: string) {
  const shown = [...pilot.screenText().matchAll(/Cups: (\S+)/g)].map((match) => match[1]).join(" and ");
  assert(shown === expected, `${when}, expected bills of ${expected} cups, not ${shown || "none"}.`);
}

test("Add a cup raises only that table's bill", async () => {
  const pilot = await runTest(App);
  await press(pilot, "Add a cup", WINDOW);
  expectBills(pilot, "1 and 0", "After a cup at the window");
  await press(pilot, "Add a cup", GARDEN);
  await press(pilot, "Add a cup", WINDOW);
  expectBills(pilot, "2 and 1", "After two cups at the window and one in the garden");
});

test("Pay clears only that table's bill", async () => {
  const pilot = await runTest(App);
  await press(pilot, "Add a cup", WINDOW);
  await press(pilot, "Add a cup", GARDEN);
  await press(pilot, "Pay", WINDOW);
  expectBills(pilot, "0 and 1", "After a cup at each table and Pay at the window");
});
