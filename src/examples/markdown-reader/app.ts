import { App, Footer, Header, MarkdownViewer } from "cellwork";

export default class ReaderApp extends App {
  static title = "Markdown reader";
  static cssPath = "app.tcss";
  static autoFocus = "Markdown";
  static bindings = [
    { key: "c", action: "contents", description: "Contents" },
    { key: "b", action: "back", description: "Back" },
    { key: "f", action: "forward", description: "Forward" },
  ];

  viewer = new MarkdownViewer();

  *compose() {
    yield new Header();
    yield this.viewer;
    yield new Footer();
  }

  async onMount() {
    await this.viewer.go("pages/index.md");
  }

  onMarkdownViewerNavigatorUpdated() {
    this.subTitle = this.viewer.navigator.location;
    this.refreshBindings();
  }

  // null dims a key in the footer.
  checkAction(action: string) {
    const { start, end } = this.viewer.navigator;
    return (action === "back" && start) || (action === "forward" && end)
      ? null
      : true;
  }

  actionContents() {
    this.viewer.showTableOfContents = !this.viewer.showTableOfContents;
  }

  async actionBack() {
    await this.viewer.back();
  }

  async actionForward() {
    await this.viewer.forward();
  }
}
