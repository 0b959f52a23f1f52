import { App, Footer, Static, sleep } from "cellwork";

const SECONDS: Record<string, number> = {
  Tea: 3,
  Coffee: 1,
};

export default class CafeApp extends App {
  static cssPath = "app.tcss";
  static bindings = [
    {
      key: "t",
      action: "order('Tea')",
      description: "Tea",
    },
    {
      key: "c",
      action: "order('Coffee')",
      description: "Coffee",
    },
  ];

  async brew(drink: string) {
    this.show(`Brewing ${drink}…`);
    await sleep(SECONDS[drink]);
    this.show(`${drink} is ready`);
  }

  *compose() {
    yield new Static("The kettle is on", { id: "machine" });
    yield new Footer();
  }

  actionOrder(drink: string) {
    this.brew(drink);
  }

  show(text: string): void {
    this.queryOne("#machine", Static).update(text);
  }
}
