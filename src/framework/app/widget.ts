import { type Signal, signal } from "@preact/signals-core";
import { Offset, Size } from "../geometry/geometry.ts";
import type { RenderResult } from "../text/content.ts";
import { isRenderable } from "../text/renderable.ts";
import { DomNode } from "./dom-node.ts";
import { Hide, Resize, Show } from "./events.ts";
import { Phase } from "./message-pump.ts";
import type { QuerySelector } from "./query.ts";
import type { Screen } from "./screen.ts";
import { ScrollingNode } from "./scrolling-node.ts";
import { checkIdentifier } from "./styled-node.ts";
import { composed, MountError, mountLinked, mountWidgets, moveWidget, removeWidgets, unmount } from "./tree.ts";

/** The options that every widget takes. */
export interface WidgetOptions {
  /** For `#id` selectors. It must be unique among its siblings. */
  readonly id?: string;
  /** TCSS classes, with spaces between them or as a list. */
  readonly classes?: string | readonly string[];
  /** Any label of your own. The framework does not use it. */
  readonly name?: string;
  /** Keeps it and its descendants from taking the focus and the mouse. */
  readonly disabled?: boolean;
  /** Shown when the pointer rests on it. */
  readonly tooltip?: RenderResult;
  /** False shows the strings that it renders as they are, without reading `[b]` and the like. */
  readonly markup?: boolean;
}

/** The arguments of a container: optional options, then children. */
export type ContainerArguments<Options = WidgetOptions> = [options: Options, ...children: Widget[]] | Widget[];

/** A place among the children: next to an index, a selector's match or a widget. */
export interface MountPosition {
  readonly before?: number | string | Widget;
  readonly after?: number | string | Widget;
}

const NO_OPTIONS = {};
const DONE: Promise<void> = Promise.resolve();

/** Separates a container's options from its children. */
export function splitArguments<Options extends object>(
  args: Readonly<ContainerArguments<Options>>,
): [Partial<Options>, Widget[]] {
  const [first] = args;
  const hasOptions =
    first === undefined ||
    (typeof first === "object" && !(first instanceof DomNode) && !Array.isArray(first) && !isRenderable(first));
  return hasOptions ? [first ?? NO_OPTIONS, args.slice(1) as Widget[]] : [NO_OPTIONS, args as Widget[]];
}

/**
 * The base of everything on the screen. Subclass it and override `render`, `renderLine` or `compose`.
 *
 * @example
 * class Greeting extends Widget {
 *   override render() { return "Hello, [b]world[/]!"; }
 * }
 * yield new Greeting();
 */
export class Widget extends ScrollingNode {
  static override defaultCss: string = `
    Widget {
      scrollbar-color: $scrollbar;
      scrollbar-color-hover: $scrollbar-hover;
      scrollbar-color-active: $scrollbar-active;
      scrollbar-background: $scrollbar-background;
      scrollbar-background-hover: $scrollbar-background-hover;
      scrollbar-background-active: $scrollbar-background-active;
      scrollbar-corner-color: $scrollbar-corner-color;
      link-color: $link-color;
      link-background: $link-background;
      link-style: $link-style;
      link-color-hover: $link-color-hover;
      link-background-hover: $link-background-hover;
      link-style-hover: $link-style-hover;
    }
  `;
  /** The default of `canFocus` for this class. */
  static canFocus: boolean = false;
  /** The default of `canFocusChildren` for this class. */
  static canFocusChildren: boolean = true;
  /** The classes of an instance that is given none. */
  static defaultClasses: string = "";
  /** The first value of `borderTitle`. */
  static borderTitle: string | undefined;
  /** The first value of `borderSubtitle`. */
  static borderSubtitle: string | undefined;
  /** Whether it can be maximized. By default, if it can take the focus. */
  static allowMaximize: boolean | undefined;

  /** For `#id` selectors. */
  readonly id: string | undefined;
  /** Any label of your own. */
  readonly name: string | undefined;
  /** Whether it takes the focus. */
  canFocus: boolean = (this.constructor as typeof Widget).canFocus;
  /** Whether Tab stops at its descendants. */
  canFocusChildren: boolean = (this.constructor as typeof Widget).canFocusChildren;
  /** Shown when the pointer rests on it. */
  tooltip: RenderResult | undefined;
  /** @internal The children that were passed to the constructor. */
  _givenChildren: readonly Widget[];
  #disabled: boolean;
  #loading: boolean = false;
  #isShown: boolean = false;
  /** Made on first use, so that widgets whose state nobody reads pay nothing. */
  #flagsVersion: Signal<number> | undefined;

