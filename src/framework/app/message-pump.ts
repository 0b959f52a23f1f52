import type { ChangeEffects, Start, StateCell, StateChange, StateOwner } from "../reactivity/cell.ts";
import { follow, type Readable, type Watcher } from "../reactivity/reactive.ts";
import { matches } from "../tcss/match.ts";
import { parseSelectors, type Selector } from "../tcss/selector.ts";
import type { ContentText } from "../text/content.ts";
import type { ThreadContext, ThreadOptions } from "../workers/thread.ts";
import { type AsyncWorkerOptions, startWorker } from "../workers/work.ts";
import type { Worker } from "../workers/worker.ts";
import type { WorkerManager } from "../workers/worker-manager.ts";
import { type ClassInfo, classInfo, type NodeClass } from "./class-info.ts";
import { currentApp } from "./current-app.ts";
import type { DomNode } from "./dom-node.ts";
import { createLogger, type Logger } from "./logger.ts";
import { handlerName, type Message, type MessageClass } from "./message.ts";
import type { NotifyOptions } from "./notifications.ts";
import type { Runtime } from "./runtime.ts";
import { Timer, type TimerOptions } from "./timer.ts";

interface Listener {
  readonly type: MessageClass;
  readonly selectors: readonly Selector[] | undefined;
  readonly handler: (message: never) => unknown;
}

