import {
  App,
  Footer,
  Header,
  Static,
  VerticalGroup,
} from "cellwork";
import {
  ContextProvider,
  createContext,
  useContext,
  useState,
} from "cellwork/state";

const Discount = createContext(0);

class PriceTag extends Static {
  discount = useContext(this, Discount);

  constructor(
    readonly item: string,
    readonly price: number,
  ) {
    super();
  }

  render() {
    return `${this.item} [b]$${this.price - this.discount.value}[/]`;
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
    yield new ContextProvider(
      Discount,
      this.discount,
      drinks,
    );
    yield cakes;
    yield new Footer();
  }

  actionHappyHour() {
    this.discount.set((discount) => 1 - discount);
    this.subTitle = this.discount.value ? "Happy hour" : "";
  }
}
