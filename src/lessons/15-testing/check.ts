import { assert, runTest, runTestFile, test } from "cellwork/testing";
import App from "./app.ts";

// A test that waits for what a broken app never shows takes 5 seconds to fail.
const PATIENT = { timeout: 30 };

/** Runs the learner's tests, and gives the first that failed. */
async function firstFailure(replace?: Record<string, string>) {
  const results = await runTestFile("app.test.ts", { replace });
  return results.find(({ status }) => status === "failed");
}

async function expectCaught(fault: string, good: string, bad: string) {
  const pilot = await runTest(App);
  const source = pilot.app.files.readText("app.ts");
  assert(source.includes(good), `Expected app.ts as it was at the start, with "${good}" in it.`);
  assert(!(await firstFailure()), "First make your tests pass on the app as it is.");
  const failure = await firstFailure({ "app.ts": source.replace(good, bad) });
  assert(failure, `Expected a test to fail when ${fault}, but they all passed.`);
}

test(
  "Your tests pass on the app as it is",
  async () => {
    const failure = await firstFailure();
    assert(!failure, `Expected every test to pass, but "${failure?.name}" failed:\n${failure?.message}`);
  },
  PATIENT,
);

test(
  "They notice a wrong number of stamps",
  () => expectCaught("one press of s fills the whole card", "value += 1", "value = 3"),
  PATIENT,
);

test(
  "They notice a card with no limit",
  () => expectCaught("a full card takes a fourth stamp", "value < 3", "value < 99"),
  PATIENT,
);

test(
  "They notice a broken Redeem button",
  () => expectCaught("Redeem leaves the stamps on the card", "value = 0", "value += 0"),
  PATIENT,
);
