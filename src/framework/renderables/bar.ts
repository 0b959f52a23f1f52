import { clamp, roundHalfEven } from "../geometry/geometry.ts";
import { Segment, Strip } from "../text/strip.ts";
import type { Style } from "../text/style.ts";

/** How often a bar of unknown progress is drawn. */
export const SWEEP_FRAME_SECONDS = 1 / 15;
const SWEEP_CELLS_PER_SECOND = 30;

/** A thin bar of `width` cells that is lit between two positions, to the nearest half cell. */
export function drawBar(
  width: number,
  [from, to]: readonly [number, number],
  lit: Style | ((cell: number) => Style),
  unlit: Style,
): Strip {
  const [start, end] = [from, to].map((position) => roundHalfEven(clamp(position, 0, width) * 2) / 2);
  if (to <= 0 || from >= width) return Strip.of("━".repeat(width), unlit);
  const cells = Array.from({ length: width }, (_, cell): Segment => {
    if (cell + 1 <= start) return new Segment(cell + 1 === start ? "╸" : "━", unlit);
    if (cell >= end) return new Segment(cell === end ? "╺" : "━", unlit);
    return new Segment(cell < start ? "╺" : cell + 1 > end ? "╸" : "━", typeof lit === "function" ? lit(cell) : lit);
  });
  return new Strip(cells, width);
}

/** The lit part of a bar of unknown progress, which runs to and fro. Without a time, all of it. */
export function sweepRange(width: number, seconds: number | undefined): [number, number] {
  if (seconds === undefined) return [0, width];
  const length = width / 4;
  const way = width + length;
  const head = way - Math.abs(((seconds * SWEEP_CELLS_PER_SECOND) % (2 * way)) - way);
  return [head - length, head];
}
