import type { AnimationOptions } from "../animation/animator.ts";
import { clamp, Offset, type Size, Spacing } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { SkipAction } from "./actions.ts";
import { PaintedNode } from "./painted-node.ts";
import { type RevealOptions, revealDelta } from "./scroll-into-view.ts";

export interface ScrollOptions extends Omit<AnimationOptions, "delay"> {
  /** Scroll gradually. Giving a `duration` or `speed` implies it. */
  readonly animate?: boolean;
  /** Scroll even along an axis that has no scrollbar. */
  readonly force?: boolean;
}

export interface ScrollIntoViewOptions extends ScrollOptions, RevealOptions {
  /** Parts of the window that do not count, such as a fixed header. */
  readonly spacing?: Spacing;
}

/** The part of a widget that scrolls. */
export abstract class ScrollingNode extends PaintedNode {
  #anchor: "off" | "holding" | "released" = "off";

  /** The size of all its content, of which a part may be scrolled out of view. */
  get virtualSize(): Size {
    return this._laidOutState.virtualSize;
  }

  /** The columns scrolled out of view on the left. */
  get scrollX(): number {
    return this._layout.scrollX;
  }

  set scrollX(x: number) {
    this.scrollTo(x, undefined, { force: true });
  }

  /** The rows scrolled out of view at the top. */
  get scrollY(): number {
    return this._layout.scrollY;
  }

  set scrollY(y: number) {
    this.scrollTo(undefined, y, { force: true });
  }

  /** `scrollX` and `scrollY` together. */
  get scrollOffset(): Offset {
    return new Offset(this._layout.scrollX, this._layout.scrollY);
  }

  /** The greatest `scrollX`; 0 when the content fits. */
  get maxScrollX(): number {
    return this._laidOutState.maxScrollX;
  }

  /** The greatest `scrollY`; 0 when the content fits. */
  get maxScrollY(): number {
    return this._laidOutState.maxScrollY;
  }

  /** Whether it shows a horizontal scrollbar, and so scrolls sideways by key and wheel. */
  get allowHorizontalScroll(): boolean {
    return this._laidOutState.showHorizontalScrollbar;
  }

  /** Whether it shows a vertical scrollbar, and so scrolls by key and wheel. */
  get allowVerticalScroll(): boolean {
    return this._laidOutState.showVerticalScrollbar;
  }

  /** Whether it is scrolled to the bottom. */
  get isVerticalScrollEnd(): boolean {
    return this.maxScrollY === this.scrollY;
  }

