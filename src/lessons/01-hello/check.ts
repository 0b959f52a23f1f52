import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

test("The screen says Hello, terminal!", async () => {
  const pilot = await runTest(App);
  assert(pilot.find("Hello, terminal!"), 'Expected "Hello, terminal!", with its comma and exclamation mark.');
});

test("Only the word terminal is bold", async () => {
  const pilot = await runTest(App);
  const boldness = (word: string) => {
    const place = pilot.find(word);
    assert(place, `Expected the word "${word}" on the screen.`);
    return [...word].map((_, at) => pilot.cell(place[0] + at, place[1]).bold);
  };
  assert(!boldness("terminal").includes(false), 'Expected all of "terminal" to be bold.');
  assert(!boldness("Hello").includes(true), 'Expected "Hello" not to be bold. Start the tag after it.');
});
