import {
  App,
  Button,
  Footer,
  Grid,
  Label,
  ModalScreen,
  reactive,
  Static,
} from "cellwork";

export class Confirm extends ModalScreen<boolean> {
  *compose() {
    yield new Grid(
      new Label("Clear the order?"),
      new Button("Yes", { id: "yes", variant: "error" }),
      new Button("No", { id: "no" }),
    );
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";
  static bindings = [
    { key: "t", action: "add", description: "Tea" },
    { key: "x", action: "clear", description: "Clear" },
  ];
  teas = reactive(this, 3, {
    watch: (teas) =>
      this.pad.update(`Teas ordered: [b]${teas}[/]`),
  });
  pad = new Static("", { id: "order" });

  *compose() {
    yield this.pad;
    yield new Footer();
  }

  actionAdd() {
    this.teas.value += 1;
  }

  actionClear() {
    this.teas.value = 0;
  }
}
