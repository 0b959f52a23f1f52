import { Region } from "../geometry/region.ts";
import type { LayoutNode } from "../layout/node.ts";
import { Attribute } from "../text/style.ts";
import { type CellBuffer, SPACE } from "./cell-buffer.ts";
import type { Ink } from "./ink.ts";
import type { Paintable, ScrollAxis } from "./paintable.ts";

/** A scrollbar on the screen. The thumb's ends are in eighths of a cell from the track's start. */
export interface Scrollbar {
  readonly axis: ScrollAxis;
  readonly track: Region;
  readonly thumbStart: number;
  readonly thumbEnd: number;
}

const LOWER_BLOCKS = "█▇▆▅▄▃▂▁";
const LEFT_BLOCKS = " ▏▎▍▌▋▊▉";
const REVERSED = Attribute.reverse << 24;

function withThumb(axis: ScrollAxis, track: Region, content: number, window: number, position: number): Scrollbar {
  const length = axis === "x" ? track.width : track.height;
  if (content <= window || window === 0) return { axis, track, thumbStart: 0, thumbEnd: 0 };
  const thumb = Math.max(1, window / (content / length));
  const thumbStart = Math.trunc((length - thumb) * (position / (content - window)) * 8);
  return { axis, track, thumbStart, thumbEnd: thumbStart + Math.ceil(thumb * 8) };
}

/** The scrollbars that a widget at `region` shows. */
export function scrollbarsOf({ _styles: styles, _layout: state }: LayoutNode, region: Region): Scrollbar[] {
  const bars: Scrollbar[] = [];
  if (styles.scrollbarVisibility === "hidden" || state.cover) return bars;
  const box = region.shrink(styles.gutter);
  const across = state.showVerticalScrollbar ? Math.min(box.width, styles.scrollbarSizeVertical) : 0;
  const down = state.showHorizontalScrollbar ? Math.min(box.height, styles.scrollbarSizeHorizontal) : 0;
  const { virtualSize, windowSize } = state;
  if (across) {
    const track = new Region(box.right - across, box.y, across, box.height - down);
    bars.push(withThumb("y", track, virtualSize.height, windowSize.height, state.scrollY));
  }
  if (down) {
    const track = new Region(box.x, box.bottom - down, box.width - across, down);
    bars.push(withThumb("x", track, virtualSize.width, box.width - across, state.scrollX));
  }
  return bars;
}

function drawBar(
  buffer: CellBuffer,
  node: Paintable,
  { axis, track, thumbStart, thumbEnd }: Scrollbar,
  ink: Ink,
): void {
  const mode = node._scrollbarState?.axis === axis ? node._scrollbarState.mode : undefined;
  const suffix = mode === "active" ? "Active" : mode === "hover" ? "Hover" : "";
  const trackColor = ink.over(ink.base, node._styles[`scrollbarBackground${suffix}`]);
  const [thumb, ground] = [ink.over(trackColor, node._styles[`scrollbarColor${suffix}`]).rgb, trackColor.rgb];
  const fill = (from: number, to: number, glyph: number, pen: number): void => {
    const cells =
      axis === "y"
        ? new Region(track.x, track.y + from, track.width, to - from)
        : new Region(track.x + from, track.y, to - from, track.height);
    buffer.fill(cells.intersection(track), glyph, pen, ground);
  };
  // The block glyphs fill a cell from below or from the left only; the thumb's other end is drawn reversed.
  const fillPart = (edge: number, reversed: boolean): void => {
    const glyph = (axis === "y" ? LOWER_BLOCKS : LEFT_BLOCKS).charCodeAt(edge & 7);
    if (edge & 7) fill(edge >> 3, (edge >> 3) + 1, glyph, reversed ? REVERSED | thumb : thumb);
  };
  buffer.fill(track, SPACE, 0, ground);
  fill(thumbStart >> 3, thumbEnd >> 3, SPACE, REVERSED | thumb);
  fillPart(thumbStart, axis === "x");
  fillPart(thumbEnd, axis === "y");
}

export function drawScrollbars(buffer: CellBuffer, node: Paintable, region: Region, ink: Ink): void {
  const bars = scrollbarsOf(node, region);
  const areas = bars.map(({ track }) => track);
  for (const bar of bars) drawBar(buffer, node, bar, ink);
  if (bars.length === 2) {
    const corner = new Region(areas[0].x, areas[1].y, areas[0].width, areas[1].height);
    buffer.fill(corner, SPACE, 0, ink.over(ink.background, node._styles.scrollbarCornerColor).rgb);
    areas.push(corner);
  }
  if (ink.opacity < 1) for (const area of areas) buffer.tint(area, ink.background.withAlpha(1 - ink.opacity));
}
