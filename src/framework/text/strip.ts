import { cellLength, sliceCells } from "./cells.ts";
import { Style } from "./style.ts";

/** A run of text in one style, without line breaks. */
export class Segment {
  constructor(
    readonly text: string,
    readonly style: Style = Style.none,
  ) {}
}

/** One immutable line of styled text: what `renderLine` returns. Unset colours come from the widget. */
export class Strip {
  static readonly empty: Strip = new Strip([], 0);
  #cellLength: number | undefined;

  /** Pass `length` when you know it, to save measuring. */
  constructor(
    readonly segments: readonly Segment[],
    length?: number,
  ) {
    this.#cellLength = length;
  }

  static of(text: string, style: Style = Style.none): Strip {
    return new Strip([new Segment(text, style)]);
  }

  static blank(length: number, style: Style = Style.none): Strip {
    return length > 0 ? new Strip([new Segment(" ".repeat(length), style)], length) : Strip.empty;
  }

  static join(strips: readonly Strip[]): Strip {
    const segments: Segment[] = [];
    for (const strip of strips) for (const segment of strip.segments) segments.push(segment);
    return new Strip(segments);
  }

  get cellLength(): number {
    this.#cellLength ??= this.segments.reduce((total, segment) => total + cellLength(segment.text), 0);
    return this.#cellLength;
  }

  get text(): string {
    return this.segments.map((segment) => segment.text).join("");
  }

  /** The cells from `start` up to `end`. */
  crop(start: number, end: number = Number.POSITIVE_INFINITY): Strip {
    if (start <= 0 && end >= this.cellLength) return this;
    const segments: Segment[] = [];
    let cell = 0;
    for (const segment of this.segments) {
      if (cell >= end) break;
      const next = cell + cellLength(segment.text);
      if (cell >= start && next <= end) segments.push(segment);
      else if (next > start)
        segments.push(new Segment(sliceCells(segment.text, start - cell, end - cell), segment.style));
      cell = next;
    }
    return new Strip(segments);
  }

  /** Adds blank cells on either side. */
  pad(left: number, right: number, style: Style = Style.none): Strip {
    if (left <= 0 && right <= 0) return this;
    return Strip.join([Strip.blank(left, style), this, Strip.blank(right, style)]);
  }

  /** Cuts or pads to exactly `length` cells. */
  adjustCellLength(length: number, style: Style = Style.none): Strip {
    return this.cellLength > length ? this.crop(0, length) : this.pad(0, length - this.cellLength, style);
  }

  /** Puts `style` beneath each segment's own. */
  applyStyle(style: Style): Strip {
    return style === Style.none ? this : this.mapStyles((own) => style.plus(own));
  }

  /** Puts `style` over each segment's own. */
  overlayStyle(style: Style): Strip {
    return style === Style.none ? this : this.mapStyles((own) => own.plus(style));
  }

  mapStyles(change: (style: Style) => Style): Strip {
    return new Strip(
      this.segments.map((segment) => new Segment(segment.text, change(segment.style))),
      this.#cellLength,
    );
  }

  /** The style of the cell at `x`. */
  styleAt(x: number): Style {
    let cell = 0;
    for (const segment of x < 0 ? [] : this.segments) {
      cell += cellLength(segment.text);
      if (x < cell) return segment.style;
    }
    return Style.none;
  }
}
