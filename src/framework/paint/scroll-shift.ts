import { Region } from "../geometry/region.ts";
import { windowRegion } from "../layout/locate.ts";
import type { SceneEntry } from "./paintable.ts";

/** The terminal scrolls whole rows, so whatever stands beside the window must be drawn again. Below this share, that costs more than it saves. */
const LEAST_SHARE_OF_WIDTH = 0.6;

/** Rows that the terminal should move by itself, and the parts of them that are wrong afterwards. */
export interface ScrollShift {
  readonly band: Region;
  readonly stale: readonly Region[];
}

/** The rows of `view` that do not show what was painted `by` rows further down. */
function changedRows({ node }: SceneEntry, window: Region, view: Region, by: number): Region[] {
  const painted = node._paintedLines ?? [];
  const top = view.y - window.y;
  const lines = node._paintLines(top, top + view.height) ?? [];
  const changed: Region[] = [];
  node._paintedLines = [];
  for (let at = 0; at < view.height; at++) {
    const isKept =
      at + by >= 0 && at + by < view.height && lines[at] !== undefined && lines[at] === painted[top + at + by];
    if (isKept) node._paintedLines[top + at] = lines[at];
    else changed.push(new Region(view.x, view.y + at, view.width, 1));
  }
  return changed;
}

/** How to show that a widget has scrolled down `by` rows, if moving the terminal's rows is worth it. */
export function planShift(
  entry: SceneEntry,
  by: number,
  scene: readonly SceneEntry[],
  screen: Region,
): ScrollShift | undefined {
  const { node, region, visible } = entry;
  const window = windowRegion(node, region);
  const view = window.intersection(visible);
  if (Math.abs(by) * 2 > view.height || view.width < screen.width * LEAST_SHARE_OF_WIDTH) return undefined;
  const band = new Region(0, view.y, screen.width, view.height);

  // Where a widget hands out the very same line objects again, the rows that moved need not even be drawn.
  const { outlineTop, outlineBottom } = node._styles;
  const isCovered = scene.slice(scene.indexOf(entry) + 1).some((above) => above.visible.overlaps(view));
  if (!node._paintedLines || outlineTop || outlineBottom || isCovered) return { band, stale: [band] };
  const sides = [
    new Region(0, view.y, view.x, view.height),
    new Region(view.right, view.y, screen.width - view.right, view.height),
  ];
  return { band, stale: [...changedRows(entry, window, view, by), ...sides] };
}
