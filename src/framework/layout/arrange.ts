import { clamp, Offset, Size, Spacing } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import type { AlignHorizontal, AlignVertical, Side } from "../tcss/computed-styles.ts";
import { type Axis, MAXIMUM, MINIMUM, resolveBox, resolveOffset } from "./box.ts";
import { arrangeGrid } from "./grid.ts";
import { type Arrangement, floor, type LayoutNode, type Placement } from "./node.ts";
import { arrangeStack, arrangeStream } from "./stack.ts";

const KEPT_ARRANGEMENTS = 4;

/** How far to move something to align it, given the room to spare. Never negative. */
export function alignmentShift(align: AlignHorizontal | AlignVertical, spare: number): number {
  if (align === "left" || align === "top" || spare <= 0) return 0;
  return align === "right" || align === "bottom" ? spare : spare >> 1;
}

function sizeWithMargin(node: LayoutNode, container: Size, viewport: Size, greedy: boolean): Size {
  const box = resolveBox(node, { container, viewport, fraction: container, greedy });
  const { margin } = node._styles;
  return new Size(floor(box.width) + margin.width, floor(box.height) + margin.height);
}

function onSide(side: Side, size: Size): Spacing {
  const { width, height } = size;
  return new Spacing(
    side === "top" ? height : 0,
    side === "right" ? width : 0,
    side === "bottom" ? height : 0,
    side === "left" ? width : 0,
  );
}

function againstSide(area: Region, side: Side, { width, height }: Size): Region {
  return new Region(
    side === "right" ? area.right - width : area.x,
    side === "bottom" ? area.bottom - height : area.y,
    width,
    height,
  );
}

/** Places the split and docked widgets of one layer, and returns the room that they take. */
function pinToEdges(
  nodes: readonly LayoutNode[],
  size: Size,
  viewport: Size,
  greedy: boolean,
  into: Placement[],
): Spacing {
  const whole = new Region(0, 0, size.width, size.height);
  let splits = Spacing.zero;
  for (const node of nodes) {
    const side = node._styles.split;
    if (side === "none") continue;
    const area = whole.shrink(splits);
    const wanted = sizeWithMargin(node, size, viewport, true);
    const strip =
      side === "top" || side === "bottom" ? new Size(area.width, wanted.height) : new Size(wanted.width, area.height);
    into.push({
      node,
      region: againstSide(area, side, strip),
      offset: Offset.zero,
      margin: Spacing.zero,
      pinned: "split",
    });
    splits = splits.plus(onSide(side, strip));
  }
  const area = whole.shrink(splits);
  let docks = Spacing.zero;
  for (const node of nodes) {
    const { dock: side, split, margin } = node._styles;
    if (side === "none" || split !== "none") continue;
    const wanted = sizeWithMargin(node, area.size, viewport, greedy);
    const offset = resolveOffset(node._styles, area.size, viewport);
    into.push({
      node,
      region: againstSide(area, side, wanted).shrink(margin),
      offset,
      margin: Spacing.zero,
      pinned: "dock",
    });
    docks = docks.max(onSide(side, wanted));
  }
  return splits.plus(docks);
}

function flow(
  parent: LayoutNode,
  nodes: readonly LayoutNode[],
  size: Size,
  viewport: Size,
  greedy: boolean,
): Placement[] {
  const { layout } = parent._styles;
  if (layout === "grid") return arrangeGrid(parent, nodes, size, viewport, greedy);
  if (layout === "stream") return arrangeStream(nodes, size, viewport);
  return arrangeStack(nodes, layout === "horizontal" ? "width" : "height", size, viewport, greedy);
}

/** The smallest region that holds the placements and their margins. */
function bounds(placements: readonly Placement[], counts: (placement: Placement) => boolean): Region {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const placement of placements) {
    if (!counts(placement)) continue;
    const { region, margin } = placement;
    left = Math.min(left, region.x - margin.left);
    top = Math.min(top, region.y - margin.top);
    right = Math.max(right, region.right + margin.right);
    bottom = Math.max(bottom, region.bottom + margin.bottom);
  }
  return left === Infinity ? Region.empty : new Region(left, top, right - left, bottom - top);
}

