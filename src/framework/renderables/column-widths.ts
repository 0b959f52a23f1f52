import { roundHalfEven } from "../geometry/geometry.ts";

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Splits `total` in proportion to `weights`. Earlier parts get the remainder. */
export function distribute(total: number, weights: readonly number[], minimums: readonly number[] = []): number[] {
  let [left, weightLeft] = [total, sum(weights)];
  return weights.map((weight, at) => {
    const share = Math.max(minimums[at] ?? 0, weightLeft > 0 ? Math.ceil((weight * left) / weightLeft) : left);
    left -= share;
    weightLeft -= weight;
    return share;
  });
}

/** Takes `excess` evenly from the widths, but from each no more than its limit. */
function takeEvenly(widths: readonly number[], excess: number, limits: readonly number[]): number[] {
  let [left, givers] = [excess, limits.filter((limit) => limit > 0).length];
  return widths.map((width, at) => {
    if (limits[at] <= 0) return width;
    const taken = Math.min(limits[at], roundHalfEven(left / givers--));
    left -= taken;
    return width - taken;
  });
}

/** Narrows columns to fit `room`: first the widest of those that can wrap, then all alike. */
export function shrinkToFit(natural: readonly number[], canWrap: readonly boolean[], room: number): number[] {
  let widths = [...natural];
  while (sum(widths) > room) {
    const excess = sum(widths) - room;
    const yielding = widths.map((width, at) => (canWrap[at] ? width : 0));
    const widest = Math.max(0, ...yielding);
    if (widest === 0) return takeEvenly(widths, excess, widths);
    const step = Math.min(excess, widest - Math.max(0, ...yielding.filter((width) => width < widest)));
    widths = takeEvenly(
      widths,
      excess,
      yielding.map((width) => (width === widest ? step : 0)),
    );
  }
  return widths;
}