  /** Scrolls to a position; leave an axis undefined to keep it. */
  scrollTo(x: number | undefined, y: number | undefined, options: ScrollOptions = {}): void {
    this._whenLaidOut(() => {
      const state = this._layout;
      const from = this.scrollOffset;
      const to = new Offset(
        x !== undefined && (options.force || state.showHorizontalScrollbar)
          ? clamp(x || 0, 0, state.maxScrollX)
          : from.x,
        y !== undefined && (options.force || state.showVerticalScrollbar) ? clamp(y || 0, 0, state.maxScrollY) : from.y,
      );
      if (y !== undefined && this.#anchor !== "off") this.#anchor = to.y === state.maxScrollY ? "holding" : "released";
      const isGradual = options.animate ?? (options.duration !== undefined || options.speed !== undefined);
      const step = (share: number): void =>
        this.#moveTo(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
      const timing = isGradual
        ? { easing: "out_cubic" as const, ...options }
        : { duration: 0, onComplete: options.onComplete };
      this._runtime?.animator.start(this, "scroll", step, timing, Math.hypot(to.x - from.x, to.y - from.y));
    });
  }

  /** Scrolls by a number of columns and rows. */
  scrollRelative(x: number, y: number, options?: ScrollOptions): void {
    this._whenLaidOut(() => this.scrollTo(x ? this.scrollX + x : undefined, y ? this.scrollY + y : undefined, options));
  }

  /** Scrolls to the top left. */
  scrollHome(options?: ScrollOptions): void {
    this.scrollTo(0, 0, options);
  }

  /** Scrolls to the bottom left. */
  scrollEnd(options?: ScrollOptions): void {
    this.scrollTo(0, Number.POSITIVE_INFINITY, options);
  }

  /** Scrolls up one row. */
  scrollUp(options?: ScrollOptions): void {
    this.scrollRelative(0, -1, options);
  }

  /** Scrolls down one row. */
  scrollDown(options?: ScrollOptions): void {
    this.scrollRelative(0, 1, options);
  }

  /** Scrolls left one column. */
  scrollLeft(options?: ScrollOptions): void {
    this.scrollRelative(-1, 0, options);
  }

  /** Scrolls right one column. */
  scrollRight(options?: ScrollOptions): void {
    this.scrollRelative(1, 0, options);
  }

  /** Scrolls up by the height of its window. */
  scrollPageUp(options?: ScrollOptions): void {
    this.scrollRelative(0, -this._laidOutState.windowSize.height, options);
  }

  /** Scrolls down by the height of its window. */
  scrollPageDown(options?: ScrollOptions): void {
    this.scrollRelative(0, this._laidOutState.windowSize.height, options);
  }

  /** Scrolls left by the width of its window. */
  scrollPageLeft(options?: ScrollOptions): void {
    this.scrollRelative(-this._laidOutState.windowSize.width, 0, options);
  }

  /** Scrolls right by the width of its window. */
  scrollPageRight(options?: ScrollOptions): void {
    this.scrollRelative(this._laidOutState.windowSize.width, 0, options);
  }

  /** Scrolls just enough to show a region of the content. */
  scrollToRegion(region: Region, options: ScrollIntoViewOptions = {}): void {
    this._whenLaidOut(() => this.#reveal(region, options));
  }

  /** Scrolls this widget, and those between, to show a descendant. */
  scrollToWidget(widget: ScrollingNode, options: ScrollIntoViewOptions = {}): void {
    this._whenLaidOut(() => {
      let area: Region | undefined;
      for (
        let child = widget;
        child !== this && child._layoutParent && child._layout.placement;
        child = child._layoutParent
      ) {
        const { region, margin, pinned } = child._layout.placement;
        const parent: ScrollingNode = child._layoutParent;
        const whole = region.grow(margin);
        area = area ? area.translate(region.x, region.y).grow(margin).intersection(whole) : whole;
        if (area.isEmpty) return;
        const spacing = parent._layout.arrangement?.dockSpacing;
        const scroll = pinned ? Offset.zero : parent.#reveal(area, { ...options, spacing });
        const { left, top } = parent._styles.gutter;
        area = area.translate(left - scroll.x, top - scroll.y);
      }
    });
  }

  /** Scrolls its ancestors so that it shows. */
  scrollVisible(options: ScrollIntoViewOptions = {}): void {
    this._whenLaidOut(() => {
      const root = this.ancestorsWithSelf.findLast((node) => node instanceof ScrollingNode);
      root?.scrollToWidget(this, options);
    });
  }

  /** Scrolls a descendant to the middle of this widget. */
  scrollToCenter(widget: ScrollingNode, options: ScrollOptions = {}): void {
    this.scrollToWidget(widget, { ...options, center: true });
  }

  /** Keeps it scrolled to the bottom as content grows, except while the user has scrolled up. */
  anchor(anchored: boolean = true): void {
    this.#anchor = anchored ? "holding" : "off";
    if (anchored) this.scrollTo(undefined, Number.POSITIVE_INFINITY);
  }

  actionScrollUp(): void {
    this.#ifScrollable("y").scrollUp();
  }

  actionScrollDown(): void {
    this.#ifScrollable("y").scrollDown();
  }

  actionScrollLeft(): void {
    this.#ifScrollable("x").scrollLeft();
  }

  actionScrollRight(): void {
    this.#ifScrollable("x").scrollRight();
  }

  actionPageUp(): void {
    this.#ifScrollable("y").scrollPageUp();
  }

  actionPageDown(): void {
    this.#ifScrollable("y").scrollPageDown();
  }

  actionPageLeft(): void {
    this.#ifScrollable("x").scrollPageLeft();
  }

  actionPageRight(): void {
    this.#ifScrollable("x").scrollPageRight();
  }

  actionScrollHome(): void {
    this.#ifScrollable("either").scrollTo(this.scrollY === 0 ? 0 : undefined, 0);
  }

  actionScrollEnd(): void {
    const staysInColumn = this.scrollY !== (this.isVerticalScrollEnd ? 1 : 0);
    this.#ifScrollable("either").scrollTo(staysInColumn ? undefined : 0, Number.POSITIVE_INFINITY);
  }

  /** @internal Runs `run` with an up-to-date layout: at once or, while widgets are being mounted, right after. */
  _whenLaidOut(run: () => void): void {
    this._whenAttached(({ frames }) => frames.whenLaidOut(run));
  }

  /** @internal */
  override _laidOut(resized: boolean): void {
    super._laidOut(resized);
    if (this.#anchor === "holding") this._layout.scrollY = this._layout.maxScrollY;
  }

  /** Returns the scroll position that it is heading for. */
  #reveal(region: Region, options: ScrollIntoViewOptions): Offset {
    const { scrollX, scrollY, maxScrollX, maxScrollY, windowSize, showHorizontalScrollbar, showVerticalScrollbar } =
      this._layout;
    const window = new Region(scrollX, scrollY, windowSize.width, windowSize.height).shrink(
      options.spacing ?? Spacing.zero,
    );
    const limit = ({ x, y }: Offset): Offset =>
      new Offset(clamp(scrollX + x, 0, maxScrollX) - scrollX, clamp(scrollY + y, 0, maxScrollY) - scrollY);
    const delta = revealDelta(window, region, options, limit);
    const x = showHorizontalScrollbar || options.force ? delta.x : 0;
    const y = showVerticalScrollbar || options.force ? delta.y : 0;
    if (x || y) this.scrollRelative(x, y, options);
    return new Offset(scrollX + x, scrollY + y);
  }

  #moveTo(x: number, y: number): void {
    const state = this._layout;
    const [column, row] = [clamp(Math.round(x), 0, state.maxScrollX), clamp(Math.round(y), 0, state.maxScrollY)];
    if (column === state.scrollX && row === state.scrollY) return;
    state.scrollX = column;
    state.scrollY = row;
    this._runtime?.frames.sceneChanged();
  }

  #ifScrollable(axis: "x" | "y" | "either"): this {
    if ((axis !== "y" && this.allowHorizontalScroll) || (axis !== "x" && this.allowVerticalScroll)) return this;
    throw new SkipAction();
  }
}
