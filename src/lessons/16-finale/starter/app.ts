import {
  App,
  Button,
  Footer,
  Header,
  Horizontal,
  Static,
  Vertical,
} from "cellwork";
import { useEffect, useState } from "cellwork/state";
import { Order, PRICES } from "./order.ts";

class Receipt extends Static {
  order = Order.use(this);

  render() {
    const lines = this.order.value.map(
      (drink) => `${drink.padEnd(12)} $${PRICES[drink]}`,
    );
    return ["[b $accent]Total: $0[/]", "", ...lines].join(
      "\n",
    );
  }
}

export default class CafeApp extends App {
  static title = "Cell Café";
  static cssPath = "app.tcss";
  order = Order.provide(this);
  takings = useState(this, 0);

  *compose() {
    const buttons = Object.keys(PRICES).map(
      (drink) => new Button(drink, { name: drink }),
    );
    yield new Header();
    yield new Horizontal(
      new Vertical({ id: "menu" }, ...buttons),
      new Receipt(),
    );
    yield new Footer();
  }

  onMount() {
    const showTakings = () => {
      this.subTitle = `Takings: $${this.takings.value}`;
    };
    useEffect(this, [this.takings], showTakings, {
      init: true,
    });
  }
}
