import type { DomNode } from "../framework/app/dom-node.ts";
import { Widget } from "../framework/app/widget.ts";
import type { Readable } from "../framework/reactivity/reactive.ts";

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

/** The base of the widgets that provide state to their descendants. */
export class Provider extends Widget {
  static override defaultCss: string = "Provider { width: 1fr; height: auto; }";
}
