import {
  App,
  Digits,
  Footer,
  Grid,
  Header,
  Label,
  ProgressBar,
  reactive,
  Sparkline,
  type Widget,
} from "cellwork";
import { firstSamples, nextSample, type Sample } from "./simulation.ts";

const FIGURES = {
  requests: "Requests/s",
  latency: "Latency, ms",
  errors: "Errors/min",
};
const LOADS = { cpu: "CPU", memory: "Memory", disk: "Disk" };

function card(title: string, widget: Widget) {
  widget.borderTitle = title;
  return widget.addClass("card");
}

export default class DashboardApp extends App {
  static title = "Dashboard";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "space", action: "pause", description: "Pause or resume" },
  ];

  samples = reactive(this, firstSamples(72), {
    watch: (samples) => this.show(samples),
  });
  paused = reactive(this, false, {
    watch: (paused) => {
      this.subTitle = paused ? "simulated data, paused" : "simulated data";
    },
  });

  *compose() {
    const bars = Object.entries(LOADS).flatMap(([id, name]) => [
      new Label(name),
      new ProgressBar({ id, total: 100, showEta: false }),
    ]);
    yield new Header();
    yield new Grid(
      { id: "cards" },
      ...Object.entries(FIGURES).map(([id, name]) =>
        card(name, new Digits({ id })),
      ),
      card("Traffic (simulated)", new Sparkline()),
      card("Load (simulated)", new Grid({ id: "loads" }, ...bars)),
    );
    yield new Footer();
  }

  onMount() {
    this.setInterval(0.5, () => {
      if (this.paused.value) return;
      const samples = this.samples.value;
      this.samples.value = [
        ...samples.slice(1),
        nextSample(samples[samples.length - 1]),
      ];
    });
  }

  actionPause() {
    this.paused.value = !this.paused.value;
  }

  show(samples: Sample[]) {
    this.queryOne(Sparkline).data = samples.map(({ requests }) => requests);
    for (const [id, value] of Object.entries(samples[samples.length - 1])) {
      if (id in FIGURES) this.queryOne(`#${id}`, Digits).update(value);
      else this.queryOne(`#${id}`, ProgressBar).progress = value;
    }
  }
}
