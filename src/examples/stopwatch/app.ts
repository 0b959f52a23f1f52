import {
  App,
  Button,
  Digits,
  Footer,
  Header,
  HorizontalGroup,
  reactive,
  VerticalScroll,
} from "cellwork";

/** Milliseconds as 01:23.45. */
function format(time: number) {
  const two = (part: number) => String(Math.floor(part)).padStart(2, "0");
  const minutes = two(time / 60_000);
  return `${minutes}:${two((time / 1000) % 60)}.${two((time / 10) % 100)}`;
}

class Stopwatch extends HorizontalGroup {
  elapsed = reactive(this, 0, {
    watch: (time) => this.queryOne(Digits).update(format(time)),
  });
  running = reactive(this, false, {
    watch: (running) => this.showRunning(running),
  });
  lastTick = 0;

  *compose() {
    yield new Button("Start", { id: "toggle", variant: "success" });
    yield new Digits(format(0));
    yield new Button("Reset", { id: "reset" });
  }

  onMount() {
    this.setInterval(1 / 20, () => this.tick());
  }

  onButtonPressed({ button }: Button.Pressed) {
    this.tick();
    if (button.id === "reset") this.elapsed.value = 0;
    else this.running.value = !this.running.value;
  }

  // Timers can be late, so ask the clock instead of counting ticks.
  tick() {
    const now = this.app.clock.now();
    if (this.running.value) this.elapsed.value += now - this.lastTick;
    this.lastTick = now;
  }

  showRunning(running: boolean) {
    const button = this.queryOne("#toggle", Button);
    button.label = running ? "Stop" : "Start";
    button.variant = running ? "error" : "success";
    this.setClass(running, "running");
    this.lastTick = this.app.clock.now();
  }
}

export default class StopwatchApp extends App {
  static title = "Stopwatch";
  static cssPath = "app.tcss";
  static autoFocus = "#toggle";
  static bindings = [
    { key: "a", action: "add", description: "Add a stopwatch" },
    { key: "r", action: "remove", description: "Remove the last" },
  ];

  *compose() {
    yield new Header();
    yield new VerticalScroll(new Stopwatch(), new Stopwatch(), new Stopwatch());
    yield new Footer();
  }

  actionAdd() {
    const stopwatch = new Stopwatch();
    this.queryOne(VerticalScroll).mount(stopwatch);
    stopwatch.scrollVisible();
  }

  actionRemove() {
    this.query(Stopwatch).at(-1)?.remove();
  }
}
