import {
  App,
  Content,
  Footer,
  Header,
  Horizontal,
  Input,
  OptionList,
  ProgressBar,
} from "cellwork";
import { useDerived, useEffect } from "cellwork/state";
import { LANES, type Task, TaskStore } from "./tasks.ts";

class Lane extends OptionList {
  static bindings = [
    { key: "left", action: "move(-1)", description: "Move back" },
    { key: "right", action: "move(1)", description: "Move on" },
    { key: "x,delete", action: "delete", description: "Delete" },
    { key: "n", action: "app.focus('title')", description: "New" },
    { key: "tab", action: "app.focus_next", description: "Next lane" },
  ];
  store = TaskStore.use(this);
  tasks = useDerived(this, this.store, (tasks) =>
    tasks.filter(({ lane }) => lane === this.lane),
  );

  constructor(readonly lane: number) {
    super({ id: `lane-${lane}` });
    useEffect(this, this.tasks, (_old, tasks) => this.show(tasks), {
      init: true,
    });
  }

  get current(): Task | undefined {
    return this.tasks.value[this.highlighted ?? 0];
  }

  show(tasks: Task[]) {
    const cursor = this.highlighted ?? 0;
    this.borderTitle = `${LANES[this.lane]} · ${tasks.length}`;
    // A null draws a line between two options.
    this.setOptions(tasks.flatMap(({ title }) => [new Content(title), null]));
    this.highlighted = cursor;
  }

  actionMove(step: number) {
    const task = this.current;
    const target = this.app.query(Lane)[this.lane + step];
    if (!task || !target) return;
    this.store.dispatch({ type: "move", id: task.id, lane: target.lane });
    target.focus().highlighted = target.tasks.value.findIndex(
      ({ id }) => id === task.id,
    );
  }

  actionDelete() {
    if (this.current)
      this.store.dispatch({ type: "delete", id: this.current.id });
  }
}

export default class TasksApp extends App {
  static title = "Task tracker";
  static cssPath = "app.tcss";
  tasks = TaskStore.provide(this);

  constructor() {
    super();
    useEffect(this, this.tasks, (_old, tasks) => this.showProgress(tasks), {
      init: true,
    });
  }

  *compose() {
    yield new Header();
    yield new ProgressBar({ showEta: false });
    yield new Horizontal(...LANES.map((_name, lane) => new Lane(lane)));
    yield new Input({
      id: "title",
      placeholder: "Type a new task and press Enter",
    });
    yield new Footer();
  }

  onInputSubmitted({ input, value }: Input.Submitted) {
    if (value.trim()) this.tasks.dispatch({ type: "add", title: value.trim() });
    input.value = "";
    this.queryOne(Lane).focus();
  }

  showProgress(tasks: Task[]) {
    const done = tasks.filter(({ lane }) => lane === LANES.length - 1);
    this.queryOne(ProgressBar).update({
      total: tasks.length,
      progress: done.length,
    });
  }
}
