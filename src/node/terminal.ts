import { type Driver, type DriverListener, ENTER_APP_MODE, LEAVE_APP_MODE } from "../framework/host/driver.ts";
import type { ColorDepth } from "../framework/paint/sgr.ts";
import { colorDepthOf } from "./color-depth.ts";
import { holdOutput } from "./held-output.ts";

/** Thrown when an app is started with its input or output redirected. */
export class NoTerminalError extends Error {
  override name = "NoTerminalError";

  constructor(stream: "input" | "output") {
    super(
      `This app needs a terminal, but its standard ${stream} is not one. Run it in a terminal, without a pipe or a redirection. To drive it from code, use runTest from "cellwork/testing".`,
    );
  }
}

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** The process's own terminal. From its creation to `close` it is in app mode, and it leaves that however the process ends. */
export class Terminal implements Driver {
  readonly colorDepth: ColorDepth = colorDepthOf(process.env);
  readonly #write: (data: string) => unknown = process.stdout.write.bind(process.stdout);
  readonly #listeners = new Set<DriverListener>();
  readonly #undos: (() => unknown)[] = [];
  readonly #releaseOutput: () => string;
  #isOpen: boolean = true;

  /** `onInterrupt` should stop the app: it is called when a signal or the loss of the terminal ends the process. */
  constructor(onInterrupt: () => void) {
    const { stdin, stdout } = process;
    if (!stdin.isTTY || !stdout.isTTY) throw new NoTerminalError(stdout.isTTY ? "input" : "output");
    const end = (signal: NodeJS.Signals): void => {
      try {
        onInterrupt();
      } finally {
        this.close();
        // With no handler left, this ends the process in the way that its parent expects of the signal.
        if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
      }
    };
    this.#on(stdin.setEncoding("utf8"), "data", (data: string) => this.#tell((listener) => listener.input(data)));
    this.#on(stdout, "resize", () => this.#resized());
    for (const signal of ENDING_SIGNALS) this.#on(process, signal, () => end(signal));
    for (const stream of [stdin, stdout]) this.#on(stream, "error", () => end("SIGHUP"));
    this.#on(stdin, "end", () => end("SIGHUP"));
    this.#on(process, "exit", () => this.close());
    this.#on(process, "uncaughtExceptionMonitor", () => {
      if (process.listenerCount("uncaughtException") === 0) this.close();
    });
    if (process.platform !== "win32") {
      this.#on(process, "SIGTSTP", () => {
        this.#setAppMode(false);
        process.kill(process.pid, "SIGSTOP");
      });
      this.#on(process, "SIGCONT", () => {
        this.#setAppMode(true);
        this.#resized();
      });
    }
    this.#setAppMode(true);
    stdin.resume();
    this.#releaseOutput = holdOutput();
  }

  /** A pseudo-terminal that was never given a size reports none. */
  get size(): Driver["size"] {
    const { stdout, env } = process;
    return { width: stdout.columns || Number(env.COLUMNS) || 80, height: stdout.rows || Number(env.LINES) || 24 };
  }

  write(data: string): void {
    if (this.#isOpen) this.#write(data);
  }

  listen(listener: DriverListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Gives the terminal back as it was, and prints what was logged meanwhile. */
  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const held = this.#releaseOutput();
    this.#setAppMode(false);
    process.stdin.pause();
    for (const undo of this.#undos.splice(0)) undo();
    if (held) this.#write(held);
  }

  #setAppMode(isOn: boolean): void {
    try {
      if (isOn) process.stdin.setRawMode(true);
      this.#write(isOn ? ENTER_APP_MODE : LEAVE_APP_MODE);
      if (!isOn) process.stdin.setRawMode(false);
    } catch {
      // The terminal's window was closed, so there is nothing to restore.
    }
  }

  #on(emitter: NodeJS.EventEmitter, event: string, handler: (data: string) => void): void {
    emitter.on(event, handler);
    this.#undos.push(() => emitter.off(event, handler));
  }

  #resized(): void {
    this.#tell((listener) => listener.resize(this.size.width, this.size.height));
  }

  #tell(call: (listener: DriverListener) => void): void {
    for (const listener of [...this.#listeners]) call(listener);
  }
}
