import { property } from "../reactivity/property.ts";
import type { BindingSpec } from "./binding.ts";
import type { Breakpoints } from "./breakpoints.ts";
import type { ProviderClass } from "./commands.ts";
import type { DomNode } from "./dom-node.ts";
import type { Key } from "./events.ts";
import { announceFocus, focusChain } from "./focus.ts";
import type { ActiveBinding } from "./keyboard.ts";
import { findDescendants, type QuerySelector } from "./query.ts";
import { type ContainerArguments, Widget } from "./widget.ts";

/** A container that can bring itself into view when something inside it is to get the focus, as a tab's pane does. */
interface Revealer extends DomNode {
  _reveal?(): void;
}

function layoutAncestors({ _layoutParent: parent }: Widget): Widget[] {
  return parent ? [parent, ...layoutAncestors(parent)] : [];
}

/**
 * A widget that fills the terminal. The app shows the top one of a stack; `Result` is what `dismiss` hands back.
 *
 * @example
 * class Settings extends Screen {
 *   *compose() {
 *     yield new Button("Back", { action: "app.pop_screen" });
 *   }
 * }
 * export default class ScreensApp extends App {
 *   static screens = { settings: Settings };
 *   *compose() {
 *     yield new Button("Settings", { action: "app.push_screen('settings')" });
 *   }
 * }
 */
export class Screen<Result = unknown> extends Widget {
  static override defaultCss: string = `
    Screen {
      layout: vertical;
      overflow-y: auto;
      background: $background;
      &.-maximized-view { layout: vertical; align: center middle; hatch: right $panel; }
    }
  `;
  static override bindings: readonly BindingSpec[] = [
    { key: "tab", action: "app.focus_next", description: "Focus Next", show: false },
    { key: "shift+tab", action: "app.focus_previous", description: "Focus Previous", show: false },
  ];
  /** TCSS for this screen, as strong as the app's. */
  static css: string = "";
  /** TCSS files to load when the screen is first shown. They apply to the whole app. */
  static cssPath: string | readonly string[] | undefined;
  /** Selects what gets the focus when the screen is shown; `null` for nothing. By default, the app's setting. */
  static autoFocus: string | null | undefined;
  /** Classes that this screen gets by the terminal's width, as in `[[0, "-narrow"], [80, "-wide"]]`. */
  static horizontalBreakpoints: Breakpoints | undefined;
  /** Like `horizontalBreakpoints`, by its height. */
  static verticalBreakpoints: Breakpoints | undefined;
  /** The first value of `title`. */
  static title: string | undefined;
  /** The first value of `subTitle`. */
  static subTitle: string | undefined;
  /** Providers that the command palette also searches while this screen is active. */
  static commands: readonly ProviderClass[] = [];
  /** Selects the children that stay in view beside a maximized widget. */
  static allowInMaximizedView: string = "Footer";
  /** False keeps Escape from minimizing a maximized widget. */
  static escapeToMinimize: boolean = true;

  /** Replaces the app's title in the header while this screen is active. */
  declare title: string | undefined;
  /** Replaces the app's subtitle in the header while this screen is active. */
  declare subTitle: string | undefined;
  #focused: Widget | undefined;
  #maximized: Widget | undefined;
  /** Withdraws the clean-up that minimizes the maximized widget when it is removed. */
  #forgetMaximized: (() => void) | undefined;

  constructor(...args: ContainerArguments) {
    super(...args);
    const type = this.constructor as typeof Screen;
    property<Screen, "title">(this, "title", type.title, { repaint: false });
    property<Screen, "subTitle">(this, "subTitle", type.subTitle, { repaint: false });
  }

  /** Whether the app's bindings are off while this screen is active, except priority ones. */
  get isModal(): boolean {
    return false;
  }

  /** Whether it is the top of the stack. */
  get isActive(): boolean {
    return this._runtime?.screens.active === this;
  }

