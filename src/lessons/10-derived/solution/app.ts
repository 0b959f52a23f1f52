import { App, Footer, Static } from "cellwork";
import {
  useDerived,
  useEffect,
  useState,
} from "cellwork/state";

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
  total = useDerived(this, this.drinks, (drinks) =>
    drinks.reduce((sum, drink) => sum + PRICES[drink], 0),
  );

  onMount() {
    useEffect(this, [this.total], (old, next) => {
      if (old < 10 && next >= 10)
        this.notify("Free cookie!");
    });
  }

  render() {
    const lines = this.drinks.value.map(
      (drink) => `${drink} $${PRICES[drink]}`,
    );
    return [
      `[b]Total: $${this.total.value}[/]`,
      "",
      ...lines,
    ].join("\n");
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
