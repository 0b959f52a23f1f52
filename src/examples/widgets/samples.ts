import {
  Button,
  Checkbox,
  Collapsible,
  ContentSwitcher,
  DataTable,
  Digits,
  DirectoryTree,
  HorizontalGroup,
  Input,
  Label,
  Link,
  ListItem,
  ListView,
  LoadingIndicator,
  Log,
  Markdown,
  MarkdownViewer,
  MaskedInput,
  OptionList,
  Placeholder,
  Pretty,
  ProgressBar,
  RadioButton,
  RadioSet,
  RichLog,
  Rule,
  Select,
  SelectionList,
  Sparkline,
  Static,
  Switch,
  TabbedContent,
  TabPane,
  Tabs,
  TextArea,
  Tree,
  type Widget,
} from "cellwork";

/** How to make each widget, by its name. */
export const SAMPLES: Record<string, () => Widget> = {
  Button: () =>
    new HorizontalGroup(
      new Button("Save", { variant: "primary", tooltip: "A tooltip" }),
      new Button("Delete", { variant: "error" }),
    ),
  Input: () => new Input({ placeholder: "Your name" }),
  Checkbox: () => new Checkbox("Remember me", { value: true }),
  Switch: () => new Switch(true),
  Digits: () => new Digits("3.14159"),
  Sparkline: () =>
    new Sparkline([1, 3, 2, 5, 8, 6, 9, 4, 3, 7, 10, 6, 4, 2, 5, 8]),
  RadioSet: () =>
    new RadioSet("Small", new RadioButton("Medium", { value: true }), "Large"),
  SelectionList: () =>
    new SelectionList([
      ["Cheese", 1, true],
      ["Olives", 2],
      ["Basil", 3, true],
    ]),
  Select: () =>
    Select.fromValues(["Tea", "Coffee", "Cocoa"], { prompt: "Drink" }),
  MaskedInput: () =>
    new MaskedInput("9999-99-99", { placeholder: "YYYY-MM-DD" }),
  OptionList: () => new OptionList(["New", "Open", null, "Quit"]),
  ListView: () =>
    new ListView(
      ...["Inbox", "Sent", "Archive"].map(
        (name) => new ListItem(new Label(name)),
      ),
    ),
  DataTable() {
    const table = new DataTable({ zebraStripes: true });
    table.addColumns("Planet", "Moons");
    table.addRows([
      ["Venus", 0],
      ["Earth", 1],
      ["Mars", 2],
    ]);
    return table;
  },
  Tree() {
    const tree = new Tree("Planets");
    tree.root.expand().add("Earth", { expand: true }).addLeaf("Moon");
    tree.root.add("Mars").addLeaf("Phobos");
    return tree;
  },
  DirectoryTree: () => new DirectoryTree("."),
  TextArea: () =>
    TextArea.codeEditor("const answer = 42;\n// Edit me.\n", {
      language: "typescript",
      tabBehavior: "focus",
    }),
  Tabs: () => new Tabs("Day", "Week", "Month"),
  TabbedContent: () =>
    new TabbedContent(
      new TabPane("Notes", new Label("Nothing yet")),
      new TabPane("Tasks", new Label("All done")),
    ),
  Collapsible: () =>
    new Collapsible({ title: "Details" }, new Label("The small print.")),
  ContentSwitcher: () =>
    new ContentSwitcher(
      { initial: "front" },
      new Label("The front. [@click=app.flip('back')]Turn over[/]", {
        id: "front",
      }),
      new Label("The back. [@click=app.flip('front')]Turn over[/]", {
        id: "back",
      }),
    ),
  ProgressBar() {
    const bar = new ProgressBar({ total: 100, showEta: false });
    bar.advance(65);
    return bar;
  },
  LoadingIndicator: () => new LoadingIndicator(),
  Static: () => new Static("Text with [b]bold[/] and [$text-accent]colour[/]"),
  Label: () => new Label(" Saved ", { variant: "success" }),
  Link: () => new Link("example.com", { url: "https://example.com" }),
  Rule: () => new Rule({ lineStyle: "heavy" }),
  Markdown: () => new Markdown("- **Bold** and *italic*\n- `code`"),
  MarkdownViewer: () =>
    new MarkdownViewer("## Guide\n\nIt scrolls.", {
      showTableOfContents: false,
    }),
  Log: () => new Log().writeLines(["Starting", "Listening on 8080"]),
  RichLog: () =>
    new RichLog({ markup: true, minWidth: 0 })
      .write("[b $text-success]Ready[/]")
      .write({ port: 8080 }),
  Pretty: () => new Pretty({ year: 1927, silent: true }),
  Placeholder: () => new Placeholder("Coming soon"),
};
