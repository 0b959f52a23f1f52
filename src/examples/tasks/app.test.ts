import { expect, runTest, test } from "cellwork/testing";
import TasksApp from "./app.ts";

test("a new task travels to Done, and is deleted there", async () => {
  const pilot = await runTest(TasksApp);
  await pilot.press("n");
  await pilot.type("Ship [it]\n");
  expect(pilot.screenText()).toContain("To do · 4");

  await pilot.press("end", "right", "right", "right");
  expect(pilot.app.tasks.value.at(-1)).toMatchObject({
    title: "Ship [it]",
    lane: 2,
  });
  expect(pilot.screenText()).toContain("43%");

  await pilot.press("x");
  expect(pilot.screenText()).toContain("Done · 2");
  expect(pilot.screenText()).not.toContain("Ship");
});
