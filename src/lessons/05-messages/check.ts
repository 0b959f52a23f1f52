import { Input } from "cellwork";
import { assert, runTest, test } from "cellwork/testing";
import App from "./app.ts";

test("Each button orders its drink", async () => {
  for (const drink of ["Tea", "Coffee", "Cocoa"]) {
    const pilot = await runTest(App);
    await pilot.clickText(drink);
    const reply = `One ${drink}, coming up`;
    assert(pilot.find(new RegExp(reply, "i")), `After a click on ${drink}, expected "${reply}".`);
  }
});

test("Enter thanks the customer by name", async () => {
  for (const name of ["Ada", "[b]Bo"]) {
    const pilot = await runTest(App);
    await pilot.click(Input);
    await pilot.type(name);
    assert(!pilot.find("Thank you"), "Expected no thanks before Enter is pressed.");
    await pilot.press("enter");
    assert(pilot.find(`Thank you, ${name}`), `After typing ${name} and Enter, expected "Thank you, ${name}".`);
  }
});

test("Enter empties the input", async () => {
  const pilot = await runTest(App);
  await pilot.click(Input);
  await pilot.type("Ada\n");
  const { value } = pilot.app.queryOne(Input);
  assert(value === "", `After Enter, expected an empty input, but it holds "${value}".`);
});
