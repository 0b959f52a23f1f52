import type { Size } from "../geometry/geometry.ts";
import { alignmentShift } from "../layout/arrange.ts";
import type { Ink } from "../paint/ink.ts";
import { trackOnce } from "../reactivity/track.ts";
import { Content, toRenderable } from "../text/content.ts";
import { heightOf, type Renderable, type RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";
import type { PaintedNode } from "./painted-node.ts";
import type { Timer } from "./timer.ts";

interface Drawn {
  readonly size: Size;
  readonly ink: Ink;
  readonly lines: readonly Strip[];
  /** How far down `content-align` moves them. */
  readonly top: number;
  /** What fills the rows that have no line. */
  readonly filler: Strip;
}

/** What a widget's `render` gave and the lines made from it, kept until something that they read changes. */
export class Rendering {
  /** Whether `render` is running. */
  isRendering: boolean = false;
  #renderable: Renderable | undefined;
  #drawn: Drawn | undefined;
  #stopRenderTracking: (() => void) | undefined;
  #stopDrawTracking: (() => void) | undefined;
  #stopMeasureTracking: (() => void) | undefined;
  /** The size that `render` saw, if it asked for it. */
  #sizeSeen: Size | undefined;
  #frameInterval: number | undefined;
  #frameTimer: Timer | undefined;

  constructor(private readonly node: PaintedNode) {}

  get renderable(): Renderable {
    this.#renderable ??= this.node._fixedContent ?? this.#render();
    return this.#renderable;
  }

  #render(): Renderable {
    const { node } = this;
    let result: Renderable = Content.empty;
    const read = (): void =>
      node._guard(() => {
        result = toRenderable(node.render(), node.markup);
      });
    this.isRendering = true;
    this.#stopRenderTracking = trackOnce(read, () => node.refresh());
    this.isRendering = false;
    return result;
  }

  line(y: number, ink: Ink): Strip {
    const size = this.node._layout.windowSize;
    // `render` may have read the size.
    if (this.#drawn && !this.#drawn.size.equals(size)) this.discard();
    if (this.#drawn?.ink !== ink) this.#drawn = this.#draw(size, ink);
    return this.#drawn.lines[y - this.#drawn.top] ?? this.#drawn.filler;
  }

  widthIn(available: number): number {
    return this.renderable.measureWidth(this.#context, available);
  }

  heightAt(width: number): number {
    const { renderable } = this;
    if (renderable instanceof Content) return renderable.measureHeight(this.#context, width);
    let height = 0;
    this.#stopMeasureTracking?.();
    this.#stopMeasureTracking = this.#track(() => {
      height = heightOf(renderable, this.#context, width);
    });
    return height;
  }

  discard(): void {
    this.#stopRenderTracking?.();
    this.#stopMeasureTracking?.();
    this.#stopDrawTracking?.();
    this.#renderable = this.#drawn = this.#sizeSeen = undefined;
    this.#stopRenderTracking = this.#stopMeasureTracking = this.#stopDrawTracking = undefined;
  }

  /** Called whenever the widget's size or region is read. */
  noteGeometryRead(): void {
    if (this.isRendering) this.#sizeSeen = this.node._layout.containerSize;
  }

  /** An `auto` size has `render` run before the size is known; if it asked for that, it must run again. */
  resized(): void {
    if (this.#sizeSeen && !this.#sizeSeen.equals(this.node._layout.containerSize)) this.node.refresh();
  }

  /** Notes that what is being drawn moves, and looks different after `seconds`. */
  wantFrameAfter(seconds: number): void {
    this.#frameInterval = Math.min(seconds, this.#frameInterval ?? seconds);
  }

  /** Only painting starts the timer for the next frame, so a widget that is out of view holds none. */
  painted(): void {
    if (this.#frameInterval === undefined || this.#frameTimer?.isActive) return;
    this.#frameTimer = this.node.setTimer(this.#frameInterval, () => {
      this.#frameInterval = undefined;
      this.node.refresh();
    });
  }

  get #context(): RenderContext {
    const { node } = this;
    return (
      (this.#renderable instanceof Content && node._runtime?.styler.textContext(node._styles)) || node.renderContext
    );
  }

  /** Runs `read`, which uses the renderable, and refreshes the widget when a value that it read changes. */
  #track(read: () => void): (() => void) | undefined {
    if (!(this.#renderable instanceof Content)) return trackOnce(read, () => this.node.refresh());
    // Text is immutable.
    read();
    return undefined;
  }

  #draw(size: Size, ink: Ink): Drawn {
    const { node, renderable } = this;
    const { contentAlignHorizontal: across, contentAlignVertical: down } = node._styles;
    let lines: readonly Strip[] = [];
    const read = (): void => {
      if (size.width > 0) lines = renderable.renderLines(this.#context, size.width, size.height);
    };
    this.#stopDrawTracking?.();
    this.#stopDrawTracking = this.#track(read);
    if (across !== "left") {
      const widest = lines.reduce((most, line) => Math.max(most, line.cellLength), 0);
      lines = lines.map((line) => line.pad(alignmentShift(across, size.width - widest), 0, Style.plain));
    }
    // As in Textual, underline and reverse video run on through the rows below content that is not aligned.
    const runsOn = ink.attributes !== 0 && across === "left" && down === "top";
    const filler = runsOn ? Strip.blank(size.width) : Strip.empty;
    return { size, ink, lines, top: alignmentShift(down, size.height - lines.length), filler };
  }
}
