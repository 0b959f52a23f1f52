import { Button } from "cellwork";
import { assert, type Pilot, runTest, test } from "cellwork/testing";
import App from "./app.ts";

async function press(pilot: Pilot, ...labels: string[]) {
  for (const label of labels) {
    const button = [...pilot.app.screen.query(Button)].find((each) => String(each.label).includes(label));
    assert(button, `Expected a button "${label}".`);
    await pilot.click(button);
  }
}

async function order(...drinks: string[]): Promise<Pilot> {
  const pilot = await runTest(App);
  await press(pilot, ...drinks);
  return pilot;
}

function expectAmount(pilot: Pilot, label: string, amount: number, when: string) {
  assert(pilot.find(new RegExp(`${label} +\\$${amount}\\b`)), `${when}, expected "${label} $${amount}".`);
}

async function pay(pilot: Pilot, answer: string) {
  await pilot.press("p");
  assert(pilot.find("That is"), "After some drinks and the key p, expected the Pay dialog.");
  await press(pilot, answer);
}

test("The buttons add their drinks", async () => {
  const pilot = await order("Tea", "Lemonade");
  expectAmount(pilot, "Tea", 2, "On the receipt after a click on Tea");
  expectAmount(pilot, "Lemonade", 5, "On the receipt after a click on Lemonade");
});

test("The receipt shows the total", async () => {
  expectAmount(await order("Coffee", "Cocoa", "Coffee"), "Total:", 10, "After two coffees and a cocoa");
});

test("u takes the last drink off", async () => {
  const pilot = await order("Tea", "Cocoa");
  assert(/\bu Undo/i.test(pilot.rows().at(-1) ?? ""), 'Expected "u Undo" in the footer.');
  await pilot.press("u");
  expectAmount(pilot, "Total:", 2, "After a tea, a cocoa and the key u");
});

test("p asks for the total, if there is one", async () => {
  const pilot = await order();
  await pilot.press("p");
  assert(!pilot.find("That is"), "With an empty order, expected the key p to open nothing.");
  await press(pilot, "Tea", "Coffee");
  await pilot.press("p");
  expectAmount(pilot, "That is", 5, "In the dialog after a tea, a coffee and the key p");
});

test("Confirm takes the money and empties the order", async () => {
  const pilot = await order("Tea", "Coffee");
  await pay(pilot, "Confirm");
  expectAmount(pilot, "Takings:", 5, "After paying $5");
  expectAmount(pilot, "Total:", 0, "After paying");
  await press(pilot, "Cocoa");
  await pay(pilot, "Confirm");
  expectAmount(pilot, "Takings:", 9, "After paying $5 and then $4");
});

test("Back changes nothing", async () => {
  const pilot = await order("Cocoa");
  await pay(pilot, "Back");
  expectAmount(pilot, "Total:", 4, "After a cocoa, the key p and Back");
  expectAmount(pilot, "Takings:", 0, "After Back");
});
