import { expect, ManualClock, runTest, test } from "cellwork/testing";
import WorkersApp from "./app.ts";

test("cancelling the group spares the other workers", async () => {
  const pilot = await runTest(WorkersApp, { clock: new ManualClock() });
  await pilot.press("d");
  await pilot.pause(3);
  await pilot.press("e", "c");
  await pilot.pause(3);
  expect(pilot.screenText()).toMatch(/photos.* 100% +done/);
  expect(pilot.screenText()).toMatch(/music.* 7\d% +cancelled/);
  expect(pilot.screenText()).toMatch(/flaky.* 60% +Error: connection lost/);
});

test(
  "the thread counts primes",
  async () => {
    const pilot = await runTest(WorkersApp);
    await pilot.press("t");
    await pilot.waitFor(() => pilot.screenText().includes("148933 primes"), 30);
  },
  { timeout: 40 },
);
