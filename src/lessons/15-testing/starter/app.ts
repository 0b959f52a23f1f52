import {
  App,
  Button,
  Footer,
  reactive,
  Static,
} from "cellwork";

export default class CafeApp extends App {
  static cssPath = "app.tcss";
  static bindings = [
    { key: "s", action: "stamp", description: "Stamp" },
  ];
  stamps = reactive(this, 0, {
    watch: (stamps) => this.show(stamps),
  });

  *compose() {
    yield new Static("", { id: "card" });
    yield new Button("Redeem", {
      id: "redeem",
      variant: "success",
    });
    yield new Footer();
  }

  actionStamp() {
    if (this.stamps.value < 3) this.stamps.value += 1;
  }

  onButtonPressed() {
    this.stamps.value = 0;
  }

  show(stamps: number): void {
    this.queryOne("#card", Static).update(
      `Stamps: ${stamps}`,
    );
    this.queryOne(Button).disabled = stamps < 3;
  }
}
