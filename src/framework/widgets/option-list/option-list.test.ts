import { Content, DuplicateID, Option, OptionList, Selection, SelectionList } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";
import { noteMessages } from "../collection/test-support.ts";

const compact = { compact: true };

describe("OptionList", () => {
  test("wraps prompts, draws separators and renderables, and shows faulty markup as text", async () => {
    const box = {
      measureWidth: () => 3,
      renderLines: (context, width) => new Content("+-+\n+-+").renderLines(context, width),
    };
    const list = new OptionList(["[b]One[/] two three", null, box, "a[/]", null], compact);
    const pilot = await runWidgets(list, { size: [9, 7] });
    expect(pilot.rows()).toEqual(["One two", "three", "─────────", "+-+", "+-+", "a[/]", ""]);
    await pilot.resize(14, 7);
    expect(pilot.rows().slice(0, 2)).toEqual(["One two three", "──────────────"]);
  });

  test("takes its options as a list or one by one", () => {
    const lists = [
      new OptionList("a", "b", { id: "x" }),
      new OptionList({ id: "x" }, "a", "b"),
      new OptionList(["a", "b"], { id: "x" }),
    ];
    for (const list of lists) expect([list.id, list.options.map(({ prompt }) => prompt)]).toEqual(["x", ["a", "b"]]);
  });

  test("keys and clicks pass over disabled options and separators", async () => {
    const list = new OptionList(
      ["a", new Option("b", { disabled: true }), null, new Option("c", { id: "c" })],
      compact,
    );
    const pilot = await runWidgets(list);
    const notes = noteMessages(pilot, ({ optionIndex, optionId }) => optionId ?? optionIndex);
    await pilot.press("down", "enter", "down");
    expect(notes()).toEqual(["OptionHighlighted c", "OptionSelected c", "OptionHighlighted 0"]);
    for (const y of [1, 2, 3]) await pilot.click([0, y]);
    expect(notes()).toEqual(["OptionHighlighted c", "OptionSelected c"]);
  });

  test("options can be changed, and the highlight stays on one that exists", async () => {
    const list = new OptionList(["a", new Option("b", { id: "b" }), null, "c"], compact);
    const pilot = await runWidgets(list, { size: [3, 5] });
    list.addOption("d").replaceOptionPromptAtIndex(0, "1\n2").removeOption("b");
    await pilot.press("end");
    expect(pilot.rows()).toEqual(["1", "2", "───", "c", "d"]);
    expect(list.removeOptionAtIndex(-1).highlighted).toBe(1);
    expect(list.disableOptionAtIndex(1).highlighted).toBe(0);
    list.enableOptionAtIndex(1);
    await pilot.press("down");
    expect(list.highlightedOption.prompt).toBe("c");
    list.setOptions(["x"]);
    await pilot.pause();
    expect([pilot.screenText().trim(), list.highlighted]).toEqual(["x", undefined]);
  });

  test("a highlight set before mounting is scrolled to, and `width: auto` fits the widest", async () => {
    const list = new OptionList(
      Array.from({ length: 50 }, (_item, at) => `row ${at}`),
      compact,
    );
    list.highlighted = 40;
    const pilot = await runWidgets(list, { size: [20, 3], css: "OptionList { width: auto; }" });
    expect([pilot.rows()[2].slice(0, 6), list.region.width]).toEqual(["row 40", 8]);
  });

  test("misuse names the remedy and changes nothing", () => {
    const list = new OptionList([new Option("a", { id: "open" })]);
    expect(() => list.addOptions(["b", new Option("c", { id: "open" })])).toThrow(DuplicateID);
    expect(() => list.setOptions([new Option("b", { id: "x" }), new Option("c", { id: "x" })])).toThrow(
      "Give each its own",
    );
    expect(() => list.getOption("opne")).toThrow('Did you mean "open"?');
    expect(() => list.getOptionAtIndex(3)).toThrow("Use 0 to 0.");
    expect(list.optionCount).toBe(1);
  });
});

describe("SelectionList", () => {
  test("ticks by key, click and method, with one message for a change of many", async () => {
    const list = new SelectionList(
      [["One", 1], ["Two", 2, true], new Selection("Three\nmore", 3, { id: "three" })],
      compact,
    );
    const pilot = await runWidgets(list, { size: [12, 4] });
    const notes = noteMessages(pilot, ({ selection }) => selection?.value);
    expect(pilot.rows()).toEqual(["▐X▌ One", "▐X▌ Two", "▐X▌ Three", ""]);
    expect(pilot.cell(1, 0).color).not.toBe(pilot.cell(1, 1).color);
    await pilot.press("space");
    expect([list.selected, notes()]).toEqual([
      [2, 1],
      ["SelectedChanged", "SelectionToggled 1"],
    ]);
    expect(pilot.cell(1, 0).color).toBe(pilot.cell(1, 1).color);
    await pilot.click([1, 1]);
    expect(notes()).toEqual(["SelectionHighlighted 2", "SelectedChanged", "SelectionToggled 2"]);
    list.selectAll().selectAll();
    await pilot.pause();
    expect([list.selected, notes()]).toEqual([[1, 2, 3], ["SelectedChanged"]]);
    expect(list.deselect(1).toggle(list.getOption("three")).selected).toEqual([2]);
    expect(list.toggleAll().removeOption("three").selected).toEqual([1]);
    expect(list.setOptions([["New", 9, true]]).selected).toEqual([9]);
  });

  test("takes selections one by one, and refuses what is none", () => {
    expect(new SelectionList(["One", 1, true]).selected).toEqual([1]);
    expect(new SelectionList(["One", 1], ["Two", 2, true], { id: "x" }).selected).toEqual([2]);
    expect(() => new SelectionList().addOption("One")).toThrow("Give [prompt, value]");
    expect(() => new SelectionList([["One", 1]]).select(5)).toThrow("no selection with the value 5");
  });
});
