import { Offset, roundHalfEven } from "../geometry/geometry.ts";
import type { Region } from "../geometry/region.ts";

/** Where in the window something should end up. */
export interface RevealOptions {
  /** Put it at the top of the window. */
  readonly top?: boolean;
  /** Put it in the middle of the window. */
  readonly center?: boolean;
}

/** The smallest move of a window along one axis that shows a span; of one that is too long, its start. */
function shortestMove(start: number, length: number, windowStart: number, windowLength: number): number {
  const toStart = start - windowStart;
  const toEnd = toStart + Math.min(length, windowLength) - windowLength;
  if (toStart >= 0 && toEnd <= 0) return 0;
  return Math.abs(toStart) <= Math.abs(toEnd) ? toStart : toEnd;
}

/** How far to scroll `window` to show `region`. Both are in content coordinates; `limit` trims a move to what is possible. */
export function revealDelta(
  window: Region,
  region: Region,
  options: RevealOptions,
  limit: (delta: Offset) => Offset,
): Offset {
  const x = shortestMove(region.x, region.width, window.x, window.width);
  if (options.center) {
    const centred = limit(
      new Offset(
        roundHalfEven(region.x + region.width / 2 - window.x - window.width / 2),
        roundHalfEven(region.y + region.height / 2 - window.y - window.height / 2),
      ),
    );
    if (window.translate(centred.x, centred.y).contains(region.x, region.y)) return centred;
  } else if (!options.top) {
    return region.containsRegion(window)
      ? Offset.zero
      : limit(new Offset(x, shortestMove(region.y, region.height, window.y, window.height)));
  }
  return limit(new Offset(x, region.y - window.y));
}
