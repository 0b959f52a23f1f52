import {
  App,
  Footer,
  Header,
  Horizontal,
  Static,
  VerticalScroll,
} from "cellwork";

function column(id: string, title: string) {
  const cards = Array.from(
    { length: 12 },
    (_, index) => new Static(`Card ${index + 1}`),
  );
  const scroller = new VerticalScroll({ id }, ...cards);
  scroller.borderTitle = title;
  return scroller;
}

export default class ColumnsApp extends App {
  static title = "Three columns";
  static subTitle = "scroll each with the wheel or the arrows";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Horizontal(
      column("left", "width: 18"),
      column("middle", "width: 2fr"),
      column("right", "width: 1fr"),
    );
    yield new Footer();
  }
}
