import { assert, type Pilot, runTest, test } from "cellwork/testing";
import App from "./app.ts";

const times = (count: number, key: string): string[] => Array(count).fill(key);

function expectSpoons(pilot: Pilot, expected: number, when: string) {
  const shown = /sugar: (-?\d+)/.exec(pilot.screenText())?.[1] ?? "no number";
  assert(shown === String(expected), `${when}, expected "Spoons of sugar: ${expected}", but it shows ${shown}.`);
}

test("The screen follows Up and Down", async () => {
  const pilot = await runTest(App);
  await pilot.press("up", "up");
  expectSpoons(pilot, 3, "After Up twice");
  await pilot.press("down");
  expectSpoons(pilot, 2, "After Up twice and Down once");
});

test("Sugar stays between 0 and 5", async () => {
  const pilot = await runTest(App);
  await pilot.press(...times(7, "up"));
  expectSpoons(pilot, 5, "After Up 7 times");
  await pilot.press("down");
  expectSpoons(pilot, 4, "After Up 7 times and Down once");
  await pilot.press(...times(7, "down"));
  expectSpoons(pilot, 0, "After many Downs");
  await pilot.press("up");
  expectSpoons(pilot, 1, "After many Downs and one Up");
});

test("The bowl is red from 4 spoons on", async () => {
  const pilot = await runTest(App);
  let spoons = 1;
  for (const key of [...times(4, "up"), ...times(2, "down")]) {
    await pilot.press(key);
    spoons += key === "up" ? 1 : -1;
    const isSweet = pilot.app.query(".sweet").length > 0;
    assert(isSweet === spoons >= 4, `At ${spoons} spoons, expected the class "sweet" to be ${isSweet ? "off" : "on"}.`);
  }
});
