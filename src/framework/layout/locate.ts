import { clamp, type Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import type { Constrain } from "../tcss/computed-styles.ts";
import type { LayoutNode, Placement } from "./node.ts";

/** Keeps a span with margins `before` and `after` between 0 and `limit`, and returns its start. */
function constrain(
  mode: Constrain,
  start: number,
  length: number,
  before: number,
  after: number,
  limit: number,
): number {
  if (mode === "none") return start;
  const direction = start - before < 0 ? 1 : start + length + after > limit ? -1 : 0;
  const flipped = mode === "inflect" ? start + direction * (length + Math.max(before, after)) : start;
  return clamp(flipped, before, Math.max(before, limit - after - length));
}

/** Where a child is on the screen, given its parent and the parent's region. */
export function placeOnScreen(placement: Placement, parent: LayoutNode, parentRegion: Region, viewport: Size): Region {
  const { node, region, offset, margin, pinned } = placement;
  const { constrainX, constrainY } = node._styles;
  const { gutter } = parent._styles;
  const anchor = node._layout.absoluteOffset;
  const x = anchor
    ? anchor.x + margin.left
    : parentRegion.x + gutter.left + region.x - (pinned ? 0 : parent._layout.scrollX);
  const y = anchor
    ? anchor.y + margin.top
    : parentRegion.y + gutter.top + region.y - (pinned ? 0 : parent._layout.scrollY);
  return new Region(
    constrain(constrainX, x + offset.x, region.width, margin.left, margin.right, viewport.width),
    constrain(constrainY, y + offset.y, region.height, margin.top, margin.bottom, viewport.height),
    region.width,
    region.height,
  );
}

/** A node's region on the screen, unclipped. Undefined when it or an ancestor is not displayed. */
export function locate(node: LayoutNode, viewport: Size): Region | undefined {
  const { placement } = node._layout;
  const parent = node._layoutParent;
  if (!placement || !parent) return placement?.region;
  const parentRegion = locate(parent, viewport);
  return parentRegion && placeOnScreen(placement, parent, parentRegion, viewport);
}

/** The part of a widget's region in which its content shows: inside border, padding and scrollbars. */
export function windowRegion({ _styles: { gutter }, _layout: { windowSize } }: LayoutNode, region: Region): Region {
  return new Region(region.x + gutter.left, region.y + gutter.top, windowSize.width, windowSize.height);
}
