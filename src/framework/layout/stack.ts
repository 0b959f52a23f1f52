import { Offset, Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { type Axis, type Box, MAXIMUM, MINIMUM, resolveBox, resolveOffset } from "./box.ts";
import { measure } from "./measure.ts";
import { floor, type LayoutNode, type Placement } from "./node.ts";

const LEADING = { width: "left", height: "top" } as const;
const TRAILING = { width: "right", height: "bottom" } as const;

const takesRoom = (node: LayoutNode): boolean => node._styles.overlay !== "screen";

/** The space that the children's margins leave: they overlap along `axis`, and the widest counts across it. */
function spaceInsideMargins(children: readonly LayoutNode[], axis: Axis, size: Size): Box {
  const crossAxis = axis === "width" ? "height" : "width";
  let [along, across, trailing] = [0, 0, Number.NEGATIVE_INFINITY];
  for (const child of children) {
    if (!takesRoom(child)) continue;
    const { margin } = child._styles;
    along += Math.max(trailing, margin[LEADING[axis]]);
    across = Math.max(across, margin[crossAxis]);
    trailing = margin[TRAILING[axis]];
  }
  if (Number.isFinite(trailing)) along += trailing;
  const [width, height] = axis === "width" ? [along, across] : [across, along];
  return { width: Math.max(0, size.width - width), height: Math.max(0, size.height - height) };
}

/** What `1fr` is worth when `flexible` share `space`. Those that hit a limit keep it, and the rest share again. */
function fractionUnit(flexible: readonly LayoutNode[], axis: Axis, space: number, size: Size, viewport: Size): number {
  if (space === 0 || flexible.length === 0) return 1;
  const weight = (node: LayoutNode): number => node._styles[axis]?.value ?? 0;
  let open = flexible;
  let left = space;
  for (;;) {
    const weights = open.reduce((total, node) => total + weight(node), 0);
    if (weights <= 0) return space;
    const unit = left / weights;
    const stillOpen = open.filter((node) => {
      const share = weight(node) * (unit || 1);
      const minimum = node._styles[MINIMUM[axis]]?.resolve(axis, size, viewport) ?? share;
      const maximum = node._styles[MAXIMUM[axis]]?.resolve(axis, size, viewport) ?? share;
      if (share >= minimum - 1e-9 && share <= maximum + 1e-9) return true;
      left -= share < minimum ? minimum : maximum;
      return false;
    });
    if (stillOpen.length === open.length) return unit;
    open = stillOpen;
  }
}

function resolveBoxes(
  children: readonly LayoutNode[],
  axis: Axis,
  container: Size,
  viewport: Size,
  greedy: boolean,
): Box[] {
  const space = spaceInsideMargins(children, axis, container);
  const room = { container, viewport, fraction: container, greedy };
  const flexible: LayoutNode[] = [];
  let taken = 0;
  const boxes = children.map((child) => {
    if (child._styles[axis]?.unit === "fr") {
      if (takesRoom(child)) flexible.push(child);
      return undefined;
    }
    // Only children that share the length also share a breadth; the others mind their own margins alone.
    const fraction = container.shrink(child._styles.margin);
    const box = resolveBox(child, fraction === container ? room : { ...room, fraction });
    if (takesRoom(child)) taken += box[axis];
    return box;
  });
  const unit = fractionUnit(flexible, axis, Math.max(0, space[axis] - floor(taken)), container, viewport);
  const flexibleRoom = { ...room, fraction: { ...space, [axis]: unit } };
  return boxes.map((box, at) => box ?? resolveBox(children[at], flexibleRoom));
}

/** The vertical (`axis` is height) and horizontal (`axis` is width) layouts. */
export function arrangeStack(
  children: readonly LayoutNode[],
  axis: Axis,
  size: Size,
  viewport: Size,
  greedy: boolean,
): Placement[] {
  const boxes = resolveBoxes(children, axis, size, viewport, greedy);
  const [leading, trailing] = [LEADING[axis], TRAILING[axis]];
  let position = children.find(takesRoom)?._styles.margin[leading] ?? 0;
  return children.map((node, at) => {
    const styles = node._styles;
    const { margin } = styles;
    const box = boxes[at];
    const start = floor(position);
    const length = floor(position + box[axis]) - start;
    const region =
      axis === "height"
        ? new Region(margin.left, start, floor(box.width), length)
        : new Region(start, margin.top, length, floor(box.height));
    if (takesRoom(node) && styles.position !== "absolute") {
      position += box[axis] + Math.max(margin[trailing], children[at + 1]?._styles.margin[leading] ?? 0);
    }
    const offset = styles.offset
      ? resolveOffset(styles, new Size(floor(box.width), floor(box.height)), viewport)
      : Offset.zero;
    return { node, region, offset, margin };
  });
}

/** The stream layout: every child is as wide as the parent and as high as its content. */
export function arrangeStream(children: readonly LayoutNode[], size: Size, viewport: Size): Placement[] {
  let y = 0;
  let marginAbove = 0;
  return children.map((node) => {
    const { margin, gutter, minHeight, maxHeight } = node._styles;
    const width = Math.max(0, size.width - margin.width);
    let height = measure(node, size, viewport, Math.max(0, width - gutter.width)) + gutter.height;
    if (minHeight?.unit === "cells") height = Math.max(height, floor(minHeight.value));
    if (maxHeight?.unit === "cells") height = Math.min(height, floor(maxHeight.value));
    const region = new Region(margin.left, y + Math.max(marginAbove, margin.top), width, height);
    y = region.bottom;
    marginAbove = margin.bottom;
    return { node, region, offset: Offset.zero, margin };
  });
}
