import { expect, runTest, test } from "cellwork/testing";
import TodoApp from "./app.ts";

test("the counts follow the list", async () => {
  const pilot = await runTest(TodoApp);
  await pilot.type("Buy [b]milk\n");
  expect(pilot.screenText()).toContain("Buy [b]milk");
  expect(pilot.screenText()).toContain("3 left · 1 done");

  await pilot.click("#todo-4");
  expect(pilot.screenText()).toContain("2 left · 2 done");

  await pilot.click("Button");
  expect(pilot.screenText()).toContain("2 left · 0 done");
  expect(pilot.screenText()).not.toContain("milk");
});
