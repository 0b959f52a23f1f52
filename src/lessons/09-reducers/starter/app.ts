import { App, Footer, Static } from "cellwork";
import { useReducer } from "cellwork/state";
import { reducer } from "./order.ts";

class OrderPad extends Static {
  static canFocus = true;
  static bindings = [
    { key: "t", action: "add('Tea')", description: "Tea" },
    {
      key: "c",
      action: "add('Coffee')",
      description: "Coffee",
    },
    {
      key: "r",
      action: "remove('Tea')",
      description: "Remove a tea",
    },
    { key: "x", action: "clear", description: "Clear" },
  ];
  order = useReducer(this, reducer, {});

  render() {
    const lines = Object.entries(this.order.value).map(
      ([drink, count]) => `${count} × ${drink}`,
    );
    return lines.join("\n") || "Nothing ordered";
  }

  actionAdd(drink: string) {
    this.order.dispatch({ type: "add", drink });
  }

  actionRemove(drink: string) {
    this.order.dispatch({ type: "remove", drink });
  }

  actionClear() {
    this.order.dispatch({ type: "clear" });
  }
}

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new OrderPad();
    yield new Footer();
  }
}
