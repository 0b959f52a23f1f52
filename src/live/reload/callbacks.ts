import type { DomNode } from "../../framework/app/dom-node.ts";

type Callback = (...values: never[]) => unknown;

/** For each widget of the run that made a callback, the widget that now stands in its place. */
type Successors = Map<DomNode, DomNode>;

const origins = new WeakMap<Callback, { readonly original: Callback; readonly successors: Successors }>();

/** Empties a widget of an ended run, and sends all that is asked of it to its successor. */
function forward(old: DomNode, successor: DomNode): void {
  for (const key of Reflect.ownKeys(old)) Reflect.deleteProperty(old, key);
  const relay = new Proxy(successor, {
    get(target, key): unknown {
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" && !Object.hasOwn(value, "prototype") ? value.bind(target) : value;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
  Object.setPrototypeOf(old, relay);
}

/**
 * Carries the callbacks of open screens into the next run. A closure cannot be made again from new code, so the old
 * one is kept, and when it is called the widgets that it knows (such as its `this`) lead to their successors.
 */
export class CallbackCarrier {
  readonly #own: Successors = new Map();
  readonly #inherited = new Map<Successors, Successors>();
  #isOwnNeeded: boolean = false;

  carry<F extends Callback>(callback: F): F {
    const origin = origins.get(callback);
    if (!origin) this.#isOwnNeeded = true;
    else if (!this.#inherited.has(origin.successors)) this.#inherited.set(origin.successors, new Map());
    const successors = origin ? (this.#inherited.get(origin.successors) as Successors) : this.#own;
    return relayed(origin?.original ?? callback, successors) as F;
  }

  /** Call it once the widgets are paired for good. */
  finish(oldNodes: readonly DomNode[], newOf: (old: DomNode) => DomNode | undefined): void {
    const fill = (into: Successors, pairs: Iterable<readonly [DomNode, DomNode]>): void => {
      for (const [first, latest] of pairs) {
        const successor = newOf(latest);
        if (successor) into.set(first, successor);
      }
    };
    if (this.#isOwnNeeded)
      fill(
        this.#own,
        oldNodes.map((node) => [node, node] as const),
      );
    for (const [before, now] of this.#inherited) fill(now, before);
  }
}

function relayed(original: Callback, successors: Successors): Callback {
  const callback: Callback = (...values) => {
    for (const [old, successor] of successors) forward(old, successor);
    return original(...values);
  };
  origins.set(callback, { original, successors });
  return callback;
}
