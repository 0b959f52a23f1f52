import { property } from "../reactivity/property.ts";
import type { BindingSpec } from "./binding.ts";
import { announceFocus, focusChain } from "./focus.ts";
import { findDescendants, type QuerySelector } from "./query.ts";
import { type ContainerArguments, Widget } from "./widget.ts";

/** A widget that fills the terminal. The app shows the top one of a stack; `Result` is what `dismiss` hands back. */
export class Screen<Result = unknown> extends Widget {
  static override defaultCss: string = `
    Screen {
      layout: vertical;
      overflow-y: auto;
      background: $background;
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
  /** The first value of `title`. */
  static title: string | undefined;
  /** The first value of `subTitle`. */
  static subTitle: string | undefined;

  /** Replaces the app's title in the header while this screen is active. */
  declare title: string | undefined;
  /** Replaces the app's subtitle in the header while this screen is active. */
  declare subTitle: string | undefined;
  #focused: Widget | undefined;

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

  /** The widgets that Tab stops at, in order. */
  get focusChain(): Widget[] {
    this._runtime?.frames.ensureLayout();
    return focusChain(this);
  }

  /** Moves the focus to a widget, if it can take it, or with undefined takes the focus away. */
  setFocus(widget: Widget | undefined, options: { readonly scrollVisible?: boolean } = {}): void {
    const old = this.#focused;
    if (widget === old || (widget && !widget.focusable)) return;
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
    return widget.ancestors.every((node) => !(node instanceof Widget) || node.region.containsRegion(region));
  }

  /** Pops the screen, and hands `result` to whoever pushed it. */
  dismiss(result?: Result): Promise<void> {
    this._runtime?.screens.dismiss(this, result);
    return Promise.resolve();
  }

  actionDismiss(result?: Result): void {
    void this.dismiss(result);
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

  #moveFocus(chain: readonly Widget[], selector: QuerySelector | undefined): Widget | undefined {
    const after = chain.indexOf(this.#focused as Widget) + 1;
    const candidates = [...chain.slice(after), ...chain.slice(0, after)];
    this.setFocus(selector ? candidates.find(this._predicate(selector)) : candidates[0]);
    return this.#focused;
  }
}

/** A screen that dims the one below it and keeps the app's bindings from running: a dialog. */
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
