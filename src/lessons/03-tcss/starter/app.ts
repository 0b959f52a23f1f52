import { App, Static, VerticalGroup } from "cellwork";

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new VerticalGroup(
      { id: "menu" },
      new Static("Our menu", { id: "title" }),
      new Static("Tea ................. $2", {
        classes: "drink",
      }),
      new Static("Coffee .............. $3", {
        classes: "drink",
      }),
      new Static("Cocoa ............... $4", {
        classes: "drink sold-out",
      }),
    );
  }
}
