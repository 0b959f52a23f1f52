import { Color } from "../color/color.ts";
import { Offset, Spacing } from "../geometry/geometry.ts";
import { isPlainObject } from "../reactivity/equal.ts";
import { Scalar } from "../tcss/scalar.ts";

/** Turns a length into cells, for mixing units. `key` names the field of a compound value, such as `x`. */
export type ToCells = (scalar: Scalar, key: string | undefined) => number | undefined;

const between = (from: number, to: number, share: number): number => from + (to - from) * share;

function betweenScalars(
  from: Scalar,
  to: Scalar,
  share: number,
  toCells: (scalar: Scalar) => number | undefined,
): Scalar {
  if (from.unit === to.unit) return new Scalar(between(from.value, to.value, share), to.unit);
  const [start, end] = [toCells(from), toCells(to)];
  return start === undefined || end === undefined ? to : new Scalar(between(start, end, share));
}

/** The value `share` of the way from one to another. What has nothing in between, such as a keyword, is at its end. */
export function interpolate(from: unknown, to: unknown, share: number, toCells?: ToCells, key?: string): unknown {
  if (typeof from === "number" && typeof to === "number") return between(from, to, share);
  if (from instanceof Color && to instanceof Color) {
    // Fading from or to nothing must not pass through black.
    return (from.a === 0 ? to.withAlpha(0) : from).blend(to.a === 0 ? from.withAlpha(0) : to, share);
  }
  if (from instanceof Scalar && to instanceof Scalar)
    return betweenScalars(from, to, share, (scalar) => toCells?.(scalar, key));
  if (from instanceof Offset && to instanceof Offset)
    return new Offset(between(from.x, to.x, share), between(from.y, to.y, share));
  if (from instanceof Spacing && to instanceof Spacing) {
    const side = (name: "top" | "right" | "bottom" | "left"): number =>
      Math.round(between(from[name], to[name], share));
    return new Spacing(side("top"), side("right"), side("bottom"), side("left"));
  }
  if (!isPlainObject(from) || !isPlainObject(to)) return to;
  return Object.fromEntries(
    Object.entries(to).map(([field, end]) => [field, interpolate(from[field], end, share, toCells, field)]),
  );
}
