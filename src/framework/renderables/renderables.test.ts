import {
  Align,
  BarColumn,
  Console,
  cellLength,
  DataTable,
  Group,
  MofNCompleteColumn,
  Panel,
  Progress,
  RichTree,
  renderables,
  Spinner,
  SpinnerColumn,
  Static,
  Syntax,
  Table,
  Text,
  TimeElapsedColumn,
  TimeRemainingColumn,
} from "cellwork";
import { ManualClock, runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const rows = (value, width = 30) =>
  new Console({ width, colorDepth: "none" })
    .render(value)
    .split("\n")
    .map((row) => row.trimEnd());
const shown = (pilot) => pilot.rows().map((row) => row.trimEnd());

describe("Text", () => {
  test("keeps brackets, and wraps, aligns and cuts", () => {
    expect(rows(new Text("[b]one two[/]", { justify: "right" }), 8)).toEqual(["  [b]one", "  two[/]"]);
    expect(rows(new Text("one two three", { noWrap: true, overflow: "ellipsis" }), 8)).toEqual(["one two…"]);
    expect(rows(new Text("a b c dddd", { justify: "full" }), 7)).toEqual(["a  b  c", "dddd"]);
  });

  test("styles ranges, words and matches", () => {
    const text = Text.assemble("a+ ", ["b", "bold"], " 12")
      .highlightWords(["A+"], "red", { caseSensitive: false })
      .highlightRegex(/\d/, "u")
      .stylize("i", -1);
    expect(new Console().render(text)).toBe("\x1b[0;31ma+\x1b[0m \x1b[0;1mb\x1b[0m \x1b[0;4m1\x1b[0;3;4m2\x1b[0m");
  });

  test("reads a program's colours and drops its commands", () => {
    const text = Text.fromAnsi("\x1b[2J\x1b]0;title\x07\x1b[1;38;5;196mno\x1b[22;39m ok");
    expect(new Console().render(text)).toBe("\x1b[0;1;38;2;255;0;0mno\x1b[0m ok");
  });
});

describe("Table", () => {
  test("shares its width by ratio", () => {
    const table = new Table(
      { expand: true, box: "ascii" },
      { header: "a", ratio: 1 },
      { header: "b", ratio: 2 },
      { header: "c", width: 2 },
    );
    expect(rows(table.addRow(1, 2), 26)).toEqual([
      "+------------------------+",
      "| a    | b          | c  |",
      "|------+------------+----|",
      "| 1    | 2          |    |",
      "+------------------------+",
    ]);
  });

  test("has sections, a footer, a caption and nested renderables", () => {
    const table = new Table({ showFooter: true, caption: "note", box: "square" })
      .addColumn("Item", { footer: "Sum", vertical: "middle" })
      .addColumn("N", { footer: 3, justify: "right" })
      .addRow("x", Panel.fit("1"), { endSection: true })
      .addRow("日本", 2);
    expect(rows(table)).toEqual([
      "┌──────┬───────┐",
      "│ Item │     N │",
      "├──────┼───────┤",
      "│      │ ╭───╮ │",
      "│ x    │ │ 1 │ │",
      "│      │ ╰───╯ │",
      "├──────┼───────┤",
      "│ 日本 │     2 │",
      "├──────┼───────┤",
      "│ Sum  │     3 │",
      "└──────┴───────┘",
      "      note",
    ]);
  });

  test("wraps other columns before one with noWrap", () => {
    const grid = Table.grid({ padding: [0, 1] })
      .addColumn("", { noWrap: true })
      .addRow("keep me whole", "wrap me");
    expect(rows(grid, 18)).toEqual(["keep me whole wrap", "              me"]);
  });

  test("fits any width, with lines of one length", () => {
    const cell = fc.string({ unit: fc.constantFrom("a", "bc", " ", "日", "\n"), maxLength: 12 });
    const cells = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 });
    const property = fc.property(cells, fc.integer({ min: 5, max: 40 }), fc.boolean(), (data, width, expand) => {
      const table = new Table({ expand });
      for (const row of data) table.addRow(...row);
      const lines = new Console({ width, colorDepth: "none" }).render(table).split("\n");
      expect(new Set(lines.map(cellLength)).size).toBe(1);
      expect(lines[0].at(-1)).toBe("┓");
      if (expand) expect(cellLength(lines[0])).toBe(width);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test("names a wrong box or padding", () => {
    expect(() => new Table({ box: "round" })).toThrow(/"round" is no box.*rounded/);
    expect(() => new Table({ padding: -1 })).toThrow(/Padding is/);
  });
});

test("panels, groups, alignment and rules nest", () => {
  const group = new Group(Align.right("end"), new renderables.Rule("or"), "[b]start");
  expect(rows(new Panel(group, { title: "T", titleAlign: "left", box: "double", height: 6 }), 14)).toEqual([
    "╔═ T ════════╗",
    "║        end ║",
    "║ ─── or ─── ║",
    "║ start      ║",
    "║            ║",
    "╚════════════╝",
  ]);
});

test("a tree wraps labels, folds nodes and can hide its root", () => {
  const tree = new RichTree("root", { hideRoot: true });
  const branch = tree.add("a", { guideStyle: "bold" });
  branch.add("one two three");
  branch.add("shut", { expanded: false }).add("hidden");
  expect(rows(tree, 12)).toEqual(["a", "┣━━ one two", "┃   three", "┗━━ shut"]);
  expect(renderables.Tree).toBe(RichTree);
});

describe("Syntax", () => {
  test("numbers, marks, guides and wraps lines", () => {
    const options = {
      lineNumbers: true,
      startLine: 9,
      highlightLines: [10],
      indentGuides: true,
      wordWrap: true,
      lineRange: [1, 2],
    };
    expect(rows(new Syntax("if x:\n\treturn one\nend\n", "python", options), 16)).toEqual([
      "   9 if x:",
      "❱ 10 │   return",
      "     one",
    ]);
  });

  test("is coloured in a Static", async () => {
    const pilot = await runWidgets(new Static(new Syntax("const a = 1;", "typescript")));
    expect(pilot.cell(0, 0).color).not.toBe(pilot.cell(8, 0).color);
  });
});

describe("Progress", () => {
  test("a Static follows its tasks, from none at all", async () => {
    const progress = new Progress(
      "{task.description} {task.fields.file}",
      new BarColumn({ barWidth: 4 }),
      new MofNCompleteColumn(),
      new TimeElapsedColumn(),
      new TimeRemainingColumn(),
    );
    const pilot = await runWidgets(new Static(progress), { size: [44, 2], clock: new ManualClock() });
    const task = progress.addTask("[b]Get[/]", { total: 10, fields: { file: "[b].ts" } });
    await pilot.pause(2);
    progress.advance(task, 5);
    await pilot.pause();
    expect(shown(pilot)).toEqual(["Get [b].ts ━━╺━  5/10 0:00:02 0:00:02", ""]);
    progress.removeTask(task);
    await pilot.pause();
    expect(shown(pilot)).toEqual(["", ""]);
    expect(() => progress.advance(task)).toThrow(/no task 0/);
  });

  test("spins only while shown and unfinished", async () => {
    const clock = new ManualClock();
    const progress = new Progress(new SpinnerColumn("line", { finishedText: "✓" }), "{task.description}");
    const task = progress.addTask("Go");
    const view = new Static(progress);
    const pilot = await runWidgets(view, { size: [10, 1], clock, animations: true });
    const hasTimers = async () => {
      await pilot.pause(1);
      return clock.step(clock.now() + 60_000);
    };
    expect(shown(pilot)).toEqual(["- Go"]);
    await pilot.pause(0.14);
    expect(shown(pilot)).toEqual(["\\ Go"]);
    view.display = false;
    expect(await hasTimers()).toBe(false);
    view.display = true;
    await pilot.pause();
    expect(await hasTimers()).toBe(true);
    progress.update(task, { completed: 100 });
    expect(await hasTimers()).toBe(false);
    expect(shown(pilot)).toEqual(["✓ Go"]);
  });

  test("tracks an iteration", () => {
    const progress = new Progress();
    const seen = [];
    for (const _ of progress.track(["a", "b"])) seen.push(progress.tasks[0].percentage);
    expect([seen, progress.finished]).toEqual([[0, 50], true]);
    expect(() => new Spinner("dot")).toThrow(/no spinner.*dots/);
  });
});

test("renderables go in the cells of a DataTable", async () => {
  const table = new DataTable();
  const pilot = await runWidgets(table, { size: [20, 4] });
  table.addColumns("a", "b");
  table.addRow([new Text("[x]"), Panel.fit("p")], { height: 3 });
  await pilot.pause();
  expect(shown(pilot)).toEqual([" a    b", " [x]  ╭───╮", "      │ p │", "      ╰───╯"]);
});

describe("Console", () => {
  test("joins text, and pretty-prints objects", () => {
    const written = [];
    const output = new Console({ width: 16, colorDepth: "none", write: (text) => written.push(text) });
    output.print("[b]Total[/]", 3, true);
    output.print("as", { list: [1, 2], ok: null });
    output.rule("End");
    expect(written).toEqual([
      "Total 3 true",
      "as\n{\n    list: [\n        1,\n        2\n    ],\n    ok: null\n}",
      "───── End ──────",
    ]);
  });

  test("honours the colour depth", () => {
    const orange = (colorDepth) => new Console({ colorDepth }).render("[#ff8700]x");
    expect(["truecolor", "256", "none"].map(orange)).toEqual([
      "\x1b[0;38;2;255;135;0mx\x1b[0m",
      "\x1b[0;38;5;208mx\x1b[0m",
      "x",
    ]);
    expect(() => new Console({ width: 0 })).toThrow(/width/);
  });

  test("writes to the global console by default", () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    new Console({ colorDepth: "none" }).print("100%");
    expect(log.mock.calls).toEqual([["100%"]]);
    log.mockRestore();
  });

  test("never passes on a control character", () => {
    const text = fc.string({
      unit: fc.constantFrom("\x1b", "\x9b", "\x07", "\r", "\b", "[", "2J", "]", "m", "3", ";"),
    });
    const property = fc.property(text, (raw) => {
      const all = new Group(
        new Panel(new Text(raw), { title: new Text(raw) }),
        Text.fromAnsi(raw),
        new Syntax(raw, "text"),
        new renderables.Pretty(raw),
      );
      expect(rows(all).join("")).not.toMatch(/\p{Cc}/u);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});
