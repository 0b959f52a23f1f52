import {
  App,
  clamp,
  Footer,
  reactive,
  Static,
} from "cellwork";

class SugarBowl extends Static {
  static canFocus = true;
  static bindings = [
    { key: "up", action: "add(1)", description: "More" },
    { key: "down", action: "add(-1)", description: "Less" },
  ];
  sugar = reactive(this, 1, {
    validate: (n) => clamp(n, 0, 5),
    watch: (n) => this.setClass(n >= 4, "sweet"),
  });

  render() {
    return `Spoons of sugar: [b]${this.sugar.value}[/]`;
  }

  actionAdd(spoons: number) {
    this.sugar.value += spoons;
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new SugarBowl();
    yield new Footer();
  }
}
