import type { Size } from "../geometry/geometry.ts";
import type { Widget } from "./widget.ts";

/** Classes by the least size from which each holds, as in `[[0, "-narrow"], [80, "-wide"]]`. */
export type Breakpoints = readonly (readonly (number | string)[])[];

interface Responsive {
  readonly horizontalBreakpoints?: Breakpoints;
  readonly verticalBreakpoints?: Breakpoints;
}

/** Gives a screen the class of the largest breakpoint that the terminal reaches, along each axis. */
export function applyBreakpoints(screen: Widget, viewport: Size): void {
  const [own, app] = [screen.constructor as Responsive, screen.app.constructor as Responsive];
  for (const [key, extent] of [
    ["horizontalBreakpoints", viewport.width],
    ["verticalBreakpoints", viewport.height],
  ] as const) {
    const points = (own[key] ?? app[key] ?? []).toSorted((a, b) => Number(a[0]) - Number(b[0]));
    const reached = points.findLast(([least]) => extent >= Number(least));
    for (const [, name] of points) screen.setClass(name === reached?.[1], String(name));
  }
}
