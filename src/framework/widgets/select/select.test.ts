import { Button, EmptySelectError, Select } from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";
import { noteMessages } from "../collection/test-support.ts";

const FRUIT = ["Apple", "Pineapple", "Peach", "Pear"];

test("opens over its neighbours, and is chosen from by mouse", async () => {
  const select = Select.fromValues(FRUIT, { compact: true, prompt: "Fruit" });
  const pilot = await runWidgets([select, new Button("Below", { compact: true })], { size: [16, 7] });
  const notes = noteMessages(pilot, ({ value }) => value);
  await pilot.click(select);
  expect(pilot.rows().slice(0, 4)).toEqual(["Fruit         ▲", "Fruit", "Apple", "Pineapple"]);
  await pilot.click([2, 3]);
  expect([pilot.rows()[0], notes(), select.hasFocus]).toEqual(["Pineapple     ▼", ["Changed Pineapple"], true]);
  await pilot.press("enter", "home", "enter");
  expect([select.isBlank(), notes()]).toEqual([true, ["Changed"]]);
});

test("a click on the box of an open menu closes it", async () => {
  const select = Select.fromValues(FRUIT);
  const pilot = await runWidgets(select);
  await pilot.click([3, 1]);
  expect(select.expanded).toBe(true);
  await pilot.click([3, 1]);
  expect([select.expanded, select.hasFocus]).toEqual([false, true]);
});

test("Escape and Tab close it and keep the value", async () => {
  const select = Select.fromValues(FRUIT, { value: "Peach" });
  const button = new Button("Next");
  const pilot = await runWidgets([select, button]);
  await pilot.press("enter", "down", "escape");
  expect([select.expanded, select.value, select.hasFocus]).toEqual([false, "Peach", true]);
  await pilot.press("enter", "down", "tab");
  expect([select.expanded, select.value, button.hasFocus]).toEqual([false, "Peach", true]);
});

test("typing finds the earliest match, and a pause starts a new search", async () => {
  const select = Select.fromValues(FRUIT);
  const pilot = await runWidgets(select, { clock: new ManualClock() });
  await pilot.press("enter", "p", "e", "enter");
  expect(select.value).toBe("Peach");
  await pilot.press("enter", "p");
  await pilot.pause(1);
  await pilot.press("A", "enter");
  expect(select.value).toBe("Apple");
});

test("without typeToSearch, typing leaves the highlight alone", async () => {
  const select = Select.fromValues(FRUIT, { typeToSearch: false, allowBlank: false });
  await (await runWidgets(select)).press("enter", "p", "e", "enter");
  expect(select.value).toBe("Apple");
});

test("new options and a new prompt show at once", async () => {
  const select = new Select([["One", 1]], { compact: true, value: 1 });
  const pilot = await runWidgets(select, { size: [10, 3] });
  select.setOptions([["Two", { id: 2 }]]);
  select.prompt = "Pick";
  await pilot.pause();
  expect(pilot.rows()[0]).toBe("Pick    ▼");
  select.value = { id: 2 };
  await pilot.pause();
  expect(pilot.rows()[0]).toBe("Two     ▼");
});

test("misuse names the remedy and keeps the value", () => {
  const select = Select.fromValues([1, 2], { allowBlank: false });
  expect(() => Object.assign(select, { value: "2" })).toThrow('no option with the value "2". Choose from: 1, 2.');
  expect(() => select.clear()).toThrow("cannot be blank");
  expect(() => select.setOptions([])).toThrow(EmptySelectError);
  expect(() => new Select(FRUIT)).toThrow("use Select.fromValues()");
  expect(select.value).toBe(1);
});
