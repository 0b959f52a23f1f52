import { App, Footer, Static } from "cellwork";
import { useState } from "cellwork/state";

const PRICES: Record<string, number> = {
  Tea: 2,
  Coffee: 3,
};

class Bill extends Static {
  static canFocus = true;
  static bindings = [
    { key: "t", action: "add('Tea')", description: "Tea" },
    {
      key: "c",
      action: "add('Coffee')",
      description: "Coffee",
    },
    { key: "u", action: "undo", description: "Undo" },
  ];
  drinks = useState<string[]>(this, []);

  render() {
    const lines = this.drinks.value.map(
      (drink) => `${drink} $${PRICES[drink]}`,
    );
    return ["[b]Total: $0[/]", "", ...lines].join("\n");
  }

  actionAdd(drink: string) {
    this.drinks.set((drinks) => [...drinks, drink]);
  }

  actionUndo() {
    this.drinks.set((drinks) => drinks.slice(0, -1));
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new Bill();
    yield new Footer();
  }
}