/** How far a node is into the tree. */
export const Phase = { detached: 0, attached: 1, mounted: 2 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** The message classes that `prevent` is holding back. */
let prevented: readonly MessageClass[] = [];

/** Offers a member under a name that subclasses often want. Assigning to it hides it, and the framework never reads it. */
function defineService(prototype: MessagePump, name: "log" | "workers", get: (node: MessagePump) => unknown): void {
  Object.defineProperty(prototype, name, {
    get(this: MessagePump): unknown {
      return get(this);
    },
    set(this: MessagePump, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/** Messages, timers and the lifetime of state: the base of widgets and the app. */
export abstract class MessagePump implements StateOwner {
  /** @internal */
  readonly _info: ClassInfo = classInfo(this.constructor as NodeClass);
  /** @internal Set when it first joins a running app, and kept after removal. */
  _runtime: Runtime | undefined;
  /** @internal */
  _phase: Phase = Phase.detached;
  /** Writes to the console, not the screen: `this.log("saved", id)`, `this.log.warning("slow")`. */
  declare log: Logger;
  /** The app's pending and running workers. */
  declare workers: WorkerManager;
  #cells: StateCell[] | undefined;
  #listeners: readonly Listener[] | undefined;
  /** What to start on reaching a phase. Those marked `once` do not start again after a second mount. */
  #starts: { readonly phase: Phase; readonly start: Start; readonly once: boolean }[] | undefined;
  #cleanUps: Set<() => void> | undefined;

  static {
    defineService(MessagePump.prototype, "log", (node) =>
      createLogger((level, values) => node.#withRuntime(({ host }) => host.onLog?.(level, values))),
    );
    defineService(MessagePump.prototype, "workers", (node) => (node as DomNode).app._workers);
  }

  /** Whether it and its children are in the tree of a running app. */
  get isMounted(): boolean {
    return this._phase === Phase.mounted;
  }

  /** Sends a message to this node and then up through its ancestors, after the current handler has returned. */
  postMessage(message: Message): boolean {
    if (prevented.some((type) => message instanceof type)) return false;
    const node = this as MessagePump as DomNode;
    message.sender ??= node;
    message.control ??= node;
    if (this._wasRemoved) return false;
    this._whenAttached((runtime) => runtime.messages.post(node, message));
    return true;
  }

  /** Handles messages of a class, optionally only those from a widget that matches a selector. Returns what stops it. */
  on<M extends Message>(type: MessageClass<M>, handler: (message: M) => unknown): () => void;
  on<M extends Message>(type: MessageClass<M>, selector: string, handler: (message: M) => unknown): () => void;
  on<M extends Message>(
    type: MessageClass<M>,
    second: string | ((message: M) => unknown),
    third?: (message: M) => unknown,
  ): () => void {
    const handler = typeof second === "string" ? third : second;
    if (typeof type !== "function" || typeof handler !== "function") {
      throw new Error(
        'on() takes a message class, an optional selector and a handler: this.on(Button.Pressed, "#ok", handler).',
      );
    }
    const listener = { type, selectors: typeof second === "string" ? parseSelectors(second) : undefined, handler };
    this.#listeners = [...(this.#listeners ?? []), listener];
    return () => {
      this.#listeners = this.#listeners?.filter((other) => other !== listener);
    };
  }

  /** Runs `change` while messages of the given classes are not sent. */
  prevent<T>(types: MessageClass | readonly MessageClass[], change: () => T): T {
    const before = prevented;
    prevented = before.concat(types);
    try {
      return change();
    } finally {
      prevented = before;
    }
  }

  /** Calls back once, after a delay in seconds. */
  setTimer(seconds: number, callback: () => unknown, options: Pick<TimerOptions, "pause"> = {}): Timer {
    return this.setInterval(seconds, callback, { ...options, repeat: 1 });
  }

  /** Calls back again and again, with an interval in seconds. */
  setInterval(seconds: number, callback: () => unknown, options: TimerOptions = {}): Timer {
    const timer = new Timer(seconds, () => this._guard(() => callback.call(this)), options);
    this._whenAttached((runtime) => {
      timer._onEnd = this._addCleanUp(() => timer.stop());
      timer._start(runtime.timerClock);
    });
    return timer;
  }

  /** Calls back after the messages that are now waiting. */
  callLater(callback: () => unknown): void {
    this._whenAttached((runtime) => runtime.messages.enqueue(() => this.#callIfAttached(callback)));
  }

  /** The same as `callLater`. */
  callNext(callback: () => unknown): void {
    this.callLater(callback);
  }

  /** Calls back after the next frame, when sizes and positions are up to date. */
  callAfterRefresh(callback: () => unknown): void {
    this._whenAttached((runtime) => runtime.afterFrame(() => this.#callIfAttached(callback)));
  }

  /** Follows a reactive value of any widget while this one is mounted. With `init`, it also calls back on mount. */
  watch<T>(source: Readable<T> | (() => T), watcher: Watcher<T>, options: { readonly init?: boolean } = {}): void {
    follow(this, typeof source === "function" ? source : () => source.value, watcher, options.init ?? true);
  }

  /** Shows a toast for a few seconds. A string is markup. */
  notify(message: ContentText, options: NotifyOptions = {}): void {
    this.#withRuntime(({ app }) => app.notify(message, options));
  }

  /** Runs an async function without holding up the app. Its signal is aborted on cancel, and when this node is removed. */
  runWorker<Result>(
    task: ((signal: AbortSignal) => Result) | Promise<Result>,
    options?: AsyncWorkerOptions,
  ): Worker<Awaited<Result>>;
  /** Runs a self-contained function in a real thread. `args` and the result are copied. */
  runWorker<Result, Args extends unknown[] = [], Report = unknown>(
    task: (thread: ThreadContext<Report>, ...args: Args) => Result,
    options: ThreadOptions<Report> & { readonly args?: Args },
  ): Worker<Awaited<Result>>;
  runWorker(
    task: ((...args: never[]) => unknown) | Promise<unknown>,
    options: (AsyncWorkerOptions | ThreadOptions<never>) & { readonly args?: readonly unknown[] } = {},
  ): Worker {
    return startWorker(this as MessagePump as DomNode, task, options.args ?? [], options);
  }

  /** @internal Whether it has been in an app and has left it. */
  get _wasRemoved(): boolean {
    return this._phase === Phase.detached && this._runtime !== undefined;
  }

  /** @internal */
  get _hasCells(): boolean {
    return this.#cells !== undefined;
  }

  /** @internal */
  get _cells(): StateCell[] {
    this.#cells ??= [];
    return this.#cells;
  }

  /** @internal */
  abstract _stateChanged(change: StateChange, effects: ChangeEffects): void;

  /** @internal */
  _guard(run: () => unknown): void {
    if (this._runtime) this._runtime.guard(run);
    else run();
  }

  /** @internal */
  _whileAttached(start: Start): void {
    this.#addStart(Phase.attached, start, false);
  }

  /** @internal */
  _whileMounted(start: Start): void {
    this.#addStart(Phase.mounted, start, false);
  }

  /** @internal Runs `run` now or, if it is not in an app, once when it joins one. */
  _whenAttached(run: (runtime: Runtime) => void): void {
    if (this._phase !== Phase.detached) run(this._runtime as Runtime);
    else this.#addStart(Phase.attached, () => void run(this._runtime as Runtime), true);
  }

  /** @internal Registers a clean-up for the next unmount, and returns what withdraws it. */
  _addCleanUp(cleanUp: () => void): () => void {
    this.#cleanUps ??= new Set();
    this.#cleanUps.add(cleanUp);
    return () => this.#cleanUps?.delete(cleanUp);
  }

  /** @internal Moves to a phase, and starts or cleans up what belongs to it. */
  _enter(phase: Phase): void {
    this._phase = phase;
    if (phase === Phase.detached) {
      const cleanUps = this.#cleanUps;
      this.#cleanUps = undefined;
      for (const cleanUp of cleanUps ?? []) this._guard(cleanUp);
    } else if (this.#starts) {
      const due = this.#starts.filter((each) => each.phase === phase);
      this.#starts = this.#starts.filter((each) => each.phase !== phase || !each.once);
      for (const { start } of due) this.#run(start);
    }
  }

  /** @internal Whether sending it a message of this class would call anything. */
  _handles(type: MessageClass): boolean {
    const name = handlerName(type);
    return this.#listeners !== undefined || this._info.handlers(name).length > 0 || Object.hasOwn(this, name);
  }

  /** @internal Calls this node's handlers of a message. */
  _handle(message: Message): void {
    const name = handlerName(message.constructor);
    message._defaultPrevented = false;
    for (const { type, selectors, handler } of this.#listeners ?? []) {
      const isWanted =
        message instanceof type && (!selectors || selectors.some((selector) => matches(selector, message.control)));
      if (isWanted) this._guard(() => handler.call(this, message as never));
    }
    const field: unknown = Object.hasOwn(this, name) && Reflect.get(this, name);
    if (typeof field === "function") this._guard(() => field.call(this, message));
    for (const method of this._info.handlers(name)) {
      if (!message._defaultPrevented) this._guard(() => method.call(this, message));
    }
  }

  /** Unlike `_whenAttached`, this also serves a node that has been removed, or that a running app is creating. */
  #withRuntime(run: (runtime: Runtime) => void): void {
    const runtime = this._runtime ?? currentApp.value?._runtime;
    if (runtime) run(runtime);
    else this._whenAttached(run);
  }

  #addStart(phase: Phase, start: Start, once: boolean): void {
    if (this._phase >= phase) this.#run(start);
    else {
      this.#starts ??= [];
      this.#starts.push({ phase, start, once });
    }
  }

  #run(start: Start): void {
    const cleanUp = start();
    if (cleanUp) this._addCleanUp(cleanUp);
  }

  #callIfAttached(callback: () => unknown): void {
    if (this._phase !== Phase.detached) this._guard(() => callback.call(this));
  }
}
