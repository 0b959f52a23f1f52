import { Footer, Header } from "cellwork";
import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

test("Each drink has a row with its price", async () => {
  const pilot = await runTest(App);
  let lastRow = -1;
  for (const [name, price] of Object.entries({ Tea: 2, Coffee: 3, Cocoa: 4, Lemonade: 5 })) {
    const place = pilot.find(new RegExp(`${name}\\W+${price}\\b`));
    assert(place, `Expected a row that says "${name} $${price}".`);
    assert(place[1] > lastRow, `Expected ${name} on a row of its own, below the drink before it.`);
    lastRow = place[1];
  }
});

test("A header says Cell Café", async () => {
  const pilot = await runTest(App);
  assert(pilot.app.queryOptional(Header), "Expected a Header among the widgets that compose yields.");
  assert(/Cell Caf[eé]/.test(pilot.rows()[0].normalize()), 'Expected the title "Cell Café" in the top row.');
});

test("There is a footer", async () => {
  const pilot = await runTest(App);
  assert(pilot.app.queryOptional(Footer), "Expected a Footer among the widgets that compose yields.");
});
