import { App, Container, Static, VerticalScroll } from "cellwork";

export default class DockApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    const lines = Array.from(
      { length: 40 },
      (_, index) => new Static(`Line ${index + 1}`, { classes: "line" }),
    );
    yield new Static("dock: top", { id: "top", classes: "bar" });
    yield new Static("dock: bottom · scroll with the wheel or the arrows", {
      id: "bottom",
      classes: "bar",
    });
    // Docks of one parent overlap in the corners, so the sides get their own.
    yield new Container(
      new Static("dock: left", { id: "left", classes: "bar" }),
      new Static("dock: right", { id: "right", classes: "bar" }),
      new VerticalScroll(...lines),
    );
  }
}
