import {
  App,
  Button,
  Content,
  Footer,
  Header,
  HorizontalGroup,
  Label,
  ProgressBar,
  reactive,
  Static,
  VerticalGroup,
  type Widget,
  type Worker,
} from "cellwork";
import { countPrimes, download } from "./jobs.ts";

/** Shows one worker. Its state and its progress are reactive. */
class Job extends HorizontalGroup {
  worker = reactive<Worker | undefined>(this, undefined, { transient: true });

  *compose() {
    yield new Label(this.name);
    yield new ProgressBar({ total: 100, showEta: false }).dataBind({
      progress: () => this.worker.value?.progress ?? 0,
    });
    yield new Static("", { classes: "status" });
  }

  onMount() {
    const status = this.queryOne(".status", Static);
    this.watch(
      () => describe(this.worker.value),
      (text) => status.update(text),
      { init: true },
    );
  }
}

function describe(worker?: Worker) {
  switch (worker?.state) {
    case undefined:
      return Content.styled("not started", "$text-muted");
    case "success":
      return Content.styled(String(worker.result), "$text-success");
    case "error":
      return Content.styled(String(worker.error), "$text-error");
    default:
      return Content.styled(String(worker?.state), "$text-warning");
  }
}

function section(title: string, ...jobs: Widget[]) {
  const group = new VerticalGroup(...jobs);
  group.borderTitle = title;
  return group;
}

export default class WorkersApp extends App {
  static title = "Workers";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "d", action: "download", description: "Download" },
    { key: "c", action: "cancel", description: "Cancel the group" },
    { key: "e", action: "fail", description: "Error" },
    { key: "t", action: "count", description: "Thread" },
  ];

  *compose() {
    const files = ["photos.zip", "music.zip", "videos.zip"];
    yield new Header();
    yield section(
      "A group of simulated downloads",
      ...files.map((name) => new Job({ name, classes: "download" })),
    );
    yield section(
      "A worker that throws",
      new Job({ name: "flaky.zip", id: "flaky" }),
    );
    yield section(
      "A thread, which leaves the app free",
      new Job({ name: "2 million", id: "primes" }),
    );
    yield new HorizontalGroup(
      { id: "buttons" },
      new Button("Download", { variant: "primary", action: "app.download" }),
      new Button("Cancel", { action: "app.cancel" }),
      new Button("Error", { variant: "error", action: "app.fail" }),
      new Button("Thread", { variant: "success", action: "app.count" }),
    );
    yield new Footer();
  }

  actionDownload() {
    this.actionCancel();
    this.query<Job>(".download").forEach((job, index) => {
      job.worker.value = this.runWorker(
        (signal) => download(signal, 2 + index * 2),
        {
          group: "downloads",
        },
      );
    });
  }

  actionCancel() {
    this.workers.cancelGroup(this, "downloads");
  }

  actionFail() {
    // Without exitOnError: false, the error would end the app.
    const options = { group: "flaky", exclusive: true, exitOnError: false };
    this.queryOne("#flaky", Job).worker.value = this.runWorker(
      (signal) => download(signal, 2, 60),
      options,
    );
  }

  actionCount() {
    this.queryOne("#primes", Job).worker.value = this.runWorker(countPrimes, {
      thread: true,
      args: [2_000_000],
      group: "primes",
      exclusive: true,
    });
  }
}
