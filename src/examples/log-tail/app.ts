import {
  App,
  Content,
  Footer,
  Header,
  HorizontalGroup,
  Input,
  RichLog,
  reactive,
  Select,
} from "cellwork";
import { type Entry, LEVELS, simulate } from "./server.ts";

const KEPT = 500;
const COLORS = {
  INFO: "$text-success",
  WARN: "$text-warning",
  ERROR: "$text-error",
};

export default class LogTailApp extends App {
  static title = "Log tail";
  static subTitle = "simulated data";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "ctrl+s", action: "pause", description: "Pause or resume" },
  ];

  count = reactive(this, 30);
  entries = reactive(
    this,
    Array.from({ length: this.count.value }, (_, at) => simulate(at)),
  );
  filter = reactive(this, "", { watch: () => this.showAll() });
  level = reactive(this, 0, { watch: () => this.showAll() });
  paused = reactive(this, false, {
    watch: (paused) => {
      this.queryOne(RichLog).borderSubtitle = paused ? "paused" : "following";
    },
  });

  *compose() {
    yield new Header();
    yield new HorizontalGroup(
      new Input({ placeholder: "Type to filter" }),
      new Select(
        [
          ["All levels", 0],
          ["WARN and up", 1],
          ["ERROR only", 2],
        ],
        { allowBlank: false },
      ),
    );
    yield new RichLog({ maxLines: KEPT, minWidth: 0 });
    yield new Footer();
  }

  onMount() {
    // A log keeps the colours that its lines were written in.
    this.watch(
      () => this.theme,
      () => this.showAll(),
    );
    this.setInterval(0.5, () => {
      if (this.paused.value) return;
      const entry = simulate(this.count.value++);
      this.entries.value = [...this.entries.value, entry].slice(-KEPT);
      this.show(entry);
    });
  }

  onInputChanged({ value }: Input.Changed) {
    this.filter.value = value.toLowerCase();
  }

  onSelectChanged({ value }: Select.Changed<number>) {
    this.level.value = value ?? 0;
  }

  actionPause() {
    this.paused.value = !this.paused.value;
  }

  showAll() {
    this.queryOne(RichLog).clear();
    for (const entry of this.entries.value) this.show(entry);
  }

  show({ time, level, text }: Entry) {
    const line = Content.assemble(
      [`${time} `, "$text-muted"],
      [level.padEnd(6), COLORS[level]],
      new Content(text),
    );
    const at = line.plain.toLowerCase().indexOf(this.filter.value);
    if (at < 0 || LEVELS.indexOf(level) < this.level.value) return;
    this.queryOne(RichLog).write(
      line.stylize("reverse", at, at + this.filter.value.length),
    );
  }
}
