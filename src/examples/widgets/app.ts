import {
  App,
  type Button,
  ContentSwitcher,
  Footer,
  Header,
  ItemGrid,
  VerticalGroup,
} from "cellwork";
import { SAMPLES } from "./samples.ts";

export default class WidgetsApp extends App {
  static title = "All widgets";
  static subTitle = "scroll, click, or press Tab";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "ctrl+l", action: "toggle_dark", description: "Light or dark" },
  ];

  *compose() {
    const cards = Object.entries(SAMPLES).map(([name, make]) => {
      const card = new VerticalGroup({ classes: "card" }, make());
      card.borderTitle = name;
      return card;
    });
    yield new Header();
    yield new ItemGrid({ minColumnWidth: 36 }, ...cards);
    yield new Footer();
  }

  onButtonPressed({ button }: Button.Pressed) {
    this.notify(`You pressed ${button.label}.`, { title: "A toast" });
  }

  actionFlip(side: string) {
    this.queryOne(".card > ContentSwitcher", ContentSwitcher).current = side;
  }
}
