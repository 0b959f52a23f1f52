import { ScrollView } from "../../app/scroll-view.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { property } from "../../reactivity/property.ts";
import { Strip } from "../../text/strip.ts";
import { LineBuffer } from "./line-buffer.ts";

export interface LogViewOptions extends WidgetOptions {
  /** Keeps only this many of the newest lines. By default, all. */
  readonly maxLines?: number | null;
  /** Scrolls to new lines as they come. Default true. */
  readonly autoScroll?: boolean;
  /** Colours numbers, quoted strings, addresses and the like. Default false. */
  readonly highlight?: boolean;
}

export interface LogWriteOptions {
  /** Whether to scroll to the end this time, whatever `autoScroll` says. */
  readonly scrollEnd?: boolean;
}

function checkMaxLines(limit: number | null | undefined): number | undefined {
  if (limit === null || limit === undefined || (Number.isInteger(limit) && limit >= 0)) return limit ?? undefined;
  throw new Error(`maxLines is a whole number, or undefined for no limit; it got ${limit}.`);
}

/** What `Log` and `RichLog` share: lines that come at the end, go at the start, and are drawn only while in view. */
export abstract class LogView<Line> extends ScrollView {
  /** Keeps only this many of the newest lines. */
  declare maxLines: number | undefined;
  /** Whether it scrolls to new lines as they come. */
  declare autoScroll: boolean;
  /** Whether it colours numbers, quoted strings, addresses and the like. */
  declare highlight: boolean;
  /** @internal */
  readonly _buffer: LineBuffer<Line> = new LineBuffer();
  #widest: number = 0;
  #isHeadingForEnd: boolean = false;

  constructor(options: LogViewOptions) {
    super(options);
    property(this, "maxLines", checkMaxLines(options.maxLines), {
      validate: checkMaxLines,
      watch: () => this._linesChanged(0, this._isAtEnd),
    });
    property(this, "autoScroll", options.autoScroll ?? true);
    property(this, "highlight", options.highlight ?? false);
  }

  /** The lines that it holds, oldest first, as a new array. */
  get lines(): Line[] {
    return this._buffer.toArray();
  }

  /** The number of lines that it holds. */
  get lineCount(): number {
    return this._buffer.length;
  }

  /** Removes all lines. */
  clear(): this {
    this._buffer.trim(0);
    this.#widest = 0;
    this._linesChanged(0, true);
    return this;
  }

  override renderLine(y: number): Strip {
    const line = this._buffer.at(this.scrollY + y);
    if (line === undefined) return Strip.empty;
    return this._draw(line).crop(this.scrollX, this.scrollX + this._layout.windowSize.width);
  }

  /** @internal */
  abstract _draw(line: Line): Strip;

  /** @internal Whether the last line is in view or about to be. It does not force a layout. */
  get _isAtEnd(): boolean {
    return this.#isHeadingForEnd || this._layout.scrollY >= this._layout.maxScrollY;
  }

  /** @internal Call after adding lines, with the width of the widest. */
  _linesChanged(width: number, scrollEnd: boolean): void {
    const dropped = this._buffer.trim(this.maxLines ?? Number.POSITIVE_INFINITY);
    this.#widest = Math.max(this.#widest, width);
    this.virtualSize = { width: this.#widest, height: this._buffer.length };
    // What is being read stays in place while older lines go.
    this._layout.scrollY = Math.max(0, this._layout.scrollY - dropped);
    // Scrolling waits for the layout, so that any number of writes share one.
    this.#isHeadingForEnd ||= scrollEnd;
    this.refresh({ layout: true });
  }

  /** @internal */
  override _laidOut(resized: boolean): void {
    super._laidOut(resized);
    if (this.#isHeadingForEnd) this._layout.scrollY = this._layout.maxScrollY;
    this.#isHeadingForEnd = false;
  }
}
