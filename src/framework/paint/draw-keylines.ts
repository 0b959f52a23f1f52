import type { Region } from "../geometry/region.ts";
import type { CellBuffer } from "./cell-buffer.ts";
import type { Ink } from "./ink.ts";
import type { Paintable } from "./paintable.ts";

const [UP, RIGHT, DOWN, LEFT] = [1, 2, 4, 8];
/** Indexed by the directions in which lines leave a cell. */
const JUNCTIONS = { thin: " ╵╶└╷│┌├╴┘─┴┐┤┬┼", heavy: " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋", double: " ║═╚║║╔╠═╝═╩╗╣╦╬" } as const;

/** Draws a box around each child, joined where they meet. `window` is the parent's content on the screen. */
export function drawKeylines(buffer: CellBuffer, node: Paintable, window: Region, ink: Ink): void {
  const { keyline } = node._styles;
  const { arrangement, scrollX, scrollY } = node._layout;
  const area = window.intersection(buffer.clip);
  if (!keyline || !arrangement || area.isEmpty) return;
  const directions = new Uint8Array(buffer.width * buffer.height);
  const mark = (x: number, y: number, bits: number): void => {
    if (area.contains(x, y)) directions[y * buffer.width + x] |= bits;
  };
  for (const { node: child, region, offset, pinned } of arrangement.placements) {
    if (child._styles.visibility === "hidden") continue;
    const left = window.x + region.x + offset.x - (pinned ? 0 : scrollX) - 1;
    const top = window.y + region.y + offset.y - (pinned ? 0 : scrollY) - 1;
    const [right, bottom] = [left + region.width + 1, top + region.height + 1];
    for (let x = Math.max(left, area.x); x <= Math.min(right, area.right); x++) {
      for (const y of [top, bottom]) mark(x, y, (x > left ? LEFT : 0) | (x < right ? RIGHT : 0));
    }
    for (let y = Math.max(top, area.y); y <= Math.min(bottom, area.bottom); y++) {
      for (const x of [left, right]) mark(x, y, (y > top ? UP : 0) | (y < bottom ? DOWN : 0));
    }
  }
  const pen = ink.over(ink.base, keyline.color).rgb;
  buffer.forEach(area, (at) => {
    if (!directions[at]) return;
    buffer.glyphs[at] = JUNCTIONS[keyline.type].charCodeAt(directions[at]);
    buffer.pens[at] = pen;
  });
}
