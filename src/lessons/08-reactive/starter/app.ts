import { App, Footer, Static } from "cellwork";

class SugarBowl extends Static {
  static canFocus = true;
  static bindings = [
    { key: "up", action: "add(1)", description: "More" },
    { key: "down", action: "add(-1)", description: "Less" },
  ];
  sugar = 1;

  render() {
    return `Spoons of sugar: [b]${this.sugar}[/]`;
  }

  actionAdd(spoons: number) {
    this.sugar += spoons;
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new SugarBowl();
    yield new Footer();
  }
}
