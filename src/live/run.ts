import type { BaseApp } from "../framework/app/base-app.ts";
import type { Driver, DriverListener } from "../framework/host/driver.ts";
import type { FileSystem } from "../framework/host/file-system.ts";
import type { Host } from "../framework/host/host.ts";
import type { CompileCache } from "./loader/compile.ts";
import { runEntry } from "./loader/entry.ts";
import type { PackageOptions } from "./loader/packages.ts";
import { Program } from "./loader/program.ts";
import { Handover } from "./reload/handover.ts";
import { Tracker } from "./reload/tracker.ts";
import { RunFiles } from "./run-files.ts";

export interface RunOptions extends PackageOptions {
  readonly host: Omit<Host, "files" | "onError">;
  readonly entry: string;
  readonly cache: CompileCache;
  /** Whether the edit of a file that the app reads as data should reload it. */
  readonly followsData: boolean;
  readonly onApp: ((app: BaseApp) => void) | undefined;
  /** Gets what goes wrong once the run is shown. */
  readonly onError: (error: unknown, run: Run) => void;
}

/** Enough for an async `onMount` that awaits only the framework. No timer or input can come between microtasks. */
const MICROTASKS_PER_SETTLING = 24;
const MOST_SETTLINGS = 8;

export const isStylesheet = (path: string): boolean => /\.t?css$/i.test(path);

/** One version of the user's app. It starts out of sight, so that it can fail without a trace, and is then shown. */
export class Run {
  readonly program: Program;
  /** What the loader read, and what the app read. */
  readonly code: RunFiles;
  readonly data: RunFiles;
  app: BaseApp | undefined;
  /** Where the terminal's input should go while it is shown. */
  listener: DriverListener | undefined;
  readonly #options: RunOptions;
  #tracker: Tracker | undefined;
  #stage: "hidden" | "shown" | "ended" = "hidden";
  #output: string[] = [];
  #errors: unknown[] = [];

  constructor(files: FileSystem, options: RunOptions) {
    this.#options = options;
    this.code = new RunFiles(files, () => true);
    this.data = new RunFiles(files, (path) => options.followsData || isStylesheet(path));
    this.program = new Program(this.code, { ...options, onError: (error) => this.#report(error) });
  }

  get tracker(): Tracker | undefined {
    return this.#tracker;
  }

  /** Starts the app out of sight, with the state of `previous` if given. It throws if that fails. */
  async start(previous: Run | undefined): Promise<Handover | undefined> {
    const { program } = this;
    const create = runEntry(program, this.#options.entry);
    const tracker = new Tracker(program.declarations);
    this.#tracker = tracker;
    const handover = previous ? previous.#handOver(program, tracker) : undefined;
    const app = create();
    this.app = app;
    app.addObserver(tracker);
    const stopHandover = handover && app.addObserver(handover);
    this.#options.onApp?.(app);
    const onError = (error: unknown): void => this.#report(error);
    app.startOn({ ...this.#options.host, driver: this.#driver(), files: this.data, onError });
    await this.#settle(app);
    if (!app.isRunning) return handover;
    tracker.noteBaselines(app);
    await handover?.finish(app, () => this.#settle(app));
    stopHandover?.();
    tracker.hasStarted = true;
    if (handover) await this.#settle(app);
    return handover;
  }

  /** Gives it the terminal, and paints it in one write. */
  show(): void {
    const output = this.#output.splice(0);
    this.#stage = "shown";
    if (output.length === 1) this.#options.host.driver.write(output[0]);
    else {
      this.app?._runtime?.repaintAll();
      this.app?.flushFrame();
    }
  }

  /** While it is paused, it gets no keys and no mouse, and its timers wait. It still paints. */
  get isPaused(): boolean {
    return this.program.scope.pause.isOn;
  }

  set isPaused(isPaused: boolean) {
    if (this.app?._runtime) this.app._runtime.pause.isOn = isPaused;
    this.program.scope.pause.isOn = isPaused;
  }

  end(): void {
    this.#stage = "ended";
    this.app?.shutDown();
    this.program.close();
  }

  #handOver(program: Program, tracker: Tracker): Handover | undefined {
    if (!this.app?.isRunning || !this.#tracker) return undefined;
    return new Handover(this.app, { program: this.program, tracker: this.#tracker }, { program, tracker });
  }

  async #settle(app: BaseApp): Promise<void> {
    for (let round = 0; round < MOST_SETTLINGS && this.#errors.length === 0; round++) {
      app.flushFrame();
      for (let hop = 0; hop < MICROTASKS_PER_SETTLING; hop++) await undefined;
      if (app._runtime?.isIdle) break;
    }
    if (this.#errors.length > 0) throw this.#errors[0];
  }

  #report(error: unknown): void {
    if (this.#stage === "hidden") this.#errors.push(error);
    else if (this.#stage === "shown") this.#options.onError(error, this);
  }

  #driver(): Driver {
    const { driver } = this.#options.host;
    return {
      get size(): Driver["size"] {
        return driver.size;
      },
      colorDepth: driver.colorDepth,
      write: (data) => {
        if (this.#stage === "shown") driver.write(data);
        else if (this.#stage === "hidden") this.#output.push(data);
      },
      setPointerShape: (shape) => this.#stage === "shown" && driver.setPointerShape?.(shape),
      listen: (listener) => {
        this.listener = listener;
        return () => {
          this.listener = undefined;
        };
      },
    };
  }
}
