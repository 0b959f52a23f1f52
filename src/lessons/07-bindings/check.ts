import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

async function expectOrder(keys: string[], expected: string) {
  const pilot = await runTest(App);
  await pilot.press(...keys);
  const shown = /Order: ([\w, ]*\w)/.exec(pilot.screenText())?.[1] ?? "";
  assert(shown === expected, `After the keys ${keys.join(" ")}, expected "Order: ${expected}", not "Order: ${shown}".`);
}

test("c orders a coffee", () => expectOrder(["c", "t", "c"], "Coffee, Tea, Coffee"));

test("u takes the last drink off", async () => {
  await expectOrder(["t", "t", "u"], "Tea");
  await expectOrder(["t", "c", "u"], "Tea");
  await expectOrder(["t", "u", "u"], "nothing");
});

test("The footer lists both keys", async () => {
  const pilot = await runTest(App);
  await pilot.press("t");
  for (const entry of ["c Coffee", "u Undo"]) {
    const isListed = pilot.rows().at(-1)?.toLowerCase().includes(entry.toLowerCase());
    assert(isListed, `Expected "${entry}" in the footer. It lists the bindings that have a description.`);
  }
});
