import { Checkbox, Link, RadioButton, RadioSet, Switch } from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import { expect, test, vi } from "vitest";

const rows = (pilot) => pilot.rows().map((row) => row.trimEnd());

test("a checkbox toggles by key, mouse and code, and says so", async () => {
  const box = new Checkbox("[b]Tea[/]\nignored", true, { compact: true, buttonFirst: false });
  const pilot = await runWidgets(box, { size: [12, 1] });
  const seen: boolean[] = [];
  pilot.app.on(Checkbox.Changed, (event) => event.checkbox === box && seen.push(event.value));
  expect(rows(pilot)).toEqual([" Tea ▐X▌"]);
  await pilot.press("space");
  await pilot.click(box);
  box.value = false;
  box.label = "Coffee";
  await pilot.pause();
  expect([seen, rows(pilot)]).toEqual([[false, true, false], [" Coffee ▐X▌"]]);
});

test("a switch slides, and has its new value at once", async () => {
  const control = new Switch();
  const pilot = await runWidgets(control, { size: [10, 3], clock: new ManualClock(), animations: true });
  const seen: boolean[] = [];
  pilot.app.on(Switch.Changed, (event) => seen.push(event.switch.value));
  await pilot.click(control);
  await pilot.pause(0.13);
  expect([seen, control.hasClass("-on")]).toEqual([[true], false]);
  expect(pilot.rows()[1]).toMatch(/^▊ {2}[▏▎▍▌▋▊▉]/);
  await pilot.pause(0.3);
  expect([control.hasClass("-on"), pilot.rows()[1]]).toEqual([true, "▊        ▎"]);
});

test("a radio set keeps one button on, and skips disabled ones", async () => {
  const buttons = [new RadioButton("a", true), new RadioButton("b", { disabled: true }), new RadioButton("c", true)];
  const set = new RadioSet({ compact: true }, ...buttons, "d");
  const pilot = await runWidgets(set, { size: [8, 5] });
  const seen: unknown[] = [];
  pilot.app.on(RadioSet.Changed, ({ index, pressed }) => seen.push(`${index} ${pressed.label}`));
  const values = () => [...set.query(RadioButton)].map((button) => Number(button.value)).join("");
  expect(values()).toBe("1000");
  await pilot.press("down", "enter", "enter");
  expect(values()).toBe("0010");
  await pilot.click([5, 3]);
  expect([values(), set.hasFocus]).toEqual(["0001", true]);
  buttons[0].value = true;
  await pilot.pause();
  expect([values(), seen]).toEqual(["1000", ["2 c", "3 d", "0 a"]]);
});

test("a radio set follows buttons that come and go", async () => {
  const set = new RadioSet(new RadioButton("a", true));
  const pilot = await runWidgets(set);
  set.removeChildren();
  await pilot.press("down", "enter");
  expect([set.pressedIndex, set.pressedButton]).toEqual([-1, undefined]);
  set.mount(new RadioButton("b"), new RadioButton("c"));
  await pilot.pause();
  await pilot.press("up", "space");
  await pilot.click("RadioButton");
  expect([set.pressedIndex, set.hasFocus]).toEqual([0, true]);
});

test("a link shows its text as it is, and opens by key and mouse", async () => {
  const link = new Link("[b]docs", { url: "https://example.com/docs" });
  const pilot = await runWidgets(link, { size: [20, 1] });
  const open = vi.spyOn(pilot.app, "openUrl");
  expect(rows(pilot)).toEqual(["[b]docs"]);
  await pilot.press("enter");
  Object.assign(link, { text: "home", url: "https://example.com" });
  await pilot.click([1, 0]);
  expect([rows(pilot), open.mock.calls]).toEqual([["home"], [["https://example.com/docs"], ["https://example.com"]]]);
});
