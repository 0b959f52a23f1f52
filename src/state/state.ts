import { type Signal, signal, untracked } from "@preact/signals-core";
import type { DomNode } from "../framework/app/dom-node.ts";
import { Message } from "../framework/app/message.ts";
import { deepEqual } from "../framework/reactivity/equal.ts";
import type { Readable } from "../framework/reactivity/reactive.ts";
import { observe } from "../framework/reactivity/track.ts";
import { writeGate } from "../framework/reactivity/write-gate.ts";

/** A new value, or a function from the current value to the new one. */
export type Update<T> = T | ((current: T) => T);

/** A name, alone or as `{ name }`. It is what `useEffect` and the inspector know the state by. */
export type NameOption = string | { readonly name?: string };

export const nameOf = (option: NameOption | undefined): string | undefined =>
  typeof option === "string" ? option : option?.name;

/** Sent to a widget when state that it owns, uses or subscribed to has changed. Handle it in `onStateChanged`. */
export class StateChanged<T = unknown> extends Message {
  static override bubble: boolean = false;

  constructor(
    /** The handle that the widget holds: compare it with `===` to tell states apart. */
    readonly state: Readable<T> & { readonly name: string | undefined },
    readonly oldValue: T,
    readonly newValue: T,
  ) {
    super();
  }
}

/** Repaints `widget` and sends it `StateChanged` on each change of `state`. Returns what stops that. */
export function announceChanges<T>(widget: DomNode, state: StateChanged<T>["state"]): () => void {
  return observe(
    () => state.value,
    (next, old) => {
      widget.refresh();
      if (widget._handles(StateChanged)) widget.postMessage(new StateChanged(state, old, next));
    },
  );
}

/**
 * A value that can be watched, and belongs to no widget. A `render` that reads it runs again when it changes.
 *
 * @example
 * const user = new State("Ada");
 * user.watch((old, next) => console.log(`${old} is now ${next}`));
 * user.set("Grace");
 */
export class State<T> implements Readable<T> {
  /** @internal Tells the devtools of each change of a state that has no owner, before anyone else. */
  declare _onRecord: ((old: unknown, next: unknown) => void) | undefined;
  /** @internal The models of the contexts that it is provided as. */
  _models: Set<(value: unknown) => T> | undefined;
  readonly #name: string | undefined;
  readonly #signal: Signal<T>;
  readonly #watchers = new Set<(old: T, next: T) => unknown>();
  readonly #subscribers = new WeakMap<DomNode, () => void>();

  constructor(
    /** The value that it started with. */
    readonly initial: T,
    name?: NameOption,
  ) {
    this.#name = nameOf(name);
    this.#signal = signal(initial);
  }

  get name(): string | undefined {
    return this.#name;
  }

  /** The current value. Assigning to it is the same as `set`. */
  get value(): T {
    return this.#signal.value;
  }

  set value(value: T) {
    this._store(value);
  }

  /** The current value, without following it. */
  peek(): T {
    return this.#signal.peek();
  }

  /** The value as text, so that a template may leave out `.value`. */
  toString(): string {
    return String(this.value);
  }

  /** Sets a value, or applies an updater. Plain data is compared by content, and an equal value notifies no one. */
  readonly set = (update: Update<T>): void => {
    if (typeof update === "function" && writeGate.stops?.(this, () => this.set(update))) return;
    this._store(typeof update === "function" ? untracked(() => (update as (current: T) => T)(this.peek())) : update);
  };

  /** Calls back with the old and the new value after each change. Returns what stops it. */
  watch(watcher: (old: T, next: T) => unknown): () => void {
    if (typeof watcher !== "function") throw new Error("watch() takes a function: state.watch((old, next) => …).");
    const entry = (old: T, next: T): unknown => watcher(old, next);
    this.#watchers.add(entry);
    return () => void this.#watchers.delete(entry);
  }

  /** Repaints a widget and sends it `StateChanged` on each change, until it is removed. Returns what stops that. */
  subscribe(widget: DomNode): () => void {
    if (!this.#subscribers.has(widget)) {
      let stop: (() => void) | undefined;
      const end = (): void => {
        stop?.();
        this.#subscribers.delete(widget);
      };
      this.#subscribers.set(widget, end);
      widget._whileAttached(() => {
        if (this.#subscribers.get(widget) !== end) return undefined;
        stop = announceChanges(widget, this);
        return stop;
      });
    }
    return () => this.unsubscribe(widget);
  }

  unsubscribe(widget: DomNode): void {
    this.#subscribers.get(widget)?.();
  }

  /** @internal `dispatched` holds the action, when a reducer made the value. */
  _store(value: T, dispatched?: { readonly action: unknown }): void {
    const old = this.peek();
    let checked = this._check(value);
    for (const validate of this._models ?? []) checked = validate(checked);
    // After the check, since a form may show its errors by catching what that throws.
    if (writeGate.stops?.(this, () => this._store(value, dispatched))) return;
    const next = deepEqual(old, checked) ? old : checked;
    const isChange = !Object.is(old, next);
    // An action that changes nothing is still recorded: replayed through an edited reducer, it may.
    if (isChange || dispatched) this._record(old, next, dispatched);
    if (!isChange) return;
    this.#signal.value = next;
    if (this.#watchers.size === 0) return;
    untracked(() => {
      for (const watcher of [...this.#watchers]) if (this.#watchers.has(watcher)) watcher(old, next);
    });
  }

  /** @internal Returns the value to store, or throws to refuse it. */
  _check(value: T): T {
    return value;
  }

  /** @internal */
  _record(old: T, next: T, _dispatched: { readonly action: unknown } | undefined): void {
    this._onRecord?.(old, next);
  }
}
