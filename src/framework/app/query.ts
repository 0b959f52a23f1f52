import { matches } from "../tcss/match.ts";
import { parseSelectors } from "../tcss/selector.ts";
import { didYouMean } from "../text/suggest.ts";
import type { DomNode } from "./dom-node.ts";
import type { Widget } from "./widget.ts";

export type WidgetClass<W extends Widget = Widget> = abstract new (...args: never[]) => W;
/** A TCSS selector, or a widget class. */
export type QuerySelector<W extends Widget = Widget> = string | WidgetClass<W>;

/** Thrown when a query that must find a widget finds none. */
export class NoMatches extends Error {
  override name = "NoMatches";
}

/** Thrown when a query finds a widget of another class than expected. */
export class WrongType extends Error {
  override name = "WrongType";
}

/** Thrown by `queryExactlyOne` when several widgets match. */
export class TooManyMatches extends Error {
  override name = "TooManyMatches";
}

export function toPredicate(selector: QuerySelector): (node: DomNode) => boolean {
  if (typeof selector === "function") return (node) => node instanceof selector;
  if (typeof selector !== "string")
    throw new Error(`A query takes a selector such as "#name" or a widget class, not ${String(selector)}.`);
  const selectors = parseSelectors(selector);
  return (node) => selectors.some((each) => matches(each, node));
}

/** The descendants that pass `test`, in document order, up to `limit`. */
export function findDescendants(
  root: DomNode,
  test: (node: Widget) => boolean,
  limit: number = Infinity,
  found: Widget[] = [],
): Widget[] {
  for (const child of root._queryChildren) {
    if (test(child)) found.push(child);
    if (found.length >= limit || findDescendants(child, test, limit, found).length >= limit) break;
  }
  return found;
}

const describe = (selector: QuerySelector): string => (typeof selector === "string" ? `"${selector}"` : selector.name);

export function noMatches(root: DomNode, selector: QuerySelector): NoMatches {
  const names = findDescendants(root, () => true).flatMap((node) => [
    ...(node.id === undefined ? [] : [`#${node.id}`]),
    ...[...node.classes].map((name) => `.${name}`),
    node.constructor.name,
  ]);
  const guess = typeof selector === "string" ? didYouMean(selector, names) : "";
  const advice = root.isMounted
    ? guess || " Check that compose() yields it, or use query(), which may be empty."
    : " Its children exist only once it is mounted: query in onMount or later.";
  return new NoMatches(`Nothing inside ${root} matches ${describe(selector)}.${advice}`);
}

export function checkType<W extends Widget>(
  node: Widget,
  selector: QuerySelector,
  type: WidgetClass<W> | undefined,
): W {
  if (!type || node instanceof type) return node as W;
  throw new WrongType(
    `${describe(selector)} matches ${node}, which is no ${type.name}. Change the selector or the class.`,
  );
}

/** The result of `query`: an array of widgets, with methods that act on all of them. */
export class DomQuery<W extends Widget = Widget> extends Array<W> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** The first match; throws when there is none. */
  first(): W {
    return this.#at(0);
  }

  /** The last match; throws when there is none. */
  last(): W {
    return this.#at(-1);
  }

  /** Those that also match `selector`. */
  matching(selector: QuerySelector): DomQuery<W> {
    return toQuery(this.filter(toPredicate(selector)));
  }

  /** Those that do not match `selector`. */
  exclude(selector: QuerySelector): DomQuery<W> {
    const test = toPredicate(selector);
    return toQuery(this.filter((node) => !test(node)));
  }

  addClass(...names: string[]): this {
    return this.setClass(true, ...names);
  }

  removeClass(...names: string[]): this {
    return this.setClass(false, ...names);
  }

  setClass(present: boolean, ...names: string[]): this {
    for (const node of this) node.setClass(present, ...names);
    return this;
  }

  toggleClass(...names: string[]): this {
    for (const node of this) node.toggleClass(...names);
    return this;
  }

  /** Sets the same properties on each. */
  set(properties: Partial<Pick<Widget, "display" | "visible" | "disabled" | "loading">>): this {
    for (const node of this) Object.assign(node, properties);
    return this;
  }

  /** Adds inline styles, written as TCSS declarations, to each. */
  setStyles(declarations: string): this {
    for (const node of this) node.setStyles(declarations);
    return this;
  }

  refresh(): this {
    for (const node of this) node.refresh();
    return this;
  }

  /** Focuses the first that can take the focus. */
  focus(): this {
    this.find((node) => node.focusable)?.focus();
    return this;
  }

  remove(): Promise<void> {
    for (const node of this.toReversed()) void node.remove();
    return Promise.resolve();
  }

  #at(index: number): W {
    const node = this.at(index);
    if (node) return node;
    throw new NoMatches("The query is empty. Check its length before taking the first or last match.");
  }
}

export function toQuery<W extends Widget>(nodes: readonly W[]): DomQuery<W> {
  const query = new DomQuery<W>();
  for (const node of nodes) query.push(node);
  return query;
}
