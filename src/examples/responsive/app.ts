import {
  App,
  Container,
  Footer,
  Grid,
  Header,
  type Resize,
  Static,
} from "cellwork";

const CARDS = ["Inbox", "Calendar", "Notes", "Photos", "Music", "Maps"];

export default class ResponsiveApp extends App {
  static title = "Responsive layout";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Container(
      new Static(
        "Resize the terminal. The layout changes at 60 and at 100 columns.",
        {
          id: "side",
        },
      ),
      new Grid(...CARDS.map((name) => new Static(name))),
    );
    yield new Footer();
  }

  onResize({ size }: Resize) {
    this.subTitle = `${size.width} × ${size.height}`;
  }
}
