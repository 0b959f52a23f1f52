import {
  App,
  Button,
  Checkbox,
  Content,
  Footer,
  Header,
  Horizontal,
  Input,
  Static,
  Vertical,
  VerticalScroll,
} from "cellwork";
import { useDerived, useEffect } from "cellwork/state";
import { todos } from "./todos.ts";

class TodoList extends VerticalScroll {
  static canFocus = false;
  todos = todos.use(this);
  ids = useDerived(this, this.todos, (list) => list.map(({ id }) => id));

  constructor() {
    super();
    // Ticking an item leaves the ids equal, so only adding and clearing rebuild the list.
    useEffect(this, [this.ids], () => void this.recompose());
  }

  *compose() {
    for (const { id, text, done } of this.todos.value) {
      yield new Checkbox(new Content(text), {
        id: `todo-${id}`,
        name: String(id),
        value: done,
        compact: true,
      });
    }
  }

  onCheckboxChanged({ checkbox, value }: Checkbox.Changed) {
    this.todos.dispatch({
      type: "mark",
      id: Number(checkbox.name),
      done: value,
    });
  }
}

class Summary extends Static {
  todos = todos.use(this);
  done = useDerived(
    this,
    this.todos,
    (list) => list.filter(({ done }) => done).length,
  );
  left = useDerived(
    this,
    this.todos,
    (list) => list.filter(({ done }) => !done).length,
  );

  render() {
    return `[b $text-warning]${this.left.value}[/] left · [b $text-success]${this.done.value}[/] done`;
  }
}

class Board extends Vertical {
  todos = todos.use(this);

  *compose() {
    yield new Input("", { placeholder: "Type a task and press Enter" });
    yield new TodoList();
    yield new Horizontal(
      new Summary(),
      new Button("Clear done", { compact: true }),
    );
  }

  onInputSubmitted({ input, value }: Input.Submitted) {
    if (value.trim()) this.todos.dispatch({ type: "add", text: value.trim() });
    input.value = "";
  }

  onButtonPressed() {
    this.todos.dispatch({ type: "clear" });
  }
}

export default class TodoApp extends App {
  static title = "Todo list";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield todos.provider(new Board());
    yield new Footer();
  }
}
