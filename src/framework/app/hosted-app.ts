import { batch } from "@preact/signals-core";
import { Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import type { Clock } from "../host/clock.ts";
import { type FileSystem, MemoryFileSystem } from "../host/file-system.ts";
import type { Host } from "../host/host.ts";
import type { CellBuffer } from "../paint/cell-buffer.ts";
import { WorkerCancelled } from "../workers/errors.ts";
import { adoptFields } from "./adopt-fields.ts";
import { DomNode } from "./dom-node.ts";
import { Ready } from "./events.ts";
import { Phase } from "./message-pump.ts";
import type { AppObserver } from "./observer.ts";
import { runningApps } from "./running-apps.ts";
import { Runtime } from "./runtime.ts";
import { unmount } from "./tree.ts";

/**
 * The life of an app on its host: starting, errors, frames and the end. What hosts call has names that an app is
 * unlikely to want for its own methods, as it would `start` and `stop`.
 */
export abstract class HostedApp<Result> extends DomNode {
  /** What was given to `exit`. */
  returnValue: Result | undefined;
  /** What was given to `exit` as the exit status of `cellwork run`. */
  returnCode: number = 0;
  /** @internal */
  _exitMessage: string | undefined;
  /** Settles when the app has ended: with what was given to `exit`, or with the error that ended it. */
  readonly exited: Promise<Result | undefined>;
  readonly #observers = new Set<AppObserver>();
  #settle: { resolve(result: Result | undefined): void; reject(error: unknown): void } | undefined;
  #startErrors: unknown[] | undefined;

  constructor() {
    super();
    this.exited = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
    // Whoever cares awaits it; that nobody does is no fault.
    this.exited.catch(() => undefined);
  }

  /** Whether it has started and not yet ended. */
  get isRunning(): boolean {
    return this._phase !== Phase.detached;
  }

  /** The terminal's size. */
  get size(): Size {
    return this._runtime?.viewport ?? Size.zero;
  }

  /** The whole terminal. */
  get region(): Region {
    return new Region(0, 0, this.size.width, this.size.height);
  }

  /** The app's source of time. Tests replace it, so prefer it to `Date.now()`. */
  get clock(): Clock {
    return this._running.clock;
  }

  /** The files that the app can read: its folder, or in the playground the project. */
  get files(): FileSystem {
    return this._running.host.files ?? new MemoryFileSystem();
  }

  /** False in tests: animations jump to their end, and cursors do not blink. */
  get animationsEnabled(): boolean {
    return this._runtime?.animator.enabled ?? false;
  }

  /** The cells as last painted. */
  get screenBuffer(): CellBuffer {
    return this._running.frames.compositor.buffer;
  }

  /** Mounts the app and paints its first frame. If anything goes wrong up to there, it ends and throws. */
  startOn(host: Host): void {
    if (this._runtime) throw new Error("An app runs once. Create another instance to run it again.");
    const errors: unknown[] = [];
    this.#startErrors = errors;
    adoptFields(this);
    const runtime = new Runtime(this.app, host, this.#observers, (error) => this.#report(error));
    runningApps.add(this.app);
    runtime.guard(() => runtime.frames.whileMounting(() => this._mount(runtime)));
    if (errors.length === 0) runtime.turn(true);
    this.#startErrors = undefined;
    if (errors.length > 0) {
      this.#end(() => this.#settle?.reject(errors[0]));
      throw errors[0];
    }
    if (!this.isRunning) return;
    runtime.listen();
    this.postMessage(new Ready());
  }

  /** Starts the app, and resolves with what it gives to `exit`. */
  async run(host: Host): Promise<Result | undefined> {
    this.startOn(host);
    return this.exited;
  }

  /** Ends the app once the current handler has returned. In a real terminal, `message` is printed afterwards. */
  exit(result?: Result, options: { readonly returnCode?: number; readonly message?: string } = {}): void {
    this.returnValue = result;
    this.returnCode = options.returnCode ?? 0;
    this._exitMessage = options.message;
    this.callLater(() => this.shutDown());
  }

  /** Ends the app at once: every widget is unmounted, and all timers and workers stop. */
  shutDown(): void {
    this.#end(() => this.#settle?.resolve(this.returnValue));
  }

  /** Handles all waiting input and messages and paints, now instead of at the next frame. */
  flushFrame(): void {
    this._runtime?.turn(true);
  }

  /** Lets a tool watch the app from outside, and returns what stops it. */
  addObserver(observer: AppObserver): () => void {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
  }

  /** Paints nothing until `change`, which may be async, is done. Watchers of state see its changes together. */
  batchUpdate<T>(change: () => T): T {
    const runtime = this._running;
    const finish = (): void => {
      runtime.batches--;
      runtime.wake();
    };
    runtime.batches++;
    let result: T | undefined;
    try {
      result = batch(change);
      return result;
    } finally {
      if (result instanceof Promise) result.then(finish, finish);
      else finish();
    }
  }

  /** @internal */
  _restyled(): void {
    this._runtime?.frames.sceneChanged();
  }

  /** @internal */
  get _running(): Runtime {
    if (this._runtime) return this._runtime;
    throw new Error("The app is not running yet. Do this in onMount or later.");
  }

  /** @internal Builds the tree, up to and including the app's `Mount`. */
  abstract _mount(runtime: Runtime): void;

  #report(error: unknown): void {
    if (error instanceof WorkerCancelled) return;
    const onError = this._runtime?.host.onError;
    if (this.#startErrors) this.#startErrors.push(error);
    else if (onError) onError(error);
    else {
      this.#settle?.reject(error);
      this.shutDown();
    }
  }

  #end(settle: () => void): void {
    const runtime = this._runtime;
    if (runtime && !runtime.isStopped) {
      runtime.stop();
      unmount(this);
    }
    runningApps.delete(this.app);
    settle();
  }
}
