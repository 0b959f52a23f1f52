import type { Size } from "../geometry/geometry.ts";
import type { LayoutNode } from "./node.ts";

const KEPT_MEASUREMENTS = 12;

function ask(node: LayoutNode, container: Size, viewport: Size, width: number | undefined): number {
  return width === undefined
    ? node.getContentWidth(container, viewport)
    : node.getContentHeight(container, viewport, width);
}

/** The content's height at `width`, or without `width` its width. Answers are kept until the node is invalidated. */
export function measure(node: LayoutNode, container: Size, viewport: Size, width?: number): number {
  const state = node._layout;
  if (state.measurements) {
    for (const known of state.measurements)
      if (known.width === width && known.container.equals(container)) return known.result;
  }
  const result = ask(node, container, viewport, width);
  const measurement = { container, width, result };
  // Unlike a push, this leaves no spare capacity, which for thousands of widgets adds up.
  state.measurements = state.measurements?.concat(measurement) ?? [measurement];
  if (state.measurements.length > KEPT_MEASUREMENTS) {
    state.measurements.shift();
    state.measurementsOverflowed = true;
  }
  return result;
}

/** Whether the node's new content would change any answer that layout relied on. */
export function measurementsChanged(node: LayoutNode, viewport: Size): boolean {
  const { measurements, measurementsOverflowed } = node._layout;
  if (!measurements) return false;
  return (
    measurementsOverflowed ||
    measurements.some(({ container, width, result }) => ask(node, container, viewport, width) !== result)
  );
}

/** Marks a node for layout, and its ancestors too as far as their arrangement depended on its content. */
export function invalidateLayout(start: LayoutNode): void {
  let dependsOnChild = true;
  for (let node: LayoutNode | undefined = start; node; node = node._layoutParent) {
    const state: LayoutNode["_layout"] = node._layout;
    if (dependsOnChild) {
      dependsOnChild = state.measurements !== undefined;
      state.measurements = undefined;
      state.measurementsOverflowed = false;
      state.arrangements = undefined;
      state.stale = true;
    }
    const parent = node._layoutParent?._layout;
    if (parent) {
      parent.staleChildren ??= new Set();
      parent.staleChildren.add(node);
    }
  }
}
