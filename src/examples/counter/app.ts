import { App, Button, Footer, Header, Horizontal, Static } from "cellwork";
import {
  createReducerContext,
  ReducerProvider,
  useReducer,
  useReducerContext,
} from "cellwork/state";
import { type Action, type Count, reducer } from "./reducer.ts";

const CounterContext = createReducerContext<Count, Action>("counter");

class CounterDisplay extends Static {
  // Finds its provider on mount.
  counter = useReducerContext(this, CounterContext);

  // Runs again when what it read changes.
  render() {
    return `Count: [b]${this.counter.value.count}[/]`;
  }
}

export default class CounterApp extends App {
  static cssPath = "app.tcss";
  static bindings = [{ key: "r", action: "reset", description: "Reset" }];
  counter = useReducer(this, reducer, { count: 0 });

  *compose() {
    yield new Header();
    yield new ReducerProvider(
      CounterContext,
      this.counter,
      new CounterDisplay(),
      new Horizontal(
        { id: "row" },
        new Button("Add", { id: "add", variant: "primary" }),
      ),
    );
    yield new Footer();
  }

  onButtonPressed(event: Button.Pressed) {
    if (event.button.id === "add") this.counter.dispatch({ type: "add" });
  }

  actionReset() {
    this.counter.dispatch({ type: "reset" });
  }
}
