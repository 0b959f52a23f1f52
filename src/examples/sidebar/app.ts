import { App, Footer, Header, Horizontal, OptionList, Static } from "cellwork";

const PAGES = ["Overview", "Projects", "Calendar", "Settings"];

export default class SidebarApp extends App {
  static title = "Collapsible sidebar";
  static cssPath = "app.tcss";
  static bindings = [
    {
      key: "s",
      action: "toggle_class('#sidebar', 'closed')",
      description: "Sidebar",
    },
  ];

  *compose() {
    yield new Header();
    yield new Horizontal(
      new OptionList(PAGES, { id: "sidebar" }),
      new Static("", { id: "page" }),
    );
    yield new Footer();
  }

  onOptionListOptionHighlighted({ optionIndex }: OptionList.OptionHighlighted) {
    const text = `[b]${PAGES[optionIndex]}[/]\n\nPress [b $text-accent]s[/] to slide the sidebar.`;
    this.queryOne("#page", Static).update(text);
  }
}
