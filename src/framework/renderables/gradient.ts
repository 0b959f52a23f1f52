import { Color } from "../color/color.ts";

/** A position from 0 to 1, and the colour there. */
export type GradientStop = readonly [position: number, color: Color | string];

/** Colours that blend into one another. */
export class Gradient {
  readonly #stops: readonly { readonly position: number; readonly color: Color }[];

  constructor(...stops: readonly GradientStop[]) {
    this.#stops = stops
      .map(([position, color]) => ({ position, color: Color.parse(color) }))
      .sort((a, b) => a.position - b.position);
    if (this.#stops[0]?.position !== 0 || this.#stops.at(-1)?.position !== 1)
      throw new Error('A gradient needs stops from 0 to 1, as in new Gradient([0, "red"], [1, "blue"]).');
  }

  /** Spaces two or more colours evenly. */
  static fromColors(...colors: readonly (Color | string)[]): Gradient {
    if (colors.length < 2) throw new Error("A gradient needs at least two colours.");
    return new Gradient(...colors.map((color, at): GradientStop => [at / (colors.length - 1), color]));
  }

  /** The colour at a position from 0 to 1. */
  getColor(position: number): Color {
    const next = this.#stops.findIndex((stop) => stop.position > position);
    if (next <= 0) return (next === 0 ? this.#stops[0] : this.#stops[this.#stops.length - 1]).color;
    const [from, to] = [this.#stops[next - 1], this.#stops[next]];
    return from.color.blend(to.color, (position - from.position) / (to.position - from.position));
  }
}
