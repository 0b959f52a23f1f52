import { assert, ManualClock, runTest, test } from "cellwork/testing";
import App from "./app.ts";

const start = () => runTest(App, { clock: new ManualClock() });

test("Tea is ready after 3 seconds", async () => {
  const pilot = await start();
  await pilot.press("t");
  await pilot.pause(2);
  assert(pilot.find("Brewing Tea"), 'Two seconds after the key t, expected "Brewing Tea…".');
  await pilot.pause(1.5);
  assert(pilot.find("Tea is ready"), 'Three seconds after the key t, expected "Tea is ready".');
});

test("A new order cancels the one before", async () => {
  const pilot = await start();
  await pilot.press("t", "c");
  await pilot.pause(4);
  assert(!pilot.find("Tea is ready"), "After the keys t and c, expected the tea never to arrive, but it did.");
  assert(pilot.find("Coffee is ready"), 'After the keys t and c, expected "Coffee is ready".');
});

test("Escape cancels the brewing", async () => {
  const pilot = await start();
  await pilot.press("t", "escape");
  assert(pilot.find(/Cancell?ed/), 'After the keys t and Escape, expected "Cancelled".');
  await pilot.pause(4);
  assert(!pilot.find("Tea is ready"), "After Escape, expected the tea never to arrive, but it did.");
  await pilot.press("c");
  await pilot.pause(1.5);
  assert(pilot.find("Coffee is ready"), 'After Escape and a new order, expected "Coffee is ready".');
});
