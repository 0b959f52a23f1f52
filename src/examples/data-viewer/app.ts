import {
  App,
  Content,
  type DirEntry,
  DirectoryTree,
  Footer,
  Header,
  Horizontal,
  Input,
  keep,
  Label,
  TabbedContent,
  TabPane,
  Vertical,
} from "cellwork";
import { ErrorDialog } from "./error-dialog.ts";
import { DATA_FILE, type Data, readData } from "./read.ts";
import { JsonView, SheetView } from "./views.ts";

const FIRST_FILE = "data/planets.csv";

class DataFiles extends DirectoryTree {
  static iconNode = "▸ ";
  static iconNodeExpanded = "▾ ";
  static iconFile = "";

  filterPaths(entries: readonly DirEntry[]) {
    return entries.filter(({ name, isDirectory }) =>
      isDirectory ? !/^(\.|node_modules$)/.test(name) : DATA_FILE.test(name),
    );
  }
}

class FilePane extends TabPane {
  view: SheetView | JsonView;

  constructor(
    readonly path: string,
    private data: Data,
  ) {
    const id = path.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`);
    super(new Content(path.replace(/.*\//, "")), { id: `file-${id}` });
    this.view =
      "sheet" in data ? new SheetView(data.sheet) : new JsonView(data.items);
  }

  *compose() {
    const { data } = this;
    if (data.warning) yield new Label(data.warning, { classes: "warning" });
    if ("sheet" in data && data.sheet.title.length > 0)
      yield new Label(data.sheet.title.join("\n"), {
        classes: "title",
        markup: false,
      });
    yield this.view;
  }
}

export default class DataViewerApp extends App {
  static title = "Data viewer";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "slash", action: "focus('search')", description: "Search" },
    { key: "escape", action: "clear", description: "Clear search" },
    { key: "x", action: "close", description: "Close tab" },
  ];

  tree = new DataFiles(".", { showRoot: false, guideDepth: 2 });
  search = new Input({ id: "search", placeholder: "Search this file" });
  tabs = new TabbedContent();

  constructor() {
    super();
    // A dropped file or an edit reloads the app. This brings the tabs back.
    keep(
      this,
      "tabs",
      () => this.tabs.query(FilePane).map(({ path }) => path),
      (paths) => this.openAll(paths),
    );
  }

  *compose() {
    yield new Header();
    yield new Horizontal(
      new Vertical(
        { id: "files" },
        this.tree,
        new Label(
          "Click a file, or drop your own CSV or JSON into the project.",
        ),
      ),
      new Vertical(this.search, this.tabs),
    );
    yield new Footer();
  }

  onMount() {
    this.tree.root.children.find(({ data }) => data?.name === "data")?.expand();
    this.openAll([FIRST_FILE]);
  }

  onDirectoryTreeFileSelected({ path }: DirectoryTree.FileSelected) {
    this.open(path);
  }

  onInputChanged() {
    this.showMatches();
  }

  onInputSubmitted() {
    this.pane?.view.focus();
  }

  onTabbedContentTabActivated() {
    this.showMatches();
  }

  onTabbedContentCleared() {
    this.showMatches();
  }

  actionClear() {
    this.search.value = "";
  }

  actionClose() {
    this.tabs.removePane(this.tabs.active);
  }

  get pane() {
    return this.tabs.activePane as FilePane | undefined;
  }

  openAll(paths: string[]) {
    this.tabs.clearPanes();
    for (const path of paths) if (this.files.stat(path)) this.open(path);
  }

  open(path: string) {
    let pane = this.tabs.query(FilePane).find((pane) => pane.path === path);
    if (!pane) {
      try {
        pane = new FilePane(path, readData(path, this.files.readBytes(path)));
      } catch (error) {
        this.pushScreen(new ErrorDialog(path, (error as Error).message));
        return;
      }
      this.tabs.addPane(pane);
    }
    this.tabs.active = String(pane.id);
  }

  showMatches() {
    this.search.borderSubtitle = this.pane?.view.search(
      this.search.value.trim(),
    );
  }
}
