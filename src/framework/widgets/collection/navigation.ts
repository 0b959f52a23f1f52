import type { MouseEvent } from "../../app/events.ts";
import type { Widget } from "../../app/widget.ts";
import { clamp, Offset } from "../../geometry/geometry.ts";

type Items = readonly { readonly disabled: boolean }[];
export type Direction = 1 | -1;

/** The first enabled item met from `start` on, up to the end of the list. */
export function enabledFrom(items: Items, start: number, direction: Direction): number | undefined {
  for (let at = start; at >= 0 && at < items.length; at += direction) if (!items[at].disabled) return at;
  return undefined;
}

/** The first enabled item or, going backwards, the last. */
export function outermostEnabled(items: Items, direction: Direction): number | undefined {
  return enabledFrom(items, direction === 1 ? 0 : items.length - 1, direction);
}

/** The enabled item after `index`, going round at the ends. */
export function nextEnabled(items: Items, index: number | undefined, direction: Direction): number | undefined {
  const ahead = index === undefined ? undefined : enabledFrom(items, index + direction, direction);
  return ahead ?? outermostEnabled(items, direction) ?? index;
}

/** The nearest index that exists among `count` items; undefined for no index or no items. */
export function clampIndex(index: number | null | undefined, count: number): number | undefined {
  if (index === undefined || index === null) return undefined;
  if (typeof index !== "number" || Number.isNaN(index))
    throw new Error(`A position must be a number, counted from 0, but it is ${String(index)}.`);
  return count === 0 ? undefined : clamp(Math.trunc(index), 0, count - 1);
}

/** Names the valid indexes, for error messages. */
export function describeRange(count: number, items: string): string {
  return count === 0 ? `There are no ${items} yet.` : `Use 0 to ${count - 1}.`;
}

/** Where the pointer is in a widget's window, not counting scrolling; undefined on its border, padding or scrollbars. */
export function pointerInWindow(widget: Widget, { screenX, screenY }: MouseEvent): Offset | undefined {
  const window = widget.scrollableContentRegion;
  return window.contains(screenX, screenY) ? new Offset(screenX - window.x, screenY - window.y) : undefined;
}
