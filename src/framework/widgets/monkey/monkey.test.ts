import * as c from "cellwork";
import { test } from "vitest";
import { Dice, HARD_TEXTS, lifeMoves, monkey } from "./test-support.ts";

/** For a longer hunt: MONKEY_SEEDS=20 npx vitest run monkey */
const SEEDS = Number(process.env.MONKEY_SEEDS ?? 1);
const STEPS = SEEDS > 1 ? 40 : 14;
const FILES = { "a.txt": "", "日本/[b].md": "", "日本/deep/.x": "" };
const STYLES = ["", "", "width: auto; height: auto;", "width: 1fr; height: 1fr;", "border: round red; padding: 1 2;"];
const flip = (widget, name) => () => Object.assign(widget, { [name]: !widget[name] });
const markdown = (text) =>
  `# ${text()}\n\n- ${text()}\n  1. [${text()}](#a)\n\n> ${text()}\n\n| a | b |\n|-|-|\n| ${text()} | x |\n\n\`\`\`ts\n${text()}\n\`\`\``;

function renderable({ text, some, dice }) {
  const table = new c.Table({ title: text(), showLines: true }, text(), text());
  for (const cell of some()) table.addRow(cell, text());
  const tree = new c.RichTree(text());
  tree.add(text()).add(text());
  const progress = new c.Progress();
  progress.addTask(text(), { total: 3 });
  const panel = new c.Panel(dice.pick([table, tree, text()]), { title: text() });
  return dice.pick([
    table,
    tree,
    panel,
    progress,
    new c.Syntax(text(), "ts", { lineNumbers: true }),
    new c.Text(text()),
  ]);
}