  constructor(...args: ContainerArguments) {
    super();
    const [options, children] = splitArguments(args);
    this.id = options.id === undefined ? undefined : checkIdentifier("id", options.id);
    this.name = options.name;
    this.tooltip = options.tooltip;
    if (options.markup === false) this.markup = false;
    this.#disabled = options.disabled ?? false;
    this._givenChildren = children;
    const { defaultClasses, borderTitle, borderSubtitle } = this.constructor as typeof Widget;
    if (options.classes ?? defaultClasses) this.classes = options.classes ?? defaultClasses;
    if (borderTitle) this.borderTitle = borderTitle;
    if (borderSubtitle) this.borderSubtitle = borderSubtitle;
  }

  /** The screen that it is on. */
  get screen(): Screen {
    const screen = this.ancestorsWithSelf.at(-2);
    if (screen && this._phase !== Phase.detached) return screen as Screen;
    throw new Error(`${this} is on no screen. Use this.screen in compose, onMount or later.`);
  }

  /** The other children of its parent. */
  get siblings(): Widget[] {
    return this._parent?.children.filter((child) => child !== this) ?? [];
  }

  /** How far the `offset` style moves it, in cells. Setting it sets that style. */
  get offset(): Offset {
    return this._laidOutState.placement?.offset ?? Offset.zero;
  }

  set offset(offset: Offset | readonly [x: number, y: number]) {
    this.styles.offset = offset;
  }

  /** False hides it and frees its room. */
  get display(): boolean {
    return this.#styleNow("display") !== "none";
  }

  set display(displayed: boolean) {
    this.styles.display = displayed ? "block" : "none";
  }

  /** False hides it but keeps its room. */
  get visible(): boolean {
    const own = this.#styleNow("visibility");
    return own ? own === "visible" : (this._layoutParent?.visible ?? true);
  }

  set visible(visible: boolean) {
    this.styles.visibility = visible ? "visible" : "hidden";
  }

  /** Keeps it and its descendants from taking the focus and the mouse. */
  get disabled(): boolean {
    this.#readFlags();
    return this.#disabled;
  }

