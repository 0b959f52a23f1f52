import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

async function expectOrder(keys: string[], expected: string) {
  const pilot = await runTest(App);
  await pilot.press(...keys);
  const lines = pilot.screenText().match(/\S+ × \w+/g) ?? [];
  const shown = lines.sort().join(" and ") || "nothing";
  assert(shown === expected, `After the keys ${keys.join(" ")}, expected ${expected} on the order, not ${shown}.`);
}

test("r removes one tea", () => expectOrder(["t", "t", "t", "c", "r"], "1 × Coffee and 2 × Tea"));

test("A drink that reaches 0 leaves the list", async () => {
  await expectOrder(["t", "c", "r"], "1 × Coffee");
  await expectOrder(["t", "r", "r"], "nothing");
  await expectOrder(["c", "r", "t"], "1 × Coffee and 1 × Tea");
});

test("x clears the order", async () => {
  await expectOrder(["t", "c", "x"], "nothing");
  await expectOrder(["t", "c", "x", "t"], "1 × Tea");
});
