import {
  App,
  Footer,
  Header,
  Static,
  VerticalGroup,
} from "cellwork";
import { useState } from "cellwork/state";

class PriceTag extends Static {
  constructor(
    readonly item: string,
    readonly price: number,
  ) {
    super();
  }

  render() {
    return `${this.item} [b]$${this.price}[/]`;
  }
}

class Shelf extends VerticalGroup {
  constructor(
    title: string,
    readonly prices: Record<string, number>,
  ) {
    super();
    this.borderTitle = title;
  }

  *compose() {
    for (const [item, price] of Object.entries(this.prices))
      yield new PriceTag(item, price);
  }
}

export default class CafeApp extends App {
  static title = "Cell Café";
  static cssPath = "app.tcss";
  static bindings = [
    {
      key: "h",
      action: "happy_hour",
      description: "Happy hour",
    },
  ];
  discount = useState(this, 0);

  *compose() {
    const drinks = new Shelf("Drinks", {
      Tea: 2,
      Coffee: 3,
    });
    const cakes = new Shelf("Cakes", {
      Scone: 4,
      Brownie: 5,
    });

    yield new Header();
    yield drinks;
    yield cakes;
    yield new Footer();
  }

  actionHappyHour() {
    this.discount.set((discount) => 1 - discount);
    this.subTitle = this.discount.value ? "Happy hour" : "";
  }
}
