import type { Driver, DriverListener } from "../../framework/host/driver.ts";
import type { SandboxMessage } from "../protocol.ts";

const MOST_IN_FLIGHT = 2;
/** Past this much waiting output, one full repaint is cheaper than the frames that it replaces. */
const LONGEST_BACKLOG = 16_384;

/** The page's terminal. An app that paints faster than the page can show skips frames instead of queueing them. */
export class PageDriver implements Driver {
  size: Driver["size"] = { width: 80, height: 24 };
  readonly #listeners = new Set<DriverListener>();
  #inFlight: number = 0;
  #backlog: string = "";
  /** A copy to the clipboard is no part of a frame, so a repaint would not bring it back. */
  #waitingCopy: string = "";
  #hasSkipped: boolean = false;
  #isCatchingUp: boolean = false;

  constructor(
    private readonly send: (message: SandboxMessage) => void,
    /** Paints every cell again, and tells whether there was an app to do so. */
    private readonly repaint: () => boolean,
  ) {}

  write(data: string): void {
    if (this.#inFlight < MOST_IN_FLIGHT) {
      this.#inFlight++;
      this.send({ type: "output", data, isBehind: this.#isCatchingUp });
    } else if (data.startsWith("\x1b]52;")) this.#waitingCopy = data;
    else {
      if (this.#backlog.length > LONGEST_BACKLOG) [this.#backlog, this.#hasSkipped] = ["", true];
      this.#backlog += data;
    }
  }

  /** The page has shown one output. */
  painted(): void {
    this.#inFlight = Math.max(0, this.#inFlight - 1);
    const [backlog, copy, hasSkipped] = [this.#backlog, this.#waitingCopy, this.#hasSkipped];
    [this.#backlog, this.#waitingCopy, this.#hasSkipped] = ["", "", false];
    this.#isCatchingUp = true;
    const rest = (hasSkipped && this.repaint() ? "" : backlog) + copy;
    if (rest) this.write(rest);
    this.#isCatchingUp = false;
  }

  setPointerShape(shape: string): void {
    this.send({ type: "pointer", shape });
  }

  listen(listener: DriverListener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  input(data: string): void {
    for (const listener of this.#listeners) listener.input(data);
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    for (const listener of this.#listeners) listener.resize(width, height);
  }
}