/** The extent that children are aligned in. An `auto` parent offers only what its minimum guarantees. */
function alignmentRoom({ _styles: styles }: LayoutNode, axis: Axis, area: Size, viewport: Size): number {
  if (styles[axis]?.unit !== "auto") return area[axis];
  const included = styles.boxSizing === "border-box" ? styles.gutter[axis] : 0;
  const minimum = styles[MINIMUM[axis]];
  if (!minimum) return 0;
  if (minimum.unit !== "cells") return area[axis];
  const maximum = styles[MAXIMUM[axis]]?.resolve(axis, viewport, viewport) ?? Infinity;
  return floor(clamp(minimum.value, 0, maximum)) - included;
}

function alignAndMove(parent: LayoutNode, placements: readonly Placement[], area: Region, viewport: Size): void {
  const { alignHorizontal, alignVertical } = parent._styles;
  let { x, y } = area;
  if (alignHorizontal !== "left" || alignVertical !== "top") {
    const block = bounds(placements, () => true);
    x += alignmentShift(alignHorizontal, alignmentRoom(parent, "width", area.size, viewport) - block.width);
    y += alignmentShift(alignVertical, alignmentRoom(parent, "height", area.size, viewport) - block.height);
  }
  for (const placement of placements) {
    const { region, node } = placement;
    placement.region =
      node._styles.position === "absolute" ? new Region(0, 0, region.width, region.height) : region.translate(x, y);
  }
}

function groupByLayer(children: readonly LayoutNode[]): Iterable<readonly LayoutNode[]> {
  if (children.every((child) => child._styles.layer === children[0]._styles.layer)) return [children];
  const layers = new Map<string, LayoutNode[]>();
  for (const child of children) {
    const layer = layers.get(child._styles.layer);
    if (layer) layer.push(child);
    else layers.set(child._styles.layer, [child]);
  }
  return layers.values();
}

const isPinned = ({ _styles: styles }: LayoutNode): boolean => styles.dock !== "none" || styles.split !== "none";

/** Lays out a widget's children in `size`. Results are kept until the widget is invalidated. */
export function arrange(parent: LayoutNode, size: Size, viewport: Size, greedy: boolean = true): Arrangement {
  const state = parent._layout;
  const known = state.arrangements?.find((each) => each.greedy === greedy && each.size.equals(size));
  if (known) return known;

  let placements: Placement[] = [];
  let dockSpacing = Spacing.zero;
  for (const layer of groupByLayer(parent._displayedChildren)) {
    const hasPinned = layer.some(isPinned);
    const taken = hasPinned ? pinToEdges(layer, size, viewport, greedy, placements) : Spacing.zero;
    const flowing = hasPinned ? layer.filter((node) => !isPinned(node)) : layer;
    if (flowing.length === 0) continue;
    const area = new Region(0, 0, size.width, size.height).shrink(taken);
    const flowed = flow(parent, flowing, area.size, viewport, greedy);
    alignAndMove(parent, flowed, area, viewport);
    placements = placements.length === 0 ? flowed : placements.concat(flowed);
    dockSpacing = dockSpacing.max(taken);
  }
  const needed = bounds(placements, ({ node, pinned }) => !pinned && node._styles.overlay !== "screen");
  const extent = Region.empty.union(needed).grow(new Spacing(0, dockSpacing.right, dockSpacing.bottom, 0));
  const arrangement = { size, greedy, placements, dockSpacing, extent };
  state.arrangements = [arrangement, ...(state.arrangements?.slice(0, KEPT_ARRANGEMENTS - 1) ?? [])];
  return arrangement;
}

/** The width that a widget's children need. */
export function childrenWidth(parent: LayoutNode, available: number, viewport: Size): number {
  return arrange(parent, new Size(available, 0), viewport, false).extent.right;
}

/** The height that a widget's children need at `width`. */
export function childrenHeight(parent: LayoutNode, container: Size, viewport: Size, width: number): number {
  const allFollowParent = parent._displayedChildren.every(
    ({ _styles: { height } }) => height?.unit === "auto" || height?.unit === "fr",
  );
  return arrange(parent, new Size(width, allFollowParent ? container.height : 0), viewport).extent.height;
}
