import { App, Static } from "cellwork";

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new Static("Hello, [b]terminal[/]!");
  }
}
