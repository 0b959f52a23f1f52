import { Button, Click, Container, Label, Static, VerticalScroll } from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";

const numbers = (count) => Array.from({ length: count }, (_, at) => new Label(String(at)));

test("clicks chain, and their position is relative to each handler's widget", async () => {
  const label = new Label("hello");
  const box = new Container(label);
  const pilot = await runWidgets(box, { css: "Container { padding: 1 2; }", clock: new ManualClock() });
  const seen = [];
  for (const widget of [label, box]) widget.on(Click, ({ x, y, chain }) => seen.push(`${x},${y} x${chain}`));
  await pilot.doubleClick(label, { offset: [1, 0] });
  await pilot.pause(1);
  await pilot.click([0, 0]);
  expect(seen).toEqual(["1,0 x1", "3,1 x1", "1,0 x2", "3,1 x2", "0,0 x1"]);
});

test("a press that ends elsewhere is no click, and a disabled button gets none", async () => {
  const [on, off] = [new Button("on"), new Button("off", { disabled: true })];
  const pilot = await runWidgets([on, off]);
  const pressed = [];
  pilot.app.on(Button.Pressed, ({ button }) => pressed.push(button.label));
  await pilot.drag(on, [40, 10]);
  await pilot.click(off);
  await pilot.click(on);
  expect(pressed).toEqual(["on"]);
});

test("markup runs actions and opens links, and actions light up under the pointer", async () => {
  const opened = [];
  class Menu extends Static {
    actionAdd(amount) {
      opened.push(amount);
    }
  }
  const pilot = await runWidgets(new Menu("[@click=add(2)]add[/] [link='https://example.com']web[/]"), {
    openUrl: (url) => opened.push(url),
  });
  expect(pilot.cell(0, 0)).toMatchObject({ underline: true, background: "#121212" });
  await pilot.click([1, 0]);
  expect(pilot.cell(0, 0)).toMatchObject({ underline: false, bold: true, background: "#0178d4" });
  await pilot.click([5, 0]);
  expect(pilot.cell(0, 0)).toMatchObject({ underline: true, background: "#121212" });
  expect(opened).toEqual([2, "https://example.com"]);
});

test("the scrollbar pages on a click and follows a drag", async () => {
  const list = new VerticalScroll(...numbers(100));
  const pilot = await runWidgets(list, { size: [8, 10] });
  await pilot.click([7, 8]);
  expect(list.scrollY).toBe(10);
  await pilot.drag([7, 1], [2, 6]);
  expect(pilot.rows().slice(0, 2)).toEqual(["60", "61"]);
  await pilot.click([7, 0]);
  expect(list.scrollY).toBe(50);
});

test("the wheel scrolls the innermost widget that can still move", async () => {
  const inner = new VerticalScroll(...numbers(5)).setStyles("height: 3");
  const pilot = await runWidgets([inner, ...numbers(20)], { size: [8, 5] });
  await pilot.wheel([0, 0], "down");
  expect([inner.scrollY, pilot.app.screen.scrollY]).toEqual([2, 0]);
  await pilot.wheel([0, 0], "down");
  expect([inner.scrollY, pilot.app.screen.scrollY]).toEqual([2, 2]);
});

test("scrollVisible works through nested scrollers, and an anchor follows new content", async () => {
  const items = numbers(30);
  const inner = new VerticalScroll(...items).setStyles("height: 6; border: solid red; padding: 1");
  const pilot = await runWidgets([...numbers(20), inner], { size: [12, 4] });
  items[17].scrollVisible();
  await pilot.pause();
  expect(items[17].region).toMatchObject({ x: 2, y: 3 });

  inner.anchor();
  inner.mount(new Label("new"));
  await pilot.pause();
  expect(inner.scrollY).toBe(29);
  inner.scrollUp();
  inner.mount(new Label("newer"));
  await pilot.pause();
  expect(inner.scrollY).toBe(28);
});
