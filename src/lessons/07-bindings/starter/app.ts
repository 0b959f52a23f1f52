import { App, Footer, Static } from "cellwork";

export default class CafeApp extends App {
  static cssPath = "app.tcss";
  static bindings = [
    // Each binding is a key, an action and a description.
    {
      key: "t",
      action: "order('Tea')",
      description: "Tea",
    },
  ];
  drinks: string[] = [];

  *compose() {
    yield new Static("Order: nothing", { id: "order" });
    yield new Footer();
  }

  actionOrder(drink: string) {
    this.drinks.push(drink);
    this.showOrder();
  }

  showOrder() {
    this.queryOne("#order", Static).update(
      `Order: ${this.drinks.join(", ") || "nothing"}`,
    );
  }
}
