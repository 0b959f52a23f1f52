import { assert, ManualClock, runTest, test } from "cellwork/testing";
import App from "./app.ts";

/** Each step is a key and the total after it. A cookie is due exactly where a step says so. */
async function expectCookies(steps: [key: string, total: number, cookie?: "cookie"][]) {
  const pilot = await runTest(App, { clock: new ManualClock() });
  let old = 0;
  for (const [key, total, cookie] of steps) {
    pilot.app.clearNotifications();
    await pilot.press(key);
    const expected = cookie ? 'the toast "Free cookie!"' : "no cookie";
    const isShown = pilot.find(/Free cookie/i) !== undefined;
    assert(isShown === Boolean(cookie), `When the total goes from $${old} to $${total}, expected ${expected}.`);
    old = total;
  }
}

test("The total follows the drinks", async () => {
  const pilot = await runTest(App);
  const pressed: string[] = [];
  for (const [key, total] of Object.entries({ t: 2, c: 5, u: 2 })) {
    pressed.push(key);
    await pilot.press(key);
    const isShown = pilot.find(new RegExp(`Total: \\$${total}\\b`));
    assert(isShown, `After the keys ${pressed.join(" ")}, expected "Total: $${total}".`);
  }
});

test("Reaching $10 earns one cookie", () =>
  expectCookies([
    ["c", 3],
    ["c", 6],
    ["t", 8],
    ["t", 10, "cookie"],
    ["t", 12],
    ["u", 10],
  ]));

test("Passing $10 again earns another", () =>
  expectCookies([
    ["c", 3],
    ["c", 6],
    ["c", 9],
    ["c", 12, "cookie"],
    ["u", 9],
    ["t", 11, "cookie"],
  ]));
