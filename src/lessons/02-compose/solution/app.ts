import { App, Footer, Header, Static } from "cellwork";

const MENU = [
  { name: "Tea", price: 2 },
  { name: "Coffee", price: 3 },
  { name: "Cocoa", price: 4 },
  { name: "Lemonade", price: 5 },
];

export default class CafeApp extends App {
  static title = "Cell Café";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Static(
      `Today we have ${MENU.length} drinks`,
      { id: "intro" },
    );
    for (const { name, price } of MENU) {
      yield new Static(`${name} $${price}`);
    }
    yield new Footer();
  }
}
