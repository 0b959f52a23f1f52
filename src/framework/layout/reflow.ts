import { clamp, Offset, type Size, Spacing } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { arrange } from "./arrange.ts";
import { invalidateLayout } from "./measure.ts";
import type { LayoutNode } from "./node.ts";

// Showing one scrollbar can cause the other, and rewrap the content; this many rounds settle all but true cycles.
const SCROLLBAR_ROUNDS = 4;

function windowOf({ _styles: styles, _layout: state }: LayoutNode): Size {
  const right = state.showVerticalScrollbar || styles.scrollbarGutter === "stable" ? styles.scrollbarSizeVertical : 0;
  const bottom = state.showHorizontalScrollbar ? styles.scrollbarSizeHorizontal : 0;
  return right || bottom ? state.containerSize.shrink(new Spacing(0, right, bottom, 0)) : state.containerSize;
}

/** Decides which scrollbars the virtual size calls for, and says whether that changed. */
function chooseScrollbars({ _styles: styles, _layout: state }: LayoutNode): boolean {
  const { virtualSize: content, containerSize: box } = state;
  const across = (room: number): boolean =>
    styles.overflowX === "scroll" || (styles.overflowX === "auto" && content.width > room);
  const down = (room: number): boolean =>
    styles.overflowY === "scroll" || (styles.overflowY === "auto" && content.height > room);
  const horizontal = across(down(box.height) ? box.width - styles.scrollbarSizeVertical : box.width);
  const vertical = down(horizontal ? box.height - styles.scrollbarSizeHorizontal : box.height);
  const changed = horizontal !== state.showHorizontalScrollbar || vertical !== state.showVerticalScrollbar;
  state.showHorizontalScrollbar = horizontal;
  state.showVerticalScrollbar = vertical;
  return changed;
}

/** Whether so many children are stacked that they cannot fit, which spares arranging them without a scrollbar first. */
function mustOverflow({ _styles: styles, _layout: state, _displayedChildren: children }: LayoutNode): boolean {
  const room = state.containerSize.height;
  if (styles.overflowY !== "auto" || (styles.layout ?? "vertical") !== "vertical" || children.length <= room)
    return false;
  return children.slice(0, room + 1).every(({ _styles: child }) => {
    const flows =
      child.dock === "none" && child.split === "none" && child.overlay === "none" && child.position === "relative";
    const least = child.minHeight?.unit === "cells" && !child.maxHeight ? child.minHeight.value : 0;
    return flows && child.layer === "default" && least >= 1 && child.margin.top >= 0 && child.margin.bottom >= 0;
  });
}

/** Works out the scrolling window, the scrollbars and the arrangement of children. */
function fitContent(node: LayoutNode, viewport: Size): void {
  const state = node._layout;
  const { showHorizontalScrollbar, showVerticalScrollbar } = state;
  state.showVerticalScrollbar ||= mustOverflow(node);
  for (let round = 1; ; round++) {
    state.windowSize = windowOf(node);
    if (node._measureLines) state.ownVirtualSize = node._measureLines(state.windowSize);
    state.arrangement = node.isContainer ? arrange(node, state.windowSize, viewport) : undefined;
    const { width, height } = state.windowSize;
    state.virtualSize =
      state.ownVirtualSize ?? new Region(0, 0, width, height).union(state.arrangement?.extent ?? Region.empty).size;
    if (round === SCROLLBAR_ROUNDS || !chooseScrollbars(node)) break;
  }
  const barsChanged =
    showHorizontalScrollbar !== state.showHorizontalScrollbar || showVerticalScrollbar !== state.showVerticalScrollbar;
  // An `auto` size includes the scrollbars.
  if (barsChanged && state.measurements && node._layoutParent) invalidateLayout(node._layoutParent);
}

function reflowNode(node: LayoutNode, region: Region, viewport: Size): void {
  const state = node._layout;
  const resized = state.outerSize?.width !== region.width || state.outerSize.height !== region.height;
  const staleChildren = state.staleChildren;
  state.staleChildren = undefined;
  if (!resized && !state.stale) {
    for (const child of staleChildren ?? []) {
      if (child._layout.placement) reflowNode(child, child._layout.placement.region, viewport);
    }
    return;
  }

  const before = state.arrangement;
  state.stale = false;
  state.outerSize = region.size;
  state.containerSize = state.outerSize.shrink(node._styles.gutter);
  if (node.isContainer || node._styles.layout || state.ownVirtualSize) fitContent(node, viewport);
  else {
    state.windowSize = state.virtualSize = state.containerSize;
    state.showHorizontalScrollbar = state.showVerticalScrollbar = false;
    state.arrangement = undefined;
  }
  state.scrollX = clamp(state.scrollX, 0, state.maxScrollX);
  state.scrollY = clamp(state.scrollY, 0, state.maxScrollY);

  for (const { node: child } of before?.placements ?? [])
    if (child._layoutParent === node) child._layout.placement = undefined;
  for (const placement of state.arrangement?.placements ?? []) {
    placement.node._layout.placement = placement;
    reflowNode(placement.node, placement.region, viewport);
  }
  if (state.cover) placeWhole(state.cover, state.containerSize, viewport);
  node._laidOut(resized);
}

function placeWhole(node: LayoutNode, size: Size, viewport: Size): void {
  const region = new Region(0, 0, size.width, size.height);
  node._layout.placement = { node, region, offset: Offset.zero, margin: Spacing.zero, pinned: "dock" };
  reflowNode(node, region, viewport);
}

/** Whether anything under `root` waits for layout. */
export function needsReflow({ _layout: state }: LayoutNode): boolean {
  return state.stale || state.staleChildren !== undefined;
}

/** Lays out the stale parts of a screen. */
export function reflow(root: LayoutNode, viewport: Size): void {
  for (let round = 0; round < SCROLLBAR_ROUNDS && needsReflow(root); round++) placeWhole(root, viewport, viewport);
  // A scrollbar that keeps coming and going must not keep the app busy.
  root._layout.stale = false;
  root._layout.staleChildren = undefined;
}
