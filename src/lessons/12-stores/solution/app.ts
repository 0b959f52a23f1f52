import {
  App,
  Button,
  Horizontal,
  Static,
  Vertical,
  VerticalGroup,
} from "cellwork";
import { createStore } from "cellwork/state";

type Action = { type: "add" } | { type: "pay" };

function reducer(cups: number, action: Action): number {
  return action.type === "add" ? cups + 1 : 0;
}

const Cups = createStore(reducer, 0);

class Bill extends Static {
  cups = Cups.use(this);

  render() {
    return `Cups: [b]${this.cups.value}[/]`;
  }
}

class Waiter extends VerticalGroup {
  cups = Cups.use(this);

  *compose() {
    yield new Button("Add a cup", {
      id: "add",
      variant: "primary",
    });
    yield new Button("Pay", { id: "pay" });
  }

  onButtonPressed({ button }: Button.Pressed) {
    this.cups.dispatch({
      type: button.id === "add" ? "add" : "pay",
    });
  }
}

class CafeTable extends Vertical {
  onMount() {
    this.borderTitle = this.name;
  }

  *compose() {
    yield Cups.provider(new Bill(), new Waiter());
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new Horizontal(
      new CafeTable({ name: "Window" }),
      new CafeTable({ name: "Garden" }),
    );
  }
}
