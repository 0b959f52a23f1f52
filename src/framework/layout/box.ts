import { Offset, roundHalfEven, type Size } from "../geometry/geometry.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import { measure } from "./measure.ts";
import { floor, type LayoutNode } from "./node.ts";

export type Axis = "width" | "height";

/** A widget's outer size, not yet rounded. */
export interface Box {
  readonly width: number;
  readonly height: number;
}

/** The space that a widget is sized against. */
export interface Room {
  readonly container: Size;
  readonly viewport: Size;
  /** What `1fr` is worth on each axis. */
  readonly fraction: Box;
  /** False while a parent measures its content: `fr` widths then count as `auto`. */
  readonly greedy: boolean;
  /** Keeps the width within the container, as a grid cell does. */
  readonly capWidth?: boolean;
}

export const MINIMUM = { width: "minWidth", height: "minHeight" } as const;
export const MAXIMUM = { width: "maxWidth", height: "maxHeight" } as const;

function hasRelativeChildren(node: LayoutNode, axis: Axis): boolean {
  return node._displayedChildren.some((child) => {
    if (axis === "width" && child._styles.expand === "optimal") return false;
    const unit = child._styles[axis]?.unit;
    return unit === "fr" || (unit === "auto" && hasRelativeChildren(child, axis));
  });
}

/** The room that a scrollbar adds to an `auto` size along `axis`. */
function scrollbarAllowance({ _styles: styles, _layout: state }: LayoutNode, axis: Axis): number {
  const isStable = styles.scrollbarGutter === "stable";
  if (axis === "width") {
    return (isStable && styles.overflowX === "auto") || state.showVerticalScrollbar ? styles.scrollbarSizeVertical : 0;
  }
  return (isStable && styles.overflowY === "auto") || state.showHorizontalScrollbar
    ? styles.scrollbarSizeHorizontal
    : 0;
}

/** The content's extent along one axis. `width` is the content's width, when the height is wanted. */
function contentExtent(node: LayoutNode, axis: Axis, room: Room, width?: number): number {
  const styles = node._styles;
  const { container, viewport } = room;
  const gutter = styles.gutter[axis];
  const included = styles.boxSizing === "border-box" ? gutter : 0;
  const outside = container.shrink(styles.margin);
  // With no room left to share, a fraction still gets a cell.
  const fraction = room.fraction[axis] || 1;
  const wanted = styles[axis];
  const available = Math.max(0, container[axis] - gutter);

  let extent: number;
  if (!wanted) extent = available - styles.margin[axis];
  else if (wanted.unit === "auto" || (wanted.unit === "fr" && axis === "width" && !room.greedy)) {
    extent = measure(node, outside.shrink(styles.gutter), viewport, width) + scrollbarAllowance(node, axis);
    if (extent < available && hasRelativeChildren(node, axis)) extent = available;
  } else extent = wanted.resolve(axis, outside, viewport, fraction) - included;

  const minimum = styles[MINIMUM[axis]];
  const maximum = styles[MAXIMUM[axis]];
  if (minimum) extent = Math.max(extent, minimum.resolve(axis, outside, viewport, fraction) - included);
  if (maximum) {
    // A parent that is measuring its content has no size yet for a relative maximum to refer to.
    const isMeasuring = container[axis] === 0 && node._layoutParent?._styles[axis]?.unit === "auto";
    if (!isMeasuring || maximum.unit === "cells") {
      extent = Math.min(extent, maximum.resolve(axis, outside, viewport, fraction) - included);
    }
  }
  return Math.max(0, extent);
}

/** Sizes one widget. */
export function resolveBox(node: LayoutNode, room: Room): Box {
  const { gutter } = node._styles;
  let width = contentExtent(node, "width", room);
  if (room.capWidth) width = Math.min(width, room.container.width - gutter.width);
  const height = contentExtent(node, "height", room, Math.max(0, floor(width)));
  return { width: width + gutter.width, height: height + gutter.height };
}

/** The `offset` style in cells; percentages are of `size`. */
export function resolveOffset({ offset }: ComputedStyles, size: Size, viewport: Size): Offset {
  if (!offset) return Offset.zero;
  return new Offset(
    roundHalfEven(offset.x.resolve("width", size, viewport)),
    roundHalfEven(offset.y.resolve("height", size, viewport)),
  );
}
