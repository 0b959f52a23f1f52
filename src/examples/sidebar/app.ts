import {
  App,
  Footer,
  Header,
  Horizontal,
  OptionList,
  reactive,
  Static,
} from "cellwork";

const PAGES = ["Overview", "Projects", "Calendar", "Settings"];

export default class SidebarApp extends App {
  static title = "Collapsible sidebar";
  static cssPath = "app.tcss";
  static bindings = [{ key: "s", action: "slide", description: "Sidebar" }];

  // A reactive outlasts a reload, as a class on its own would not.
  closed = reactive(this, false, {
    watch: (closed) => this.queryOne("#sidebar").setClass(closed, "closed"),
  });

  *compose() {
    yield new Header();
    yield new Horizontal(
      new OptionList(PAGES, { id: "sidebar" }),
      new Static("", { id: "page" }),
    );
    yield new Footer();
  }

  actionSlide() {
    this.closed.value = !this.closed.value;
  }

  onOptionListOptionHighlighted({ optionIndex }: OptionList.OptionHighlighted) {
    const text = `[b]${PAGES[optionIndex]}[/]\n\nPress [b $text-accent]s[/] to slide the sidebar.`;
    this.queryOne("#page", Static).update(text);
  }
}
