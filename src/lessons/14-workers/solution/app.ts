import { App, Footer, Static, sleep, work } from "cellwork";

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
    {
      key: "escape",
      action: "cancel",
      description: "Cancel",
    },
  ];

  brew = work(
    this,
    async (signal, drink: string) => {
      this.show(`Brewing ${drink}…`);
      await sleep(SECONDS[drink], signal);
      this.show(`${drink} is ready`);
    },
    { exclusive: true },
  );

  *compose() {
    yield new Static("The kettle is on", { id: "machine" });
    yield new Footer();
  }

  actionOrder(drink: string) {
    this.brew(drink);
  }

  actionCancel() {
    this.workers.cancelAll();
    this.show("Cancelled");
  }

  show(text: string): void {
    this.queryOne("#machine", Static).update(text);
  }
}
