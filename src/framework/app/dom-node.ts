import type { AnimationOptions } from "../animation/animator.ts";
import { interpolate } from "../animation/interpolate.ts";
import type { Region } from "../geometry/region.ts";
import { type ChangeEffects, cellName, type StateChange } from "../reactivity/cell.ts";
import { Reactive, type Readable } from "../reactivity/reactive.ts";
import { observe } from "../reactivity/track.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import { runAction } from "./actions.ts";
import type { BaseApp } from "./base-app.ts";
import { type BindingMap, type BindingOptions, type BindingSpec, mergeBindings } from "./binding.ts";
import { currentApp } from "./current-app.ts";
import type { StyleInput, StyleName } from "./inline-styles.ts";
import {
  checkType,
  type DomQuery,
  findDescendants,
  NoMatches,
  noMatches,
  type QuerySelector,
  TooManyMatches,
  toPredicate,
  toQuery,
  type WidgetClass,
} from "./query.ts";
import { StyledNode } from "./styled-node.ts";
import type { Widget } from "./widget.ts";

/** What `compose` gives: widgets, usually yielded by a generator. Empty values are skipped. */
export type ComposeResult = Iterable<Widget | undefined | null | false>;

export interface RefreshOptions {
  /** Lay it out again, even if its content measures the same. */
  readonly layout?: boolean;
  /** Replace its children by running `compose` again. */
  readonly recompose?: boolean;
}

const NO_CHILDREN: readonly Widget[] = [];

/** A node of the tree: the base of widgets and the app. It has children, queries, bindings and actions. */
export abstract class DomNode extends StyledNode {
  /** Keys that run actions while the focus is here or below. They add to those of the base classes. */
  static bindings: readonly BindingSpec[] = [];
  /** False drops the bindings of the base classes. */
  static inheritBindings: boolean = true;
  /** @internal */
  _parent: DomNode | undefined;
  /** @internal Changed only by `tree.ts`. */
  _children: readonly Widget[] = NO_CHILDREN;
  /** @internal */
  _childIds: Map<string, Widget> | undefined;
  /** @internal */
  _bindings: BindingMap = this._info.bindings;
  #displayedChildren: readonly Widget[] | undefined;

  /** Where it is on the screen, with its border and unclipped. Empty while it is not displayed. */
  abstract get region(): Region;

  /** Asks for it to be rendered again. */
  abstract refresh(options?: RefreshOptions): this;

  /** The widget or app that holds it. */
  get parent(): DomNode | undefined {
    return this._parent;
  }

  /** The widgets directly inside it, in order. */
  get children(): readonly Widget[] {
    return this._children;
  }

  /** Its parent, that one's parent and so on, up to the app. */
  get ancestors(): DomNode[] {
    return this._parent?.ancestorsWithSelf ?? [];
  }

  /** Itself, then its ancestors. */
  get ancestorsWithSelf(): DomNode[] {
    const nodes: DomNode[] = [];
    for (let node: DomNode | undefined = this; node; node = node._parent) nodes.push(node);
    return nodes;
  }

  /** The app that it belongs to. */
  get app(): BaseApp {
    const app = this._runtime?.app ?? currentApp.value;
    if (app) return app;
    throw new Error(`${this} is not in a running app yet. Use this.app in compose, onMount or later.`);
  }

  /** Whether it or any ancestor is disabled. */
  get isDisabled(): boolean {
    return this._parent?.isDisabled ?? false;
  }

  /** Override to give the children. It runs on mount, and again after `recompose`. */
  compose(): ComposeResult {
    return NO_CHILDREN;
  }

  /** All descendants that match a selector or are of a class, in document order. */
  query<W extends Widget = Widget>(selector: QuerySelector<W> = "*"): DomQuery<W> {
    return toQuery(findDescendants(this, this._predicate(selector)) as W[]);
  }

  /** All descendants, or those of a class, in document order. */
  walkChildren<W extends Widget = Widget>(type?: WidgetClass<W>): W[] {
    return findDescendants(this, (node) => !type || node instanceof type) as W[];
  }

