import type { Driver, DriverListener } from "../host/driver.ts";

/** A terminal that exists only in memory. */
export class HeadlessDriver implements Driver {
  #listener: DriverListener | undefined;

  constructor(
    public size: { readonly width: number; readonly height: number },
    /** Gets all that the app writes. */
    readonly write: (data: string) => void = () => undefined,
  ) {}

  listen(listener: DriverListener): () => void {
    this.#listener = listener;
    return () => {
      this.#listener = undefined;
    };
  }

  /** Sends the app bytes, as a terminal would. */
  send(data: string): void {
    this.#listener?.input(data);
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    this.#listener?.resize(width, height);
  }
}
