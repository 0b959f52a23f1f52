import { assert, type Pilot, runTest, test } from "cellwork/testing";
import App from "./app.ts";

function expectTags(pilot: Pilot, when: string, ...tags: string[]) {
  for (const tag of tags) assert(pilot.find(tag), `${when}, expected "${tag}".`);
}

test("Happy hour takes $1 off the drinks", async () => {
  const pilot = await runTest(App);
  expectTags(pilot, "Before happy hour", "Tea $2", "Coffee $3");
  await pilot.press("h");
  expectTags(pilot, "After the key h", "Tea $1", "Coffee $2");
  await pilot.press("h");
  expectTags(pilot, "After the key h twice", "Tea $2", "Coffee $3");
});

test("Cakes keep their prices", async () => {
  const pilot = await runTest(App);
  await pilot.press("h");
  expectTags(pilot, "Even in happy hour", "Scone $4", "Brownie $5");
});
