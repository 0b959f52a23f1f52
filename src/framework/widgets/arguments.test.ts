import * as c from "cellwork";
import { runWidgets } from "cellwork/testing";
import { expect, test } from "vitest";

const id = "it";

test.each([
  [() => new c.Button({ id, label: "Go" }), "Go"],
  [() => new c.RadioSet("one", "two", { id }), "two"],
  [() => new c.RadioSet(["one", "two"], { id }), "two"],
  [() => new c.Tabs("one", "two", { id }), "one  two"],
  [() => new c.Tabs(["one", "two"], { id }), "one  two"],
  [() => new c.TabbedContent({ id }, "one", "two", new c.Label("a"), new c.Label("b")), "one  two"],
  [() => new c.Collapsible("More", { id }, new c.Label("a")), "▶ More"],
])("%s works", async (make, text) => {
  const widget = make();
  const pilot = await runWidgets(widget);
  expect([widget.id, pilot.screenText()]).toEqual([id, expect.stringContaining(text)]);
});

test.each([
  [() => new c.Tree({ id }), "options come second"],
  [() => new c.Tab({ id }), "options come second"],
  [() => new c.Link({ id }), "options come second"],
  [() => new c.Button("Go", "primary"), '{ variant: "primary" }'],
  [() => new c.Option("Open", "open"), '{ id: "open" }'],
  [() => new c.Panel("text", "Title"), '{ title: "Title" }'],
  [() => new c.Panel(new c.Label("a")), "is a widget"],
  [() => new c.Syntax("a", { language: "ts" }), "its language, then options"],
  [() => new c.ProgressBar().update(5), "{ progress: 5 }"],
  [() => new c.DataTable([[1]]), "addRows()"],
  [() => new c.DataTable().addColumn("Name", "name"), '{ key: "name" }'],
  [() => new c.DataTable().addRow({ name: "Ada" }), "columns' order"],
  [() => new c.Input({ validators: [() => true] }), "FunctionValidator"],
  [() => new c.Input({ validators: c.Integer }), "is an instance"],
  [() => new c.Input({ suggester: ["a"] }), "SuggestFromList"],
])("%s says what to write", (make, advice) => {
  expect(make).toThrow(advice);
});

test("tabs whose active tab was added later can be mounted again", async () => {
  const tabs = new c.Tabs("one");
  const { app } = await runWidgets(tabs);
  await tabs.addTab("two");
  tabs.active = "tab-2";
  await tabs.remove();
  await app.mount(tabs);
  expect(tabs.active).toBe("tab-1");
});