  /** The first descendant that matches; throws when none does. `queryOne("#name", Input)` also checks the class. */
  queryOne<W extends Widget = Widget>(selector: QuerySelector<W>, type?: WidgetClass<W>): W {
    const [found] = findDescendants(this, this._predicate(selector), 1);
    if (!found) throw noMatches(this, selector);
    return checkType(found, selector, type);
  }

  /** Like `queryOne`, but gives undefined when nothing matches. */
  queryOptional<W extends Widget = Widget>(selector: QuerySelector<W>, type?: WidgetClass<W>): W | undefined {
    const [found] = findDescendants(this, this._predicate(selector), 1);
    return found && checkType(found, selector, type);
  }

  /** Like `queryOne`, but also throws when several match. */
  queryExactlyOne<W extends Widget = Widget>(selector: QuerySelector<W>, type?: WidgetClass<W>): W {
    const count = this.query(selector).length;
    if (count > 1)
      throw new TooManyMatches(`${count} widgets inside ${this} match. Narrow the selector, or use query().`);
    return this.queryOne(selector, type);
  }

  /** The children that match. */
  queryChildren<W extends Widget = Widget>(selector: QuerySelector<W> = "*"): DomQuery<W> {
    return toQuery(this._children.filter(this._predicate(selector)) as W[]);
  }

  /** The descendant with this id; throws when there is none. */
  getWidgetById<W extends Widget = Widget>(id: string, type?: WidgetClass<W>): W {
    return this.queryOne(`#${id}`, type);
  }

  /** The child with this id; throws when there is none. For the app, a child of the active screen. */
  getChildById<W extends Widget = Widget>(id: string, type?: WidgetClass<W>): W {
    return this.#child(`#${id}`, type);
  }

  /** The first child of this class; throws when there is none. For the app, a child of the active screen. */
  getChildByType<W extends Widget>(type: WidgetClass<W>): W {
    return this.#child(type, type);
  }

  /** The nearest ancestor that matches; throws when none does. */
  queryAncestor<W extends Widget = Widget>(selector: QuerySelector<W>, type?: WidgetClass<W>): W {
    const found = this.ancestors.find(this._predicate(selector));
    if (found) return checkType(found as Widget, selector, type);
    throw new Error(
      `No ancestor of ${this} matches ${typeof selector === "string" ? `"${selector}"` : selector.name}.`,
    );
  }

  /** Adds a binding to this instance. */
  bind(key: string, action: string, options: Omit<BindingOptions, "key" | "action"> = {}): void {
    this._bindings = mergeBindings(this._bindings, [{ ...options, key, action }], String(this));
    this.refreshBindings();
  }

  /**
   * Override to switch actions off. Return true to allow one, false to block and hide it, or null to block it and
   * show it dimmed. `action` is the name as the binding spells it.
   */
  checkAction(_action: string, _parameters: readonly unknown[]): boolean | null {
    return true;
  }

  /** Override to return true for keys that the widget types itself, which hides its ancestors' bindings of them. */
  checkConsumeKey(_key: string, _character: string | undefined): boolean {
    return false;
  }

  /** Asks `checkAction` again, and updates the footer. */
  refreshBindings(): void {
    this._runtime?.keyboard.bindingsChanged();
  }

  /** Runs an action such as `reset`, `app.quit` or `add(10)`, and says whether it ran. */
  runAction(action: string): boolean {
    return runAction(action, this);
  }

