import { App, Footer, Grid, Header, Static } from "cellwork";

class Tile extends Static {
  render() {
    const { columnSpan, rowSpan } = this.computedStyles;
    return `[b]${this.id}[/]\n${columnSpan} × ${rowSpan}`;
  }

  onClick() {
    this.toggleClass("wide");
  }
}

export default class GridApp extends App {
  static title = "Grid spans";
  static subTitle = "click a tile to change its width";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Grid(
      new Tile("", { id: "A", classes: "wide tall" }),
      new Tile("", { id: "B" }),
      new Tile("", { id: "C", classes: "tall" }),
      new Tile("", { id: "D" }),
      new Tile("", { id: "E" }),
      new Tile("", { id: "F", classes: "wide" }),
      new Tile("", { id: "G" }),
    );
    yield new Footer();
  }
}
