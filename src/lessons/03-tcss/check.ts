import { assert, type Pilot, runTest, test } from "cellwork/testing";
import App from "./app.ts";

function placeOf(pilot: Pilot, text: string): [x: number, y: number] {
  const place = pilot.find(text);
  assert(place, `Expected "${text}" to stay on the screen.`);
  return place;
}

test("The menu has a round border", async () => {
  const pilot = await runTest(App);
  const [top, bottom] = [pilot.find("╭"), pilot.find("╯")];
  assert(top && bottom, "Expected a border with round corners, like ╭──╮.");
  assert(
    top[1] < placeOf(pilot, "Our menu")[1] && bottom[1] > placeOf(pilot, "Cocoa")[1],
    "Expected one border around the whole menu, from its title to its last drink.",
  );
});

test("The title is centred", async () => {
  const pilot = await runTest(App);
  const { x, width } = pilot.app.queryOne("#menu").region;
  const left = placeOf(pilot, "Our menu")[0] - x;
  const right = width - left - "Our menu".length;
  assert(Math.abs(left - right) <= 1, `Expected equal room beside the title, not ${left} cells and ${right}.`);
});

test("Only Cocoa looks sold out", async () => {
  const pilot = await runTest(App);
  const [tea, coffee, cocoa] = ["Tea", "Coffee", "Cocoa"].map((name) => pilot.cell(...placeOf(pilot, name)));
  assert(cocoa.strike, "Expected Cocoa to be struck out.");
  assert(!tea.strike && !coffee.strike, "Expected Tea and Coffee not to be struck out. Select only what is sold out.");
  assert(cocoa.color !== tea.color, "Expected Cocoa to have another colour than Tea.");
});