  /** Keeps properties or reactives of this node equal to other reactive values: `clock.dataBind({ time: this.time })`. */
  dataBind(sources: Readonly<Record<string, Readable<unknown> | (() => unknown)>>): this {
    for (const [name, source] of Object.entries(sources)) {
      if (!(name in this)) throw new Error(`Cannot bind "${name}": ${this} has no such property or reactive.`);
      const read = typeof source === "function" ? source : () => source.value;
      // It follows from its source, so live reload must not carry it over by itself.
      const cell = this._cells.find((each) => cellName(this, each) === name);
      if (cell instanceof Reactive) cell.transient = true;
      this._whileAttached(() => {
        this.#write(name, read());
        return observe(read, (value) => this._guard(() => this.#write(name, value)));
      });
    }
    return this;
  }

  /** Changes a property, a reactive or a style gradually: `widget.animate("opacity", 0, { duration: 0.5 })`. */
  animate(name: StyleName | (string & {}), value: StyleInput, options: AnimationOptions = {}): void {
    if (!(name in this)) {
      this.styles.animate(name as StyleName, value, options);
      return;
    }
    this._whenAttached(({ animator }) => {
      const field: unknown = Reflect.get(this, name);
      const from: unknown = field instanceof Reactive ? field.peek() : field;
      const distance = typeof from === "number" && typeof value === "number" ? value - from : undefined;
      const step = (share: number, isLast: boolean): void =>
        this.#write(name, isLast ? value : interpolate(from, value, share));
      animator.start(this, name, step, options, distance);
    });
  }

  /** Ends an animation of a property or style at its final value or, without `complete`, where it is. */
  stopAnimation(name: string, complete: boolean = true): void {
    if (name in this) this._runtime?.animator.stop(this, name, complete);
    else this._runtime?.styler.stopAnimation(this, name, complete);
  }

  /** Its type and id, as in `Button#ok`. */
  override toString(): string {
    return this.constructor.name + (this.id === undefined ? "" : `#${this.id}`);
  }

  /** @internal Itself, unless it is the app. */
  get _asWidget(): Widget | undefined {
    return undefined;
  }

  /** @internal Whether it has no box of its own, so that its children are laid out as its parent's. */
  get _isBoxless(): boolean {
    return false;
  }

  /** @internal The children in the order that queries search them. */
  get _queryChildren(): readonly Widget[] {
    return this._children;
  }

  /** @internal */
  get _displayedChildren(): readonly Widget[] {
    if (this._children.length === 0) return NO_CHILDREN;
    if (!this.#displayedChildren) {
      const shown = this._children.filter((child) => child._styles.display !== "none");
      const unwrap = (child: Widget): Widget | readonly Widget[] =>
        child._isBoxless ? child._displayedChildren : child;
      this.#displayedChildren = shown.some((child) => child._isBoxless) ? shown.flatMap(unwrap) : shown;
    }
    return this.#displayedChildren;
  }

  /** @internal Called when a child came, went, moved or changed its `display`. */
  _childrenChanged(): void {
    this.#displayedChildren = undefined;
    this._runtime?.styler.structureChanged(this);
  }

  /** @internal Called after a restyle, with the styles from before it. */
  abstract _restyled(old: ComputedStyles): void;

  /** @internal */
  _stateChanged(change: StateChange, { repaint = true, layout, recompose, bindings }: ChangeEffects): void {
    for (const observer of this._runtime?.observers ?? []) observer.stateChanged?.(this, change);
    if (repaint || layout || recompose) this.refresh({ layout, recompose });
    if (bindings) this.refreshBindings();
  }

  /** @internal Selectors with `:odd` and the like need settled styles. */
  _predicate(selector: QuerySelector): (node: DomNode) => boolean {
    if (typeof selector === "string" && selector.includes(":")) this._runtime?.styler.flush();
    return toPredicate(selector);
  }

  #child<W extends Widget>(selector: QuerySelector<W>, type: WidgetClass<W> | undefined): W {
    const [found] = (this._asWidget ?? this.app.screen).queryChildren(selector);
    if (found) return checkType(found, selector, type);
    const wanted = typeof selector === "string" ? `"${selector}"` : selector.name;
    throw new NoMatches(`No child of ${this} matches ${wanted}. To search deeper, use queryOne().`);
  }

  #write(name: string, value: unknown): void {
    const field: unknown = Reflect.get(this, name);
    if (field instanceof Reactive) field.value = value;
    else Reflect.set(this, name, value);
  }
}
