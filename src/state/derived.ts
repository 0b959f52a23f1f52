import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { DomNode } from "../framework/app/dom-node.ts";
import { cellName, type StateCell } from "../framework/reactivity/cell.ts";
import { deepEqual } from "../framework/reactivity/equal.ts";
import type { Readable } from "../framework/reactivity/reactive.ts";
import { checkOwner } from "./hooks.ts";
import { announceChanges, type NameOption, nameOf, StateChanged } from "./state.ts";

type Values<Sources> = { [At in keyof Sources]: Sources[At] extends Readable<infer T> ? T : never };

export const isReadable = (value: unknown): value is Readable<unknown> =>
  typeof value === "object" && value !== null && "value" in value;

/** A value worked out from other state: what `useDerived` returns. */
export class DerivedHandle<T> implements Readable<T> {
  readonly #owner: DomNode;
  readonly #cell: StateCell;
  readonly #result: ReadonlySignal<T>;

  /** @internal */
  constructor(owner: DomNode, compute: () => T, name: string | undefined) {
    let last: [T] | undefined;
    this.#result = computed(() => {
      const next = compute();
      if (!last || !deepEqual(last[0], next)) last = [next];
      return last[0];
    });
    this.#owner = owner;
    this.#cell = { kind: "derived", name, initial: undefined, transient: true, handle: this, peek: () => this.peek() };
    owner._cells.push(this.#cell);
    // A `render` that reads it follows it anyway; others only pay for it if they listen or draw their own lines.
    const draws = owner._info.handlers("renderLine").length > 1;
    owner._whileMounted(() => (draws || owner._handles(StateChanged) ? announceChanges(owner, this) : undefined));
  }

  /** The name that it was given, or else that of the field which holds it. */
  get name(): string | undefined {
    return cellName(this.#owner, this.#cell);
  }

  get value(): T {
    return this.#result.value;
  }

  /** The value as text, so that a template may leave out `.value`. */
  toString(): string {
    return String(this.value);
  }

  /** The current value, without following it. */
  peek(): T {
    return this.#result.peek();
  }
}

/**
 * Works out a value from one source or several. It never shows a half-updated mix of them, and a result that equals
 * the last one notifies no one.
 *
 * @example
 * open = useDerived(this, this.todos, (todos) => todos.filter((todo) => !todo.done).length);
 * label = useDerived(this, () => `${this.open.value} left`);
 * total = useDerived(this, [this.price, this.count], (price, count) => price * count);
 */
export function useDerived<S, T>(
  owner: DomNode,
  source: Readable<S>,
  select: (value: S) => T,
  name?: NameOption,
): DerivedHandle<T>;
export function useDerived<const Sources extends readonly Readable<unknown>[], T>(
  owner: DomNode,
  sources: Sources,
  select: (...values: Values<Sources>) => T,
  name?: NameOption,
): DerivedHandle<T>;
export function useDerived<T>(owner: DomNode, compute: () => T, name?: NameOption): DerivedHandle<T>;
export function useDerived<T>(
  owner: DomNode,
  source: Readable<unknown> | readonly Readable<unknown>[] | (() => T),
  select: ((...values: never) => T) | NameOption | undefined,
  name?: NameOption,
): DerivedHandle<T> {
  checkOwner(owner, "useDerived");
  if (typeof source === "function" && typeof select !== "function")
    return new DerivedHandle(owner, source, nameOf(select));
  const sources: readonly unknown[] = Array.isArray(source) ? source : [source];
  if (!sources.every(isReadable) || typeof select !== "function") {
    throw new Error(
      "useDerived() takes a handle or a list of handles, then a function. Pass this.count, not this.count.value, and declare it above this field. For a store, pass store.use(this).",
    );
  }
  return new DerivedHandle(owner, () => select(...(sources.map(({ value }) => value) as never)), nameOf(name));
}
