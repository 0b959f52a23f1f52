import { Label, ListItem, ListView } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";
import { noteMessages } from "./collection/test-support.ts";

const item = (id, disabled = false) => new ListItem({ id, disabled }, new Label(id));

test("keys pass over disabled items and stop at the ends; a click selects", async () => {
  const list = new ListView(item("a", true), item("b"), item("c", true), item("d"));
  const pilot = await runWidgets(list);
  const notes = noteMessages(pilot, (message) => message.item.id);
  await pilot.press("up", "down", "down", "enter");
  expect(notes()).toEqual(["Highlighted d", "Selected d"]);
  await pilot.click("#c");
  await pilot.click("#b Label");
  expect(notes()).toEqual(["Highlighted b", "Selected b"]);
});

test("the first highlight can be chosen, and is scrolled to", async () => {
  const list = new ListView({ initialIndex: 4 }, ...[..."abcdef"].map((id) => item(id)));
  const pilot = await runWidgets(list, { size: [8, 2] });
  expect(pilot.rows().map((row) => row[0])).toEqual(["d", "e"]);
  const none = new ListView({ initialIndex: null }, item("a"));
  await runWidgets(none);
  expect(none.highlightedChild).toBeUndefined();
});

test("the highlight stays on its item as others come and go", async () => {
  const list = new ListView(item("a"), item("b"));
  const pilot = await runWidgets(list, { size: [8, 5] });
  await pilot.press("down");
  await list.insert(0, [item("x")]);
  await list.append(item("c"));
  await pilot.pause();
  expect([pilot.rows(), list.index]).toEqual([["x", "a", "b", "c", ""], 2]);
  await list.removeItems([0, 1]);
  expect([list.highlightedChild.id, list.index]).toEqual(["b", 0]);
  await list.pop(0);
  expect([list.highlightedChild.id, list.highlightedChild.highlighted]).toEqual(["c", true]);
  await list.clear();
  expect([list.length, list.index]).toEqual([0, undefined]);
  expect(() => list.pop()).toThrow("There are no items yet.");
  expect(() => list.append(new Label("x"))).toThrow("new ListItem(widget)");
});

test("can be filled before it is mounted", async () => {
  const list = new ListView();
  list.extend([item("a"), item("b")]);
  list.append(item("c"));
  const pilot = await runWidgets(list, { size: [8, 3] });
  expect([pilot.rows(), list.index]).toEqual([["a", "b", "c"], 0]);
});
