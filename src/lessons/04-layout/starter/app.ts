import { App, Static } from "cellwork";

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    const menu = new Static(
      "[b]Menu[/]\n\nTea\nCoffee\nCocoa",
      { id: "menu", classes: "panel" },
    );
    const order = new Static("[b]Order[/]\n\nNothing yet", {
      id: "order",
      classes: "panel",
    });

    yield menu;
    yield order;
    yield new Static("Open until six", { id: "status" });
  }
}