  /** The widget that gets keys. */
  get focused(): Widget | undefined {
    return this.#focused;
  }

  /** The widget that fills the screen, if any. */
  get maximized(): Widget | undefined {
    return this.#maximized;
  }

  /** The binding that each key has on this screen, nearest to its focus first. */
  get activeBindings(): ActiveBinding[] {
    return this._runtime?.keyboard.bindingsOn(this) ?? [];
  }

  /** The widgets that Tab stops at, in order. */
  get focusChain(): Widget[] {
    this._runtime?.frames.ensureLayout();
    return focusChain(this);
  }

  /** Moves the focus to a widget, if it can take it, or with undefined takes the focus away. */
  setFocus(widget: Widget | undefined, options: { readonly scrollVisible?: boolean } = {}): void {
    const old = this.#focused;
    if (widget === old) return;
    if (widget?.canFocus && !widget.isDisabled) for (const node of widget.ancestors) (node as Revealer)._reveal?.();
    if (widget && !widget.focusable) return;
    if (this.#maximized && widget && !this.#isInMaximizedView(widget)) this.minimize();
    this.#focused = widget;
    announceFocus(old, widget);
    this.refreshBindings();
    if (!widget || options.scrollVisible === false) return;
    this._whenLaidOut(() => {
      if (this.#focused === widget && !this.canViewEntire(widget)) this.scrollToCenter(widget);
    });
  }

  /** Moves the focus on, optionally only among widgets that match, and returns where it went. */
  focusNext(selector?: QuerySelector): Widget | undefined {
    return this.#moveFocus(this.focusChain, selector);
  }

  /** Moves the focus back, optionally only among widgets that match, and returns where it went. */
  focusPrevious(selector?: QuerySelector): Widget | undefined {
    return this.#moveFocus(this.focusChain.reverse(), selector);
  }

  /** Whether all of a widget is in view. */
  canViewEntire(widget: Widget): boolean {
    const { region } = widget;
    return layoutAncestors(widget).every((ancestor) => ancestor.region.containsRegion(region));
  }

  /** Whether any of a widget is in view. */
  canViewPartial(widget: Widget): boolean {
    return !layoutAncestors(widget).reduce((shown, { region }) => shown.intersection(region), widget.region).isEmpty;
  }

  /**
   * Fills the screen with a widget, and says whether it could. By default an ancestor whose class sets
   * `allowMaximize` is taken in its place; `container: false` takes the widget itself.
   */
  maximize(widget: Widget, options: { readonly container?: boolean } = {}): boolean {
    const chosen = this._maximizable(widget, options.container);
    if (!chosen) return false;
    this.minimize();
    this.#setMaximized(chosen, true);
    this.#forgetMaximized = chosen._addCleanUp(() => this.minimize());
    if (this.#focused && !this.#isInMaximizedView(this.#focused))
      this.setFocus(chosen.focusable ? chosen : this.focusChain[0]);
    return true;
  }

  /** Puts the maximized widget back in its place. */
  minimize(): void {
    const widget = this.#maximized;
    if (!widget) return;
    this.#forgetMaximized?.();
    this.#setMaximized(widget, false);
    this.callAfterRefresh(() => this.#focused?.scrollVisible());
  }

  /** Pops the screens above this one. */
  popUntilActive(): void {
    this._runtime?.screens.popUntil(this);
  }

  /** Pops the screen, and hands `result` to whoever pushed it. */
  dismiss(result?: Result): Promise<void> {
    this._runtime?.screens.dismiss(this, result);
    return Promise.resolve();
  }

  actionDismiss(result?: Result): void {
    void this.dismiss(result);
  }

  actionMaximize(): void {
    if (this.#focused) this.maximize(this.#focused);
  }

  actionMinimize(): void {
    this.minimize();
  }

  actionBlur(): void {
    this.setFocus(undefined);
  }

  /** @internal */
  override get _displayedChildren(): readonly Widget[] {
    const [children, maximized] = [super._displayedChildren, this.#maximized];
    if (!maximized) return children;
    const isAllowed = this._predicate((this.constructor as typeof Screen).allowInMaximizedView || "Footer");
    return [
      maximized,
      ...children.filter((child) => child !== maximized && (isAllowed(child) || child.hasClass("-textual-system"))),
    ];
  }

  /** @internal What `maximize` would take for a widget. */
  _maximizable(widget: Widget | undefined, container: boolean = true): Widget | undefined {
    if (!widget?.isMounted || widget === this || widget.screen !== this) return undefined;
    const allows = (node: DomNode): boolean | undefined => (node.constructor as typeof Widget).allowMaximize;
    const around = container ? (widget.ancestors.slice(0, -2).find(allows) as Widget | undefined) : undefined;
    return around ?? ((allows(widget) ?? widget.canFocus) ? widget : undefined);
  }

  /** @internal */
  _onKey(event: Key): void {
    if (event.key !== "escape" || !this.#maximized || !(this.constructor as typeof Screen).escapeToMinimize) return;
    event.stop();
    this.minimize();
  }

  /** @internal Gives the focus to the first widget that `autoFocus` selects, unless one has it. */
  _autoFocus(appSelector: string | null): void {
    const own = (this.constructor as typeof Screen).autoFocus;
    const selector = own === undefined ? appSelector : own;
    if (this.#focused || !selector) return;
    const matches = this._predicate(selector);
    const [first] = findDescendants(this, (widget) => widget.canFocus && matches(widget) && widget.focusable, 1);
    if (first) this.setFocus(first);
  }

  /** @internal Hands the focus to a sibling once its widget is hidden or disabled. */
  _checkFocus(): void {
    const focused = this.#focused;
    if (focused && !focused.focusable && !focused.loading)
      this.setFocus(focused.siblings.find((sibling) => sibling.focusable));
  }

  /** @internal */
  _onUnmount(): void {
    this.#focused = undefined;
  }

  #isInMaximizedView(widget: Widget): boolean {
    return widget.ancestorsWithSelf.some((node) => this._displayedChildren.includes(node as Widget));
  }

  #setMaximized(widget: Widget, isMaximized: boolean): void {
    // Both the old and the new way up to the screen must be laid out again.
    widget._layoutParent?._relayout();
    widget._layoutHost = isMaximized ? this : undefined;
    widget._layout.placement = undefined;
    this.#maximized = isMaximized ? widget : undefined;
    widget.setClass(isMaximized, "-maximized")._relayout();
    widget._layoutParent?._relayout();
    this.setClass(isMaximized, "-maximized-view")._relayout();
  }

  #moveFocus(chain: readonly Widget[], selector: QuerySelector | undefined): Widget | undefined {
    const after = chain.indexOf(this.#focused as Widget) + 1;
    const candidates = [...chain.slice(after), ...chain.slice(0, after)];
    this.setFocus(selector ? candidates.find(this._predicate(selector)) : candidates[0]);
    return this.#focused;
  }
}

/**
 * A screen that dims the one below it and keeps the app's bindings from running: a dialog.
 *
 * @example
 * class Confirm extends ModalScreen<boolean> {
 *   static css = "Confirm { align: center middle; }";
 *   *compose() {
 *     yield new Button("Yes", { action: "screen.dismiss(true)" });
 *     yield new Button("No", { action: "screen.dismiss(false)" });
 *   }
 * }
 * export default class DialogApp extends App {
 *   *compose() {
 *     yield new Button("Ask");
 *   }
 *   async onButtonPressed() {
 *     this.notify((await this.pushScreenWait(new Confirm())) ? "Yes" : "No");
 *   }
 * }
 */
export class ModalScreen<Result = unknown> extends Screen<Result> {
  static override defaultCss: string = `
    ModalScreen {
      background: $background 60%;
    }
  `;

  override get isModal(): boolean {
    return true;
  }
}
