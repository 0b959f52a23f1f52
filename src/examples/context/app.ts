import {
  App,
  Button,
  Footer,
  Header,
  Horizontal,
  Static,
  Vertical,
} from "cellwork";
import { ContextProvider, createContext, useContext } from "cellwork/state";

const COLORS = ["tomato", "gold", "springgreen", "deepskyblue", "orchid"];
const ColorContext = createContext(COLORS[0], "color");

/** Gets its colour from the nearest provider, however far up that is. */
class Swatch extends Static {
  color = useContext(this, ColorContext);

  render() {
    return `[${this.color.value}]████[/] ${this.color.value}`;
  }
}

class Room extends Vertical {
  color = useContext(this, ColorContext);

  *compose() {
    yield new Swatch();
    yield new Vertical({ classes: "shelf" }, new Swatch());
    yield new Button("Repaint", { variant: "primary" });
  }

  onButtonPressed() {
    this.color.set(
      (color) => COLORS[(COLORS.indexOf(color) + 1) % COLORS.length],
    );
  }
}

export default class ContextApp extends App {
  static title = "Shared context";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Static(
      "The same widgets, under two providers. Each side shares one colour.",
      { id: "about" },
    );
    yield new Horizontal(
      new ContextProvider(ColorContext, "tomato", new Room()),
      new ContextProvider(ColorContext, "deepskyblue", new Room()),
    );
    yield new Footer();
  }
}
