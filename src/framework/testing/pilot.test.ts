import { expect, test } from "vitest";
import { Button, Static } from "../index.ts";
import { runWidgets } from "./index.ts";

test("find gives the first place of a text, in cells", async () => {
  const pilot = await runWidgets([new Static("one"), new Static("茶😀 tea"), new Static("tea")]);
  expect(pilot.find("tea")).toEqual([5, 1]);
  expect(pilot.find(/^tea/)).toEqual([0, 2]);
  expect(pilot.find("coffee")).toBeUndefined();
});

test("clickText clicks what shows a text, or says that nothing does", async () => {
  const pilot = await runWidgets([new Button("Open", { id: "open" }), new Button("Save", { id: "save" })]);
  const pressed = [];
  pilot.app.on(Button.Pressed, ({ button }) => pressed.push(button.id));
  await pilot.clickText("Save");
  expect(pressed).toEqual(["save"]);
  await expect(pilot.clickText("Quit")).rejects.toThrow('There is no "Quit" on the screen to click.');
});
