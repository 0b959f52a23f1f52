import { computed as computedSignal, signal, untracked } from "@preact/signals-core";
import type { ChangeEffects, StateCell, StateOwner } from "./cell.ts";
import { deepEqual } from "./equal.ts";
import { observe } from "./track.ts";
import { writeGate } from "./write-gate.ts";

/** Anything whose `value` can be read and followed: a reactive, a computed value or a state hook. */
export interface Readable<T> {
  readonly value: T;
}

/** As in Textual: with one parameter it gets the new value, with two the old and the new. */
export type Watcher<T> = (valueOrOld: T, next: T) => unknown;

/** The owner is `this`, so that a method can be passed as it is. */
function callWatcher<T>(owner: StateOwner, watcher: Watcher<T>, old: T, next: T): unknown {
  return watcher.call(owner, watcher.length === 1 ? next : old, next);
}

export interface ReactiveOptions<T> extends ChangeEffects {
  /** Called after each change while the widget is mounted, and once on mount. */
  readonly watch?: Watcher<T>;
  /** Gets each value that is set, and returns the one to store. Throw to refuse it. */
  readonly validate?: (value: T) => T;
  /** False leaves out the call of `watch` on mount. */
  readonly init?: boolean;
  /** Treats setting an equal value as a change. */
  readonly alwaysUpdate?: boolean;
  /** For the inspector and live reload. By default, the name of the field that holds it. */
  readonly name?: string;
  /** True keeps live reload from carrying it over. */
  readonly transient?: boolean;
}

/** A value that repaints its widget when it changes. Create one with `reactive`. */
export class Reactive<T> implements StateCell, Readable<T> {
  readonly name: string | undefined;
  /** Whether live reload leaves it alone. */
  transient: boolean;
  readonly #owner: StateOwner;
  readonly #options: ReactiveOptions<T>;
  readonly #version = signal(0);
  #value: T;

  constructor(
    owner: StateOwner,
    readonly initial: T,
    options: ReactiveOptions<T>,
    readonly kind: "reactive" | "property" = "reactive",
  ) {
    this.name = options.name;
    this.transient = options.transient ?? false;
    this.#owner = owner;
    this.#options = options;
    this.#value = initial;
    owner._cells.push(this);
  }

  get value(): T {
    this.#version.value;
    return this.#value;
  }

  set value(value: T) {
    if (writeGate.stops?.(this, () => this.restore(value))) return;
    const { validate, alwaysUpdate } = this.#options;
    const next = validate ? validate.call(this.#owner, value) : value;
    if (alwaysUpdate || !deepEqual(this.#value, next)) this.#change(next);
  }

  peek(): T {
    return this.#value;
  }

  /** The value as text, so that a template may leave out `.value`. */
  toString(): string {
    return String(this.value);
  }

  /** Announces a change made inside the value, such as a push onto an array, after running `change` if given. */
  mutate(change?: (value: T) => void): void {
    if (writeGate.stops?.(this, () => this.mutate(change))) return;
    change?.(this.#value);
    this.#change(this.#value);
  }

  restore(value: unknown): void {
    this.value = value as T;
  }

  #change(next: T): void {
    const [owner, old, { watch }] = [this.#owner, this.#value, this.#options];
    this.#value = next;
    owner._stateChanged({ cell: this, old, next }, this.#options);
    this.#version.value = this.#version.peek() + 1;
    if (!watch) return;
    if (this.kind === "property") untracked(() => callWatcher(owner, watch, old, next));
    else if (owner.isMounted) owner._guard(() => untracked(() => callWatcher(owner, watch, old, next)));
  }
}

/**
 * Declares a value of a widget or the app. Read and set it through `.value`.
 *
 * @example
 * count = reactive(this, 0, { watch: (count) => this.setClass(count > 9, "many") });
 */
export function reactive<T>(owner: StateOwner, initial: T, options: NoInfer<ReactiveOptions<T>> = {}): Reactive<T> {
  const cell = new Reactive(owner, initial, options);
  const { watch, validate, init = true } = options;
  if (validate) {
    // Not in the constructor: the fields that `validate` reads may not exist yet.
    owner._whileAttached(() => {
      cell.value = cell.peek();
      return undefined;
    });
  }
  if (watch && init)
    owner._whileMounted(() => void owner._guard(() => callWatcher(owner, watch, cell.peek(), cell.peek())));
  return cell;
}

/** A value worked out from others, again whenever one of them changes. Given an owner, it can also be watched. */
export function computed<T>(compute: () => T): Readable<T>;
export function computed<T>(
  owner: StateOwner,
  compute: () => T,
  options?: Pick<ReactiveOptions<T>, "watch" | "init" | "name">,
): Readable<T>;
export function computed<T>(
  first: StateOwner | (() => T),
  compute?: () => T,
  options: ReactiveOptions<T> = {},
): Readable<T> {
  if (typeof first === "function") return computedSignal(first);
  const handle = computedSignal(compute as () => T);
  const { watch, init = true, name } = options;
  first._cells.push({ kind: "computed", name, initial: undefined, transient: true, handle, peek: () => handle.peek() });
  if (watch) follow(first, () => handle.value, watch, init);
  return handle;
}

/** Calls `watcher` for each change of what `read` returns while `owner` is mounted, and with `init` also on mount. */
export function follow<T>(owner: StateOwner, read: () => T, watcher: Watcher<T>, init: boolean): void {
  owner._whileMounted(() => {
    const stop = observe(read, (next, old) => owner._guard(() => callWatcher(owner, watcher, old, next)));
    if (init) owner._guard(() => untracked(() => callWatcher(owner, watcher, read(), read())));
    return stop;
  });
}
