import type { DomNode } from "./dom-node.ts";
import { Blur, DescendantBlur, DescendantFocus, Focus } from "./events.ts";
import type { Widget } from "./widget.ts";

/** Orders siblings as they are read: from the top, then from the left. */
function byPosition(a: Widget, b: Widget): number {
  const [first, second] = [a._layout.placement, b._layout.placement];
  if (!first || !second) return 0;
  return (
    first.region.y - first.margin.top - (second.region.y - second.margin.top) ||
    first.region.x - first.margin.left - (second.region.x - second.margin.left)
  );
}

/** The widgets under `root` that Tab stops at, in order. */
export function focusChain(root: Widget, chain: Widget[] = []): Widget[] {
  for (const child of root._displayedChildren.toSorted(byPosition)) {
    if (child.disabled) continue;
    if (child.canFocus && child.focusable) chain.push(child);
    if (child.canFocusChildren && !child.loading) focusChain(child, chain);
  }
  return chain;
}

/** Updates the pseudo-classes for a move of the focus, and tells both widgets and their ancestors. */
export function announceFocus(old: Widget | undefined, next: Widget | undefined): void {
  const within = new Set<DomNode>(next?.ancestorsWithSelf);
  for (const node of [...(old?.ancestorsWithSelf ?? []), ...within]) {
    if (node._focusWithin === within.has(node)) continue;
    node._focusWithin = within.has(node);
    node._conditionChanged(":focus-within");
  }
  for (const widget of [old, next]) {
    if (!widget) continue;
    const isFocused = widget === next;
    widget._focused = isFocused;
    widget._conditionChanged(":focus");
    widget._conditionChanged(":blur");
    widget.refresh();
    widget.postMessage(isFocused ? new Focus() : new Blur());
    widget.postMessage(isFocused ? new DescendantFocus(widget) : new DescendantBlur(widget));
  }
}

/** If the focus is inside one of `leaving`, hands it to the widget before. */
export function releaseFocus(leaving: readonly Widget[]): void {
  const gone = new Set<DomNode>(leaving);
  const isGone = (widget: Widget): boolean => widget.ancestorsWithSelf.some((node) => gone.has(node));
  const screen = leaving.find((widget) => widget._focusWithin)?.screen;
  if (!screen?.focused || gone.has(screen) || !isGone(screen.focused)) return;
  const chain = focusChain(screen);
  const index = chain.indexOf(screen.focused);
  screen.setFocus(
    [...chain.slice(index + 1), ...chain.slice(0, Math.max(0, index))].findLast((widget) => !isGone(widget)),
  );
}
