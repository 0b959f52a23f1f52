import {
  App,
  Digits,
  Footer,
  Header,
  Horizontal,
  Option,
  OptionList,
  Static,
  Table,
  Vertical,
} from "cellwork";
import { useDerived, useEffect } from "cellwork/state";
import { CartStore, PRICES } from "./cart.ts";

const money = (cents: number) => (cents / 100).toFixed(2);

class Menu extends OptionList {
  cart = CartStore.use(this);

  onMount() {
    this.borderTitle = "Menu";
    this.borderSubtitle = "Click or Enter to order";
  }

  onOptionListOptionSelected({ option }: OptionList.OptionSelected) {
    if (option.id) this.cart.dispatch({ type: "add", item: option.id });
  }
}

class Receipt extends Static {
  cart = CartStore.use(this);

  render() {
    const lines = Object.entries(this.cart.value);
    if (lines.length === 0) return "[$text-muted]Nothing ordered yet.";
    const table = Table.grid({ expand: true })
      .addColumn()
      .addColumn("", { justify: "right" });
    for (const [item, count] of lines)
      table.addRow(`${count} × ${item}`, money(count * PRICES[item]));
    return table;
  }
}

class Total extends Digits {
  cart = CartStore.use(this);
  cents = useDerived(this, this.cart, (cart) =>
    Object.entries(cart).reduce(
      (sum, [item, count]) => sum + count * PRICES[item],
      0,
    ),
  );

  constructor() {
    super();
    useEffect(
      this,
      this.cents,
      (_old, cents) => this.update(`€${money(cents)}`),
      {
        init: true,
      },
    );
  }
}

export default class CafeApp extends App {
  static title = "Café";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "c", action: "clear", description: "Clear the order" },
  ];

  // Every widget of the app can now use this store.
  cart = CartStore.provide(this);

  *compose() {
    const options = Object.entries(PRICES).map(
      ([item, cents]) =>
        new Option(`${item.padEnd(20)}${money(cents)}`, { id: item }),
    );
    yield new Header();
    yield new Horizontal(
      new Menu(options),
      new Vertical(new Receipt(), new Total()),
    );
    yield new Footer();
  }

  actionClear() {
    this.cart.dispatch({ type: "clear" });
  }
}
