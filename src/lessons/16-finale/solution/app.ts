import {
  App,
  Button,
  Footer,
  Header,
  Horizontal,
  Static,
  Vertical,
} from "cellwork";
import {
  useDerived,
  useEffect,
  useState,
} from "cellwork/state";
import { Order, PRICES, totalOf } from "./order.ts";
import { Pay } from "./pay.ts";

class Receipt extends Static {
  order = Order.use(this);
  total = useDerived(this, this.order, totalOf);

  render() {
    const lines = this.order.value.map(
      (drink) => `${drink.padEnd(12)} $${PRICES[drink]}`,
    );
    return [
      `[b $accent]Total: $${this.total.value}[/]`,
      "",
      ...lines,
    ].join("\n");
  }
}

export default class CafeApp extends App {
  static title = "Cell Café";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "u", action: "undo", description: "Undo" },
    { key: "p", action: "pay", description: "Pay" },
  ];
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

  onButtonPressed({ button }: Button.Pressed) {
    if (button.name)
      this.order.dispatch({
        type: "add",
        drink: button.name,
      });
  }

  actionUndo() {
    this.order.dispatch({ type: "undo" });
  }

  async actionPay() {
    const total = totalOf(this.order.value);
    if (total === 0) return;
    if (await this.pushScreenWait(new Pay(total))) {
      this.takings.set((sum) => sum + total);
      this.order.dispatch({ type: "clear" });
    }
  }
}
