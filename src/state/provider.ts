import type { DomNode } from "../framework/app/dom-node.ts";
import { Widget } from "../framework/app/widget.ts";
import type { Readable } from "../framework/reactivity/reactive.ts";
import { INITIAL_STYLES, sameValue } from "../framework/tcss/cascade.ts";
import type { ComputedStyles } from "../framework/tcss/computed-styles.ts";

/** What ancestors provide and descendants look up: a context or a store. */
export abstract class Providable {
  constructor(readonly name: string | undefined) {}

  /** @internal What to tell a widget that finds no provider. */
  abstract get _remedy(): string;
}

/** Thrown when a widget needs a context or a store that none of its ancestors provides. */
export class ContextNotFoundError extends Error {
  override name = "ContextNotFoundError";

  constructor(key: Providable, widget: DomNode) {
    const what = key.name === undefined ? `this ${key.constructor.name}` : `the ${key.constructor.name} "${key.name}"`;
    super(`${widget} uses ${what}, but nothing above it provides that. ${key._remedy}`);
  }
}

const provided = new WeakMap<DomNode, Map<Providable, Readable<unknown>>>();

export function provide(owner: DomNode, key: Providable, source: Readable<unknown>): void {
  provided.set(owner, (provided.get(owner) ?? new Map()).set(key, source));
}

/** What the nearest provider of `key` holds, starting at `widget` itself. */
export function findProvided(widget: DomNode, key: Providable): Readable<unknown> | undefined {
  for (let node: DomNode | undefined = widget; node; node = node.parent) {
    const source = provided.get(node)?.get(key);
    if (source) return source;
  }
  return undefined;
}

/** The styles that every widget has from `Widget`. */
const NOT_A_BOX = /^(?:scrollbar|link)/;
const BOX_STYLES = (Object.keys(INITIAL_STYLES) as (keyof ComputedStyles)[]).filter((key) => !NOT_A_BOX.test(key));

const isUnstyled = (styles: ComputedStyles): boolean =>
  BOX_STYLES.every((key) => sameValue(styles[key], INITIAL_STYLES[key]));

/**
 * The base of the widgets that provide state to their descendants. It takes no part in layout: its children are
 * arranged as if they were its parent's. Give it any style, and it becomes an ordinary container.
 */
export class Provider extends Widget {
  #isBoxless: boolean = true;

  /** @internal */
  override get _isBoxless(): boolean {
    return this.#isBoxless;
  }

  /** @internal */
  override _childrenChanged(): void {
    super._childrenChanged();
    if (this.#isBoxless) this.parent?._childrenChanged();
  }

  /** @internal */
  override _restyled(old: ComputedStyles): void {
    super._restyled(old);
    if (this._styles === old || this.#isBoxless === isUnstyled(this._styles)) return;
    this.#isBoxless = !this.#isBoxless;
    this._layout.placement = this._layout.arrangement = undefined;
    this._childrenChanged();
    this.parent?._childrenChanged();
  }
}
