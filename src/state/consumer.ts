import { signal, untracked } from "@preact/signals-core";
import type { DomNode } from "../framework/app/dom-node.ts";
import { cellName, type StateCell } from "../framework/reactivity/cell.ts";
import type { Readable } from "../framework/reactivity/reactive.ts";
import type { ReducerHandle } from "./hooks.ts";
import { ContextNotFoundError, findProvided, type Providable } from "./provider.ts";
import { announceChanges } from "./state.ts";

export interface ConsumerOptions {
  /** False reads the value without following it: no repaint and no `StateChanged`. Default true. */
  readonly subscribe?: boolean;
  /** For `useEffect` and the inspector. By default, the name of the field that holds it. */
  readonly name?: string;
}

/** A widget's view of state that an ancestor provides. It finds the provider when the widget is mounted. */
export class Consumer<T> implements Readable<T> {
  readonly #owner: DomNode;
  readonly #cell: StateCell;
  readonly #subscribes: boolean;
  readonly #found = signal<Readable<T> | undefined>(undefined);

  /** @internal Without `fallback`, a provider is required. */
  constructor(
    owner: DomNode,
    /** @internal */
    readonly _key: Providable,
    options: ConsumerOptions | string,
    fallback?: Readable<T>,
  ) {
    const { subscribe = true, name } = typeof options === "string" ? { name: options } : options;
    this.#owner = owner;
    this.#subscribes = subscribe;
    const peek = (): T | undefined => untracked(() => this.#found.value?.value);
    this.#cell = { kind: "context", name, initial: undefined, transient: true, handle: this, peek };
    owner._cells.push(this.#cell);
    owner._whileAttached(() => {
      const source = (findProvided(owner, _key) as Readable<T> | undefined) ?? fallback;
      if (!source) throw new ContextNotFoundError(_key, owner);
      this.#found.value = source;
      return subscribe ? announceChanges(owner, this) : undefined;
    });
  }

  /** The name that it was given, or else that of the field which holds it. */
  get name(): string | undefined {
    return cellName(this.#owner, this.#cell) ?? this._key.name;
  }

  /** The provider's current value. */
  get value(): T {
    return this.#subscribes ? this._source.value : this.peek();
  }

  /** The current value, without following it. */
  peek(): T {
    return untracked(() => this._source.value);
  }

  /** The value as text, so that a template may leave out `.value`. */
  toString(): string {
    return String(this.value);
  }

  /** @internal */
  get _source(): Readable<T> {
    const source = this.#found.value;
    if (source) return source;
    throw new Error(
      `${this.#owner} is not mounted yet, so it has not found its provider. Use the value in compose, render, onMount or later; in a field, use useDerived().`,
    );
  }
}

/** What `useReducerContext` and a store's `use` return. */
export class ReducerConsumer<S, A> extends Consumer<S> {
  /** Sends an action to the provider's reducer. */
  readonly dispatch = (action: A): void => untracked(() => this._source as ReducerHandle<S, A>).dispatch(action);
}
