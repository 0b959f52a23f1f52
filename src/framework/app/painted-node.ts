import { Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { childrenHeight, childrenWidth } from "../layout/arrange.ts";
import { locate, windowRegion } from "../layout/locate.ts";
import { invalidateLayout } from "../layout/measure.ts";
import { type GridOptions, LayoutState } from "../layout/node.ts";
import type { Ink } from "../paint/ink.ts";
import type { Paintable, SceneEntry, ScrollbarState } from "../paint/paintable.ts";
import { differInLayout } from "../tcss/cascade.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import { Content, type ContentText, type RenderResult } from "../text/content.ts";
import { DEFAULT_RENDER_CONTEXT, type Renderable, type RenderContext } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import type { Style, StyleMeta } from "../text/style.ts";
import { Components } from "./components.ts";
import { DomNode, type RefreshOptions } from "./dom-node.ts";
import { Phase } from "./message-pump.ts";
import { Rendering } from "./rendering.ts";
import type { Widget } from "./widget.ts";

/** Geometry and rendering: the part of a widget that layout and painting see. */
export abstract class PaintedNode extends DomNode implements Paintable {
  /** The parts that the widget draws itself and TCSS can style, each with its meaning. */
  static componentClasses: Readonly<Record<string, string>> = {};
  /** Whether strings that it renders are read as markup. */
  markup: boolean = true;
  /** With `width: auto`, whether it grows to its parent's width. */
  expand: boolean = false;
  /** With `width: auto`, whether it stays within its parent's width. */
  shrink: boolean = true;
  /** Whether text with a click action takes the `link-*` styles. */
  autoLinks: boolean = true;
  /** @internal */
  readonly _layout: LayoutState = new LayoutState();
  /** @internal */
  _entry: SceneEntry | undefined;
  /** @internal */
  _paintedLines: Strip[] | undefined;
  /** @internal */
  _scrollbarState: ScrollbarState | undefined;
  /** @internal */
  _hoveredLink: StyleMeta | undefined;
  /** @internal Lays it out in place of its parent, as a screen does with its maximized widget. */
  _layoutHost: Widget | undefined;
  #rendering: Rendering | undefined;
  #components: Components | undefined;
  #styleVersion: number = 0;
  #readsStyles: boolean = false;
  #seenInk: Ink | undefined;
  #labels: { title?: Content; subtitle?: Content } | undefined;

  /** Override to say what the widget shows: markup or a renderable. It runs again when a value that it read changes. */
  render(): RenderResult {
    return Content.empty;
  }

  /** Override to draw line by line; only lines in view are asked for. `y` counts from the top of the content area. */
  renderLine(y: number): Strip {
    const ink = this._entry?.ink ?? this.#currentInk;
    this.#noteInk(ink);
    return this.#rendered.line(y, ink);
  }

  /** Override to say how wide `width: auto` is. */
  getContentWidth(container: Size, viewport: Size): number {
    if (this.isContainer) return childrenWidth(this, this.shrink ? 0 : container.width, viewport);
    const width = this.#rendered.widthIn(container.width);
    const expanded = this.expand ? Math.max(width, container.width) : width;
    return this.shrink ? Math.min(expanded, container.width) : expanded;
  }

  /** Override to say how high `height: auto` is at a width. */
  getContentHeight(container: Size, viewport: Size, width: number): number {
    if (this.isContainer) return childrenHeight(this, container, viewport, width);
    return width > 0 ? this.#rendered.heightAt(width) : 0;
  }

  /**
   * Renders the widget again in the next frame. Layout follows by itself if an `auto` size changes.
   * Naming regions is allowed but needless, since only the cells that change are written.
   */
  refresh(given?: RefreshOptions | Region, ..._more: Region[]): this {
    const options = given instanceof Region ? undefined : given;
    this.#rendering?.discard();
    if (this._phase === Phase.detached) return this;
    if (options?.layout) this._relayout();
    if (options?.recompose) this._runtime?.frames.recompose(this as PaintedNode as Widget);
    this._runtime?.frames.contentChanged(this);
    return this;
  }

  /** Its styles after the cascade. A `render` that reads them runs again when they change. */
  override get computedStyles(): ComputedStyles {
    if (this.#rendering?.isRendering) this.#readsStyles = true;
    return super.computedStyles;
  }

  /** Whether its content is its children. */
  get isContainer(): boolean {
    return this._children.length > 0 || this._styles.layout !== undefined;
  }

  /** Override to tune `layout: grid` beyond what TCSS can say. */
  get gridOptions(): GridOptions | undefined {
    return undefined;
  }

  /** Where it is on the screen, with its border and unclipped. Empty while it is not displayed. */
  get region(): Region {
    const runtime = this._runtime;
    return (runtime && this._laidOutState.placement && locate(this, runtime.viewport)) || Region.empty;
  }

  /** Its region without border and padding. */
  get contentRegion(): Region {
    return this.region.shrink(this._styles.gutter);
  }

  /** Its region without border, padding and scrollbars. */
  get scrollableContentRegion(): Region {
    return windowRegion(this, this.region);
  }

  /** Where it is within its parent's scrollable content. */
  get virtualRegion(): Region {
    return this._laidOutState.placement?.region ?? Region.empty;
  }

  /** The size inside border and padding. */
  get size(): Size {
    const state = this._laidOutState;
    return state.placement ? state.containerSize : Size.zero;
  }

  /** The size with border and padding. */
  get outerSize(): Size {
    return this.virtualRegion.size;
  }

  /** Text in the top border. A string is markup. */
  get borderTitle(): string | undefined {
    return this.#labels?.title?.plain;
  }

  set borderTitle(title: ContentText | null | undefined) {
    this.#setLabel("title", title);
  }

  /** Text in the bottom border. A string is markup. */
  get borderSubtitle(): string | undefined {
    return this.#labels?.subtitle?.plain;
  }

  set borderSubtitle(subtitle: ContentText | null | undefined) {
    this.#setLabel("subtitle", subtitle);
  }

  /** What renderables need in order to draw inside this widget. */
  get renderContext(): RenderContext {
    if (!this._runtime) return DEFAULT_RENDER_CONTEXT;
    const { styler, clock, animator } = this._runtime;
    const animationTime = (interval: number): number => {
      this.#rendered.wantFrameAfter(interval);
      return clock.now() / 1000;
    };
    return {
      ...styler.textContext(this.computedStyles),
      clock,
      animationTime: animator.enabled ? animationTime : undefined,
    };
  }

  /** A number that changes whenever the widget's or its components' styles do. Key caches of lines on it. */
  get styleVersion(): number {
    this.#noteInk(this.#currentInk);
    return this.#styleVersion;
  }

  /** The complete text style of components, laid over the widget's own in order. Without names, the widget's own. */
  getComponentStyle(...names: string[]): Style {
    return this.#parts.fullStyle(this.#currentInk, names);
  }

  /** Only what TCSS sets for a component, for laying over text that has styles of its own. */
  getComponentPartialStyle(name: string): Style {
    return this.#parts.partialStyle(name, this.#currentInk.dark);
  }

  /** All computed styles of a component, such as its padding. */
  getComponentStyles(name: string): ComputedStyles {
    this._runtime?.styler.flush();
    return this.#parts.styles(name);
  }

  /** @internal */
  get _layoutParent(): Widget | undefined {
    const parent = this._layoutHost ?? this._parent?._asWidget;
    return parent?._isBoxless ? parent._layoutParent : parent;
  }

  /** @internal Colours pass down the tree that is painted, which leaves out boxless widgets. */
  override get _ink(): Ink {
    return this._layoutParent?._ink.child(this._styles) ?? super._ink;
  }

  /** @internal What it shows, where that is known to depend on nothing, which spares following `render`. */
  get _fixedContent(): Renderable | undefined {
    return undefined;
  }

  /** @internal Layout results, brought up to date first. */
  get _laidOutState(): LayoutState {
    this._runtime?.frames.ensureLayout();
    this.#rendering?.noteGeometryRead();
    return this._layout;
  }

  /** @internal */
  _laidOut(_resized: boolean): void {
    this.#rendering?.resized();
  }

  /** @internal */
  _relayout(): void {
    invalidateLayout(this);
    this._runtime?.frames.sceneChanged();
  }

  /** @internal */
  override _childrenChanged(): void {
    super._childrenChanged();
    this._relayout();
  }

  /** @internal */
  _restyled(old: ComputedStyles): void {
    const styles = this._styles;
    if (this.#components?.update()) {
      this.#styleVersion++;
      this.refresh();
    }
    if (styles === old) return;
    const frames = this._runtime?.frames;
    frames?.sceneChanged();
    if (this.#readsStyles) this.refresh();
    if (styles.display !== old.display) this._parent?._childrenChanged();
    if (styles.display !== old.display || styles.visibility !== old.visibility)
      frames?.visibilityChanged(this as PaintedNode as Widget);
    const isNew =
      this._layout.stale && !this._layout.measurements && !this._layout.outerSize && this._layoutParent?._layout.stale;
    if (isNew || !differInLayout(old, styles)) return;
    invalidateLayout(this);
    if (this._layoutParent) invalidateLayout(this._layoutParent);
  }

  /** @internal */
  override _enter(phase: Phase): void {
    if (phase !== Phase.mounted) this.#rendering?.discard();
    super._enter(phase);
  }

  /** @internal */
  _borderLabel(which: "title" | "subtitle"): Strip | undefined {
    return this.#labels?.[which]?.lines[0].toStrip(this._runtime?.styler.sheet.variables);
  }

  /** @internal */
  _paintLines(top: number, bottom: number): readonly Strip[] | undefined {
    if (this._layout.cover) return undefined;
    const drawsLines = this.renderLine !== PaintedNode.prototype.renderLine;
    if (!drawsLines && this.render === PaintedNode.prototype.render) return undefined;
    const lines: Strip[] = [];
    try {
      for (let y = top; y < bottom; y++) lines.push(this.renderLine(y));
    } catch (error) {
      this._runtime?.report(error);
    }
    this.#rendering?.painted();
    return lines;
  }

  get #rendered(): Rendering {
    this.#rendering ??= new Rendering(this);
    return this.#rendering;
  }

  get #parts(): Components {
    this.#components ??= new Components(this);
    return this.#components;
  }

  get #currentInk(): Ink {
    this._runtime?.styler.flush();
    return this._ink;
  }

  #noteInk(ink: Ink): void {
    if (ink === this.#seenInk) return;
    this.#seenInk = ink;
    this.#styleVersion++;
    // What `render` made from component styles has their colours baked in.
    if (this.#components) this.#rendering?.discard();
  }

  #setLabel(which: "title" | "subtitle", text: ContentText | null | undefined): void {
    this.#labels = { ...this.#labels, [which]: text ? Content.from(text) : undefined };
    this.refresh();
  }
}
