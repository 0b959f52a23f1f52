import { encodeKey, HeadlessDriver } from "../framework/testing/index.ts";
import type { LocatedError } from "./errors/located-error.ts";
import { LiveSession, type LiveSessionOptions, type UpdateResult } from "./session.ts";

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 0));

/** For tests: a live session on a terminal in memory, with files to edit. */
export class TestSession {
  readonly writes: string[] = [];
  readonly errors: LocatedError[] = [];
  readonly exits: unknown[] = [];
  readonly driver: HeadlessDriver = new HeadlessDriver({ width: 40, height: 10 }, (data) => this.writes.push(data));
  readonly session: LiveSession;

  constructor(
    public files: Record<string, string>,
    options: Partial<LiveSessionOptions> = {},
  ) {
    this.session = new LiveSession({
      host: { driver: this.driver, animations: false, maxFps: Number.POSITIVE_INFINITY },
      onError: (error) => this.errors.push(error),
      onExit: (result) => this.exits.push(result),
      ...options,
    });
  }

  run(): Promise<UpdateResult> {
    return this.session.update(this.files);
  }

  /** Replaces text in a file, and runs the result. */
  edit(before: string, after: string, path: string = "app.ts"): Promise<UpdateResult> {
    if (!this.files[path].includes(before)) throw new Error(`${path} does not hold ${before}`);
    this.files = { ...this.files, [path]: this.files[path].replace(before, after) };
    return this.run();
  }

  /** Reloads after an edit that changes nothing. */
  async touch(): Promise<void> {
    this.files = { ...this.files, "app.ts": `${this.files["app.ts"]} ` };
    const result = await this.run();
    if (result.kind !== "reloaded") throw new Error(`It did not reload: ${JSON.stringify(result)}`);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      this.driver.send(encodeKey(key));
      await nextTask();
      this.session.app?.flushFrame();
    }
  }

  /** The screen's rows, down to the last that shows something. */
  rows(): string[] {
    const rows = this.session.app?.screenBuffer.rows().map((row) => row.trimEnd()) ?? [];
    return rows.slice(0, rows.findLastIndex(Boolean) + 1);
  }
}
