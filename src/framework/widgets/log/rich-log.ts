import { untracked } from "@preact/signals-core";
import { property } from "../../reactivity/property.ts";
import { toPrintable } from "../../renderables/printable.ts";
import { widestOf } from "../../renderables/rich-style.ts";
import type { SnapshotContext } from "../../renderables/syntax.ts";
import { Text } from "../../renderables/text.ts";
import type { Renderable } from "../../text/renderable.ts";
import type { Strip } from "../../text/strip.ts";
import { LogView, type LogViewOptions, type LogWriteOptions } from "./log-view.ts";

export interface RichLogOptions extends LogViewOptions {
  /** The least width that anything is laid out for. Default 78, but text that wraps fits the view unless this is given. */
  readonly minWidth?: number;
  /** Wraps text instead of scrolling sideways. Default false. */
  readonly wrap?: boolean;
  /** Reads strings as markup. Default false. */
  readonly markup?: boolean;
}

export interface RichLogWriteOptions extends LogWriteOptions {
  /** Lays it out for exactly this width. */
  readonly width?: number;
  /** Lets it grow to the width of the view. Default false. */
  readonly expand?: boolean;
  /** Lets it shrink to the width of the view. Default true. */
  readonly shrink?: boolean;
}

const DEFAULT_MIN_WIDTH = 78;

/**
 * A scrolling view of styled text, renderables and values that grows at its end, and stays fast however long it gets.
 * Each thing is drawn once, when it is written.
 *
 * @example
 * yield new RichLog({ markup: true }).write("[b green]Ready[/]").write({ port: 8080, secure: false });
 */
export class RichLog extends LogView<Strip> {
  static override defaultCss: string = `
    RichLog {
      color: $foreground;
      background: $surface;
      overflow-y: scroll;
      &:focus { background-tint: $foreground 5%; }
    }
  `;
  /** The least width that anything is laid out for. */
  declare minWidth: number;
  /** Whether text that is written from now on wraps. */
  declare wrap: boolean;
  /** What was written before it had a width. */
  #waiting: [Renderable, RichLogWriteOptions][] = [];
  #isMinWidthChosen: boolean;

  constructor(options: RichLogOptions = {}) {
    super(options);
    this.#isMinWidthChosen = options.minWidth !== undefined;
    property(this, "minWidth", options.minWidth ?? DEFAULT_MIN_WIDTH, {
      watch: () => {
        this.#isMinWidthChosen = true;
      },
    });
    property(this, "wrap", options.wrap ?? false);
    this.markup = options.markup ?? false;
  }

  /** Adds a string, a renderable, or any other value pretty-printed. Until the log has a size, writes wait. */
  write(content: unknown, options: RichLogWriteOptions = {}): this {
    untracked(() => {
      const renderable = toPrintable(content, this.markup, this.highlight);
      if (this._layout.outerSize && this.#waiting.length === 0) this.#add(renderable, options);
      else this.#hold(renderable instanceof Text ? renderable.copy() : renderable, options);
    });
    return this;
  }

  override clear(): this {
    this.#waiting = [];
    return super.clear();
  }

  /** @internal */
  _draw(line: Strip): Strip {
    return line;
  }

  /** @internal */
  _onResize(): void {
    for (const [renderable, options] of this.#waiting.splice(0)) this._guard(() => this.#add(renderable, options));
  }

  #hold(renderable: Renderable, options: RichLogWriteOptions): void {
    const limit = this.maxLines ?? Number.POSITIVE_INFINITY;
    // A log on a tab that is never opened must not grow without end either.
    if (this.#waiting.push([renderable, options]) > 2 * limit) this.#waiting.splice(0, this.#waiting.length - limit);
  }

  #widthFor(renderable: Renderable, context: SnapshotContext, options: RichLogWriteOptions): number {
    const { expand = false, shrink = true } = options;
    const isText = renderable instanceof Text;
    const view = this._layout.windowSize.width;
    const least = view > 0 && isText && this.wrap && !this.#isMinWidthChosen ? 1 : this.minWidth;
    const natural = renderable.measureWidth(context, Math.max(view, least));
    const isResized = natural < view ? expand : shrink;
    const width = options.width ?? Math.max(least, isResized ? view : natural);
    return isText && !this.wrap ? Math.max(width, natural) : width;
  }

  #add(renderable: Renderable, options: RichLogWriteOptions): void {
    let better: Promise<unknown> | undefined;
    const redrawAfter = (ready: Promise<unknown>): void => {
      better = ready;
    };
    const context: SnapshotContext = { ...this.renderContext, animationTime: undefined, redrawAfter };
    const width = this.#widthFor(renderable, context, options);
    const lines = renderable.renderLines(context, width);
    const buffer = this._buffer;
    const position = buffer.dropped + buffer.length;
    for (const line of lines) buffer.push(line);
    this._linesChanged(widestOf(lines), options.scrollEnd ?? this.autoScroll);
    if (!better) return;
    // Code that was written before its grammar arrived gets its colours then.
    const recolor = (): void => {
      const fresh = renderable.renderLines(context, width);
      if (fresh.length === lines.length)
        for (const [y, line] of fresh.entries()) buffer.replace(position - buffer.dropped + y, line);
      this.refresh();
    };
    this._runtime?.track(better.then(recolor));
  }
}
