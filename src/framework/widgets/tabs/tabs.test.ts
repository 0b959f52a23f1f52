import {
  Button,
  Collapsible,
  ContentSwitcher,
  Input,
  Label,
  Message,
  messageName,
  Tab,
  TabbedContent,
  TabPane,
  Tabs,
  type Widget,
} from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";

async function start(widget: Widget, height = 3) {
  const pilot = await runWidgets(widget, { size: [24, height] });
  const messages: string[] = [];
  pilot.app.on(Message, (message) => {
    const name = messageName(message.constructor);
    if (name.includes(".")) messages.push(name);
  });
  return { pilot, messages };
}

describe("Tabs", () => {
  test("keys skip disabled and hidden tabs, and wrap around", async () => {
    const tabs = new Tabs({ active: "tab-2" }, "A", "B", new Tab("C", { disabled: true }), "D", "E");
    const { pilot, messages } = await start(tabs);
    tabs.hide("tab-4");
    await pilot.press("right");
    expect(pilot.rows()).toEqual([" A  B  C  E", "━━━━━━━━━╸━╺━━━━━━━━━━━━", ""]);
    await pilot.click([7, 0]);
    await pilot.click([7, 1]);
    await pilot.press("right");
    expect(tabs.active).toBe("tab-1");
    tabs.enable("tab-3");
    await pilot.click([7, 1]);
    expect(tabs.activeTab?.labelText).toBe("C");
    expect(messages).toEqual([
      "Tabs.TabHidden",
      "Tabs.TabActivated",
      "Tabs.TabActivated",
      "Tabs.TabEnabled",
      "Tabs.TabActivated",
    ]);
  });

  test("tabs come and go, and the underline follows", async () => {
    const tabs = new Tabs();
    const { pilot, messages } = await start(tabs, 2);
    await tabs.addTab("One");
    await tabs.addTab(new Tab("Zero", { id: "zero" }), { before: "tab-1" });
    await pilot.pause();
    expect(pilot.rows()).toEqual([" Zero  One", "━━━━━━╸━━━╺━━━━━━━━━━━━━"]);
    (tabs.activeTab as Tab).label = "Only one";
    await pilot.pause();
    expect(pilot.rows()).toEqual([" Zero  Only one", "━━━━━━╸━━━━━━━━╺━━━━━━━━"]);
    await tabs.removeTab("tab-1");
    expect(tabs.active).toBe("zero");
    expect(() => Object.assign(tabs, { active: "zera" })).toThrow(/no tab with the id "zera".*zero/);
    await tabs.clear();
    await pilot.pause();
    expect([messages.at(-1), pilot.rows()]).toEqual(["Tabs.Cleared", ["", "━".repeat(24)]]);
  });

  test("the underline slides", async () => {
    const pilot = await runWidgets(new Tabs("One", "Two", "Six"), {
      size: [16, 2],
      animations: true,
      clock: new ManualClock(),
    });
    await pilot.press("left");
    await pilot.pause(0.15);
    expect(pilot.rows()[1].search(/[╸╺]/)).toBeGreaterThan(1);
    expect(pilot.rows()[1].search(/[╸╺]/)).toBeLessThan(9);
    await pilot.pause(0.3);
    expect(pilot.rows()[1]).toBe("━━━━━━━━━━╸━━━╺━");
  });
});

describe("TabbedContent", () => {
  const pane = (id: string, child: Widget = new Label(`in ${id}`)) => new TabPane(id.toUpperCase(), { id }, child);

  test("wraps plain children, and announces the first pane", async () => {
    const seen: unknown[] = [];
    const content = new TabbedContent({ titles: ["One"], initial: "tab-2" }, new Label("first"), new Label("second"));
    content.on(TabbedContent.TabActivated, ({ pane, tab }) => seen.push(pane.id, tab.labelText));
    const { pilot } = await start(content);
    expect(pilot.rows()).toEqual([" One  Tab 2", "━━━━━╸━━━━━╺━━━━━━━━━━━━", "second"]);
    expect(seen).toEqual(["tab-2", "Tab 2"]);
  });

  test("panes are added, hidden, disabled and removed", async () => {
    const content = new TabbedContent(pane("a"), pane("c"));
    const { pilot, messages } = await start(content);
    await content.addPane(pane("b"), { after: "a" });
    content.hideTab("a");
    await pilot.pause();
    expect([content.active, pilot.rows()[0], pilot.rows()[2]]).toEqual(["b", " B  C", "in b"]);
    content.getPane("c").disabled = true;
    await pilot.press("right");
    expect([content.active, content.getTab("c").disabled]).toEqual(["b", true]);
    content.getTab("c").disabled = false;
    await pilot.pause();
    expect(content.getPane("c").disabled).toBe(false);
    await content.removePane("b");
    expect(content.activePane?.id).toBe("c");
    expect(() => content.addPane(pane("c"))).toThrow('the id "c"');
    expect(() => Object.assign(content, { active: "b" })).toThrow('no pane with the id "b"');
    await content.clearPanes();
    await pilot.pause();
    expect([content.active, content.tabCount, messages.at(-1)]).toEqual(["", 0, "TabbedContent.Cleared"]);
  });

  test("focusing a widget brings up its pane, through nested tabs", async () => {
    const input = new Input();
    const inner = new TabbedContent(pane("x"), pane("y", input));
    const outer = new TabbedContent(pane("a"), pane("b", inner));
    const { pilot } = await start(outer, 8);
    input.focus();
    await pilot.type("hi");
    expect([outer.active, inner.active, input.value]).toEqual(["b", "y", "hi"]);
  });

  test("stays on its pane through a recompose", async () => {
    const content = new TabbedContent(pane("a"), pane("b"));
    const { pilot } = await start(content);
    content.active = "b";
    await content.recompose();
    await pilot.pause();
    expect(pilot.rows()).toEqual([" A  B", "━━━╸━╺━━━━━━━━━━━━━━━━━━", "in b"]);
  });
});

test("ContentSwitcher shows one child or none", async () => {
  const switcher = new ContentSwitcher(new Label("one", { id: "one" }));
  const { pilot } = await start(switcher, 2);
  expect(pilot.rows()).toEqual(["", ""]);
  await switcher.addContent(new Label("two"), { id: "two", setCurrent: true });
  await pilot.pause();
  expect([pilot.rows(), switcher.visibleContent?.id]).toEqual([["two", ""], "two"]);
  expect(() => Object.assign(switcher, { current: "three" })).toThrow("Choose from: one, two");
  expect(() => switcher.addContent(new Label("no id"))).toThrow("has none");
  await expect(runWidgets(new ContentSwitcher({ initial: "x" }, new Label("y", { id: "y" })))).rejects.toThrow(
    'no child with the id "x"',
  );
});

test("Collapsible opens by click and by property", async () => {
  const collapsible = new Collapsible({ title: "More", expandedSymbol: "-" }, new Button("Go", { compact: true }));
  const { pilot, messages } = await start(collapsible, 5);
  await pilot.click([3, 1]);
  expect(pilot.rows().slice(1)).toEqual(["  - More", "", "           Go", ""]);
  Object.assign(collapsible, { collapsed: true, title: "Less" });
  await pilot.pause();
  expect(pilot.rows().slice(1)).toEqual(["  ▶ Less", "", "", ""]);
  expect(messages).toEqual(["Collapsible.Expanded", "Collapsible.Collapsed"]);
});
