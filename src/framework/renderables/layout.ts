import type { Renderable, RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import { type HorizontalAlign, leadingSpace, resolveStyle, type StyleSpec, widestOf } from "./rich-style.ts";
import { asRenderable, type RenderableLike } from "./text.ts";

/** Blank cells: all round, `[vertical, horizontal]`, or `[top, right, bottom, left]`. */
export type PaddingSpec = number | readonly [number, number] | readonly [number, number, number, number];
export type Sides = readonly [top: number, right: number, bottom: number, left: number];

export function toSides(padding: PaddingSpec): Sides {
  const values: readonly number[] = typeof padding === "number" ? [padding] : padding;
  if (![1, 2, 4].includes(values.length) || !values.every((value) => Number.isInteger(value) && value >= 0))
    throw new Error(`Padding is one, two or four whole numbers, such as [0, 1]; it got ${JSON.stringify(padding)}.`);
  const [top, right = top, bottom = top, left = right] = values;
  return [top, right, bottom, left];
}

export function blankLines(count: number, width: number): Strip[] {
  return new Array<Strip>(Math.max(0, count)).fill(Strip.blank(width));
}

export interface PaddingOptions {
  /** The style beneath the content and the padding. */
  readonly style?: StyleSpec;
}

/** Puts blank cells around a renderable. */
export class Padding implements Renderable {
  readonly #child: Renderable;
  readonly #sides: Sides;
  readonly #style: StyleSpec | undefined;

  constructor(content: RenderableLike, padding: PaddingSpec = 0, options: PaddingOptions = {}) {
    this.#child = asRenderable(content);
    this.#sides = toSides(padding);
    this.#style = options.style;
  }

  measureWidth(context: RenderContext, available: number): number {
    const extra = this.#sides[1] + this.#sides[3];
    if (available - extra < 1) return available;
    return Math.min(available, this.#child.measureWidth(context, available - extra) + extra);
  }

  /** Every line is exactly `width` cells wide. */
  renderLines(context: RenderContext, width: number, height?: number): Strip[] {
    const [top, right, bottom, left] = this.#sides;
    const room = width - left - right;
    const style = resolveStyle(context, this.#style);
    const inner = height === undefined ? undefined : Math.max(0, height - top - bottom);
    const lines = room > 0 ? this.#child.renderLines(context, room, inner) : [];
    return [
      ...blankLines(top, width),
      ...lines.map((line) => line.adjustCellLength(room).pad(left, right)),
      ...blankLines(bottom, width),
    ].map((line) => line.applyStyle(style));
  }
}

/** Moves a renderable, as one block, to the left, the middle or the right of the room that it is given. */
export class Align implements Renderable {
  readonly #child: Renderable;

  constructor(
    content: RenderableLike,
    readonly align: HorizontalAlign = "left",
  ) {
    this.#child = asRenderable(content);
  }

  static center(content: RenderableLike): Align {
    return new Align(content, "center");
  }

  static right(content: RenderableLike): Align {
    return new Align(content, "right");
  }

  measureWidth(context: RenderContext, available: number): number {
    return this.#child.measureWidth(context, available);
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    const lines = this.#child.renderLines(context, Math.min(width, this.measureWidth(context, width)));
    const shift = leadingSpace(this.align, width - widestOf(lines));
    return lines.map((line) => line.pad(shift, 0));
  }
}

/**
 * Several renderables, one below the other, for a place that takes only one.
 *
 * @example
 * yield new Static(new Group("[b]Report[/]", new Panel("All is well")));
 */
export class Group implements Renderable {
  readonly renderables: Renderable[];

  constructor(...renderables: readonly RenderableLike[]) {
    this.renderables = renderables.map(asRenderable);
  }

  measureWidth(context: RenderContext, available: number): number {
    return this.renderables.reduce((widest, each) => Math.max(widest, each.measureWidth(context, available)), 0);
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    return this.renderables.flatMap((each) => each.renderLines(context, width));
  }
}
