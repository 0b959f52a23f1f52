import { App, HorizontalGroup, Static } from "cellwork";

interface Drink {
  name: string;
  price: number;
}

const MENU: Drink[] = [
  { name: "Tea", price: 2 },
  { name: "Coffee", price: 3 },
  { name: "Cocoa", price: 4 },
];

class DrinkCard extends Static {
  constructor(readonly drink: Drink) {
    super(drink.name);
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new HorizontalGroup(
      ...MENU.map((drink) => new DrinkCard(drink)),
    );
    yield new Static("Click a card to ask its price", {
      id: "reply",
    });
  }
}