  set disabled(disabled: boolean) {
    if (!!disabled === this.#disabled) return;
    this.#disabled = !!disabled;
    this._restyle(true);
    this.#flagsChanged();
  }

  override get isDisabled(): boolean {
    return this.#disabled || super.isDisabled;
  }

  /** Shows a loading indicator in place of its content. */
  get loading(): boolean {
    this.#readFlags();
    return this.#loading;
  }

  set loading(loading: boolean) {
    if (!!loading === this.#loading) return;
    this.#loading = !!loading;
    this.#flagsChanged();
    this._whenAttached(() => this.#setCover(this.#loading ? this.getLoadingWidget() : undefined));
  }

  /** Whether it is the widget of its screen that gets keys. */
  get hasFocus(): boolean {
    return this._focused;
  }

  /** Whether it or a descendant has the focus. */
  get hasFocusWithin(): boolean {
    return this._focusWithin;
  }

  /** Whether it fills its screen. */
  get isMaximized(): boolean {
    return this._layoutHost !== undefined;
  }

  /** Whether the pointer is over it. */
  get mouseHover(): boolean {
    return this._hovered;
  }

  /** Whether it could take the focus now. */
  get focusable(): boolean {
    return this.canFocus && this._phase !== Phase.detached && !this.#loading && !this.isDisabled && this._isShowing;
  }

  /** Override to show something else while `loading`. */
  getLoadingWidget(): Widget {
    return this.app.getLoadingWidget();
  }

  /** Sets the tooltip and returns the widget, for use in `compose`. */
  withTooltip(tooltip: RenderResult | undefined): this {
    this.tooltip = tooltip;
    return this;
  }

  /** Adds children, by default at the end. They are mounted when the call returns; awaiting it is optional. */
  mount(...args: Widget[] | [...widgets: Widget[], position: MountPosition]): Promise<void> {
    const last = args.at(-1);
    const hasPosition = typeof last === "object" && !(last instanceof DomNode) && !Array.isArray(last);
    return this.mountAll((hasPosition ? args.slice(0, -1) : args) as Widget[], hasPosition ? last : undefined);
  }

  /** Like `mount`, for a list. */
  mountAll(widgets: Iterable<Widget>, position: MountPosition = {}): Promise<void> {
    const [parent, index] = this.#find(position);
    mountWidgets(parent, [...widgets], index);
    return DONE;
  }

  /** Takes it out of the tree, and ends its timers, workers and effects. */
  remove(): Promise<void> {
    removeWidgets([this]);
    return DONE;
  }

  /** Removes its children, or those that match. */
  removeChildren(selector?: QuerySelector): Promise<void> {
    removeWidgets(selector ? this.queryChildren(selector) : this._children);
    return DONE;
  }

  /** Moves a child to another place among its siblings. */
  moveChild(child: number | Widget, position: MountPosition): void {
    const widget = typeof child === "number" ? this._children.at(child) : child;
    const [parent, index] = this.#find(position);
    if (widget?._parent !== this || parent !== this)
      throw new MountError(`moveChild() can only arrange the children of ${this}.`);
    moveWidget(this, widget, index);
  }

  /** Orders its children by a comparison. */
  sortChildren(compare: (a: Widget, b: Widget) => number): void {
    this._children = this._children.toSorted(compare);
    this._childrenChanged();
  }

  /** Replaces its children by running `compose` again. */
  recompose(): Promise<void> {
    if (this._phase === Phase.detached) return DONE;
    const fresh = this._initialChildren();
    removeWidgets(this._children.filter((child) => !child.hasClass("-textual-system")));
    return this.mountAll(fresh, this._children.length > 0 ? { before: 0 } : {});
  }

  /** Gives it the focus, and by default scrolls it into view. */
  focus(options: { readonly scrollVisible?: boolean } = {}): this {
    const take = (): void => this.screen.setFocus(this, options);
    if (this._phase === Phase.detached) this.callLater(take);
    else take();
    return this;
  }

  /** Gives up the focus, if it has it. */
  blur(): this {
    if (this._focused) this.screen.setFocus(undefined);
    return this;
  }

  /** Sends it all mouse events, wherever the pointer is, until `releaseMouse`. */
  captureMouse(): void {
    if (this._runtime) this._runtime.pointer.captor = this;
  }

  /** Ends `captureMouse`. */
  releaseMouse(): void {
    if (this._runtime?.pointer.captor === this) this._runtime.pointer.captor = undefined;
  }

  /** @internal */
  override get _asWidget(): Widget {
    return this;
  }

  /** @internal Whether neither `display` nor `visibility` hides it, here or above. */
  get _isShowing(): boolean {
    return this.visible && this.ancestorsWithSelf.every((node) => node._styles.display !== "none");
  }

  /** @internal The children to mount with it. */
  _initialChildren(): readonly Widget[] {
    const given = this._givenChildren.length > 0 ? this._givenChildren.filter(Boolean) : this._givenChildren;
    return this.compose === DomNode.prototype.compose ? given : [...given, ...composed(this)];
  }

  /** @internal */
  override _laidOut(resized: boolean): void {
    super._laidOut(resized);
    const { outerSize = Size.zero, virtualSize, containerSize } = this._layout;
    if (resized && this._handles(Resize)) this.postMessage(new Resize(outerSize, virtualSize, containerSize));
    if (!this.#isShown) this._updateShown();
  }

  /** @internal Sends `Show` or `Hide` if that has changed. */
  _updateShown(): void {
    if (!this._handles(Show) && !this._handles(Hide)) return;
    const isShown = this._layout.outerSize !== undefined && this._isShowing;
    if (isShown !== this.#isShown) this.postMessage(isShown ? new Show() : new Hide());
    this.#isShown = isShown;
  }

  /** @internal */
  override _enter(phase: Phase): void {
    if (phase === Phase.detached) {
      this.#isShown = this.#loading = this._focused = this._focusWithin = this._hovered = false;
      this._resolved = this._layout.cover = this._layout.placement = this._layout.outerSize = undefined;
    } else if (phase === Phase.attached && !this._layout.stale) this._childrenChanged();
    super._enter(phase);
  }

  /** Before mounting there is no cascade, but an inline value can still be read back. */
  #styleNow(key: "display" | "visibility"): string | undefined {
    if (this._phase !== Phase.detached) return this.computedStyles[key];
    return this._inline?.declarations(new Map()).findLast(({ name }) => name === key)?.value;
  }

  #readFlags(): void {
    this.#flagsVersion ??= signal(0);
    this.#flagsVersion.value;
  }

  #flagsChanged(): void {
    const version = this.#flagsVersion;
    if (version) version.value = version.peek() + 1;
    this.refresh();
  }

  #setCover(cover: Widget | undefined): void {
    const old = this._layout.cover as Widget | undefined;
    if (old) unmount(old);
    this._layout.cover = cover;
    this._relayout();
    if (!cover || !this._runtime) return;
    cover._parent = this;
    mountLinked([cover], this._runtime);
  }

  #find({ before, after }: MountPosition): [parent: DomNode, index: number] {
    const spot = before ?? after;
    if (before !== undefined && after !== undefined) throw new MountError('Give either "before" or "after", not both.');
    if (spot === undefined) return [this, Number.POSITIVE_INFINITY];
    const shift = before === undefined ? 1 : 0;
    if (typeof spot === "number") return [this, Math.max(0, (spot < 0 ? this._children.length + spot : spot) + shift)];
    const sibling = typeof spot === "string" ? this.queryOne(spot) : spot;
    if (!sibling._parent) throw new MountError(`Cannot place a widget next to ${sibling}, which is not mounted.`);
    return [sibling._parent, sibling._parent._children.indexOf(sibling) + shift];
  }
}
