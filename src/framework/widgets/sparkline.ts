import { Widget, type WidgetOptions } from "../app/widget.ts";
import { Color } from "../color/color.ts";
import { clamp } from "../geometry/geometry.ts";
import { property } from "../reactivity/property.ts";
import type { RenderResult } from "../text/content.ts";
import { Segment, Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";

const BARS = "▁▂▃▄▅▆▇█";

/** Makes one number of the values that share a column. */
export type SummaryFunction = (values: number[]) => number;

export interface SparklineOptions extends WidgetOptions {
  /** The colour of the lowest bars, in place of `sparkline--min-color`. */
  readonly minColor?: Color | string;
  /** The colour of the highest bars, in place of `sparkline--max-color`. */
  readonly maxColor?: Color | string;
  /** Makes one number of the values that share a column. By default, the greatest. */
  readonly summaryFunction?: SummaryFunction;
}

const greatest: SummaryFunction = (values) => values.reduce((most, value) => Math.max(most, value));

/** Each column's height, from 0 to 1. */
function columnHeights(data: readonly number[], width: number, summarize: SummaryFunction): number[] {
  if (data.length < 2) return new Array<number>(width).fill(data.length);
  const lowest = data.reduce((least, value) => Math.min(least, value));
  const extent = greatest([...data]) - lowest || 1;
  const edge = (column: number): number => Math.floor((data.length * column) / width);
  const heights = Array.from({ length: width }, (_, column) => data.slice(edge(column), edge(column + 1)))
    .filter((bucket) => bucket.length > 0)
    .map((bucket) => clamp((summarize(bucket) - lowest) / extent || 0, 0, 1));
  // Adding up the step, rounding errors included, gives bars the widths that they have in Textual.
  let position = 0;
  return Array.from({ length: width }, () => {
    const height = heights[Math.floor(position)];
    position += heights.length / width;
    return height;
  });
}

/**
 * A small bar chart of a series of numbers.
 *
 * @example
 * yield new Sparkline([1, 2, 2, 1, 1, 4, 3, 1, 1, 8, 8, 2]);
 */
export class Sparkline extends Widget {
  static override componentClasses: Readonly<Record<string, string>> = {
    "sparkline--max-color": "Its `color` is that of the highest bars.",
    "sparkline--min-color": "Its `color` is that of the lowest bars.",
  };
  static override defaultCss: string = `
    Sparkline {
      height: 1;
      & > .sparkline--max-color { color: $primary; }
      & > .sparkline--min-color { color: $primary 30%; }
    }
  `;
  /** The series. Assign a new array to change it. Values that are not finite are left out. */
  declare data: readonly number[] | undefined;
  /** Makes one number of the values that share a column. */
  declare summaryFunction: SummaryFunction;
  /** The colour of the lowest bars, in place of `sparkline--min-color`. */
  declare minColor: Color | string | undefined;
  /** The colour of the highest bars, in place of `sparkline--max-color`. */
  declare maxColor: Color | string | undefined;

  constructor(data?: readonly number[], options?: SparklineOptions);
  constructor(options: SparklineOptions);
  constructor(first?: readonly number[] | SparklineOptions, second: SparklineOptions = {}) {
    const [data, options] = !first || "length" in first ? [first, second] : [undefined, first];
    super(options);
    const validate = (color: Color | string | undefined): Color | undefined => (color ? Color.parse(color) : undefined);
    property(this, "data", data, { alwaysUpdate: true });
    property(this, "summaryFunction", options.summaryFunction ?? greatest, { transient: true });
    property(this, "minColor", validate(options.minColor), { validate, transient: true });
    property(this, "maxColor", validate(options.maxColor), { validate, transient: true });
  }

  override render(): RenderResult {
    const data = (this.data ?? []).filter(Number.isFinite);
    const low = this.#solid(this.minColor, "sparkline--min-color");
    const high = this.#solid(this.maxColor, "sparkline--max-color");
    return {
      measureWidth: (_context, available) => Math.min(available, Math.max(1, data.length)),
      measureHeight: () => 1,
      renderLines: (_context, width) => {
        const rows = this.size.height;
        const columns = columnHeights(data, width, this.summaryFunction).map((height) => ({
          eighths: Math.floor(height * (rows * BARS.length - 1)),
          style: new Style(low.blend(high, height)),
        }));
        return Array.from({ length: rows }, (_, y) => {
          const floor = (rows - 1 - y) * BARS.length;
          const glyph = (eighths: number): string => BARS[Math.min(eighths - floor, BARS.length - 1)] ?? " ";
          return new Strip(columns.map(({ eighths, style }) => new Segment(glyph(eighths), style)));
        });
      },
    };
  }

  #solid(own: Color | string | undefined, component: string): Color {
    const color = own ? Color.parse(own) : this.getComponentStyle(component).color;
    return this._ink.over(this._ink.background, color ?? this._ink.color);
  }
}