/** Each gives a widget, and what an app might do to it. */
// biome-ignore format: a table reads best with one row a line
const SUBJECTS = {
  Button: ({ text }) => [new c.Button(text()), (w) => [() => (w.label = text()), flip(w, "compact"), flip(w, "flat")]],
  Static: (kit) => [new c.Static(renderable(kit)), (w) => [() => w.update(renderable(kit)), () => w.update(kit.text())]],
  Link: ({ text }) => [new c.Link(text(), { tooltip: text() }), (w) => [() => (w.text = text()), () => w.notify(text(), { title: text() })]],
  Input: ({ text }) => [new c.Input(text(), { placeholder: text(), suggester: new c.SuggestFromList(HARD_TEXTS) }), (w) => [() => (w.value = text()), flip(w, "password")]],
  MaskedInput: () => [new c.MaskedInput("99-AA-xx;_"), (w) => [() => w.clear(), () => (w.value = "12-A")]],
  TextArea: ({ text, some, dice }) => [new c.TextArea(some().join("\n"), { language: dice.pick([undefined, "markdown", "typescript"]) }), (w) => [() => (w.text = some().join("\n")), () => w.insert(text()), flip(w, "softWrap"), flip(w, "showLineNumbers")]],
  Checkbox: ({ text }) => [new c.Checkbox(text()), (w) => [flip(w, "value"), () => (w.label = text())]],
  Switch: () => [new c.Switch(), (w) => [flip(w, "value")]],
  RadioSet: ({ text, some }) => [new c.RadioSet(...some()), (w) => [() => w.mount(new c.RadioButton(text())), () => w.children[0]?.remove()]],
  Select: ({ some }) => [c.Select.fromValues(some()), (w) => [() => w.setOptions(some().map((each, at) => [each, at])), () => w.clear()]],
  OptionList: ({ text, some }) => [new c.OptionList(some()), (w) => [() => w.addOptions([text(), null]), () => w.clearOptions(), () => w.optionCount && w.removeOptionAtIndex(0), () => w.optionCount && w.disableOptionAtIndex(0)]],
  SelectionList: ({ some }) => [new c.SelectionList(some().map((each, at) => [each, at])), (w) => [() => w.toggleAll(), () => w.optionCount && w.removeOptionAtIndex(0)]],
  ListView: ({ text, some }) => [new c.ListView(...some().map((each) => new c.ListItem(new c.Label(each)))), (w) => [() => w.append(new c.ListItem(new c.Label(text()))), () => w.clear(), () => w.children.length && w.pop(0)]],
  Tree: ({ text, dice }) => {
    const node = (w) => w.getNodeAtLine(dice.below(w.lastLine + 1)) ?? w.root;
    const grow = (w) => () => node(w).expand().add(text(), { expand: true, before: dice.pick([0, undefined]) }).addLeaf(text());
    return [new c.Tree(text()), (w) => [grow(w), grow(w), grow(w), () => node(w).children[0]?.remove(), () => node(w).toggleAll(), () => node(w).setLabel(text()), flip(w, "showRoot")]];
  },
  DirectoryTree: () => [new c.DirectoryTree("."), (w) => [() => w.reload(), () => w.root.expandAll()]],
  DataTable: ({ text, some, dice }) => [new c.DataTable({ cursorType: dice.pick(["cell", "row", "column"]), fixedRows: dice.below(3), fixedColumns: dice.below(3) }), (w) => {
    const grow = () => {
      if (w.columns.size < 4) w.addColumn(text());
      for (const label of some()) w.addRow(w.orderedColumns.map(text), { label, height: dice.pick([1, 2, "auto"]) });
    };
    return [grow, grow, grow, () => w.sort(), () => w.clear(true), () => w.rowCount && w.removeRow(w.orderedRows[0].key), () => w.columns.size && w.removeColumn(w.orderedColumns[0].key), flip(w, "showHeader")];
  }],
  Tabs: ({ text, some }) => [new c.Tabs(...some()), (w) => [() => w.addTab(text()), () => w.clear(), () => w.active && w.removeTab(w.active), () => w.active && w.hide(w.active), () => w.active && w.disable(w.active)]],
  TabbedContent: ({ text, some }) => [new c.TabbedContent(...some().map((each) => new c.TabPane(each, new c.Input(each)))), (w) => [() => w.addPane(new c.TabPane(text(), new c.Button(text()))), () => w.active && w.removePane(w.active), () => w.active && w.hideTab(w.active)]],
  ContentSwitcher: ({ text, dice }) => [new c.ContentSwitcher({ initial: "a" }, new c.Input(text(), { id: "a" }), new c.Label(text(), { id: "b" })), (w) => [() => (w.current = dice.pick(["a", "b", undefined]))]],
  Collapsible: ({ text }) => [new c.Collapsible({ title: text() }, new c.Input(text())), (w) => [flip(w, "collapsed"), () => (w.title = text())]],
  Markdown: ({ text }) => [new c.Markdown(markdown(text)), (w) => [() => w.append(text()), () => w.update(markdown(text)), () => w.update(text())]],
  MarkdownViewer: ({ text }) => [new c.MarkdownViewer(markdown(text)), (w) => [flip(w, "showTableOfContents"), () => w.document.update(markdown(text))]],
  Log: ({ text, some }) => [new c.Log({ maxLines: 9, highlight: true }), (w) => [() => w.write(text()), () => w.writeLines(some()), () => w.clear()]],
  RichLog: (kit) => [new c.RichLog({ maxLines: 30, wrap: true, markup: true }), (w) => [() => w.write(kit.text()), () => w.write(renderable(kit)), () => w.clear()]],
  ProgressBar: ({ dice }) => [new c.ProgressBar(), (w) => [() => w.advance(1), () => w.update({ total: dice.pick([0, 3, null]) })]],
  Sparkline: ({ some }) => [new c.Sparkline(), (w) => [() => (w.data = some().map((each) => each.length - 9))]],
  Digits: ({ text }) => [new c.Digits(text()), (w) => [() => w.update(text())]],
  Pretty: ({ some }) => [new c.Pretty(some()), (w) => [() => w.update({ list: some() })]],
  Placeholder: ({ text }) => [new c.Placeholder(text()), (w) => [() => w.cycleVariant()]],
  Rule: () => [new c.Rule(), (w) => [() => (w.orientation = "vertical")]],
  Header: ({ text }) => [new c.Header({ showClock: true }), (w) => [() => (w.app.title = text()), () => (w.app.subTitle = text())]],
  Footer: ({ text }) => [new c.Footer(), (w) => [() => w.app.bind("a", "bell", { description: text() }), () => w.app.runAction("show_help_panel"), () => w.app.runAction("command_palette")]],
  VerticalScroll: ({ text, some }) => [new c.VerticalScroll(...some().map((each) => new c.Button(each))), (w) => [() => w.mount(new c.Label(text())), () => (w.borderTitle = text())]],
};

test.each(Object.keys(SUBJECTS))("%s stands random use", async (name) => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed * 100 + Object.keys(SUBJECTS).indexOf(name));
    const text = () => dice.pick(HARD_TEXTS);
    const some = () => Array.from({ length: dice.pick([0, 1, 3, 9]) }, text);
    const [widget, changesOf] = SUBJECTS[name]({ text, some, dice });
    class MonkeyApp extends c.App {
      static css = `${name} { ${dice.pick(STYLES)} }`;
      compose() {
        return [widget];
      }
    }
    const app = new MonkeyApp();
    const changes = changesOf(widget);
    const change = () => dice.pick(changes)();
    const moves = { change, alter: change, edit: change, vary: change, ...lifeMoves(app, widget, dice) };
    await monkey(app, dice, { steps: STEPS, moves, files: FILES, animations: seed % 2 === 1 });
  }
});
