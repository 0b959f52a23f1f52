import type { Widget } from "../app/widget.ts";
import { didYouMean } from "../text/suggest.ts";

/** The one of `widgets` with an id. Otherwise it throws an error that lists the ids, calling each widget a `kind`. */
export function findById<W extends Widget>(
  owner: Widget,
  kind: string,
  widgets: readonly W[],
  id: string | undefined,
): W {
  const found = widgets.find((widget) => widget.id === id);
  if (found) return found;
  const ids = widgets.flatMap((widget) => widget.id ?? []);
  const advice =
    didYouMean(String(id), ids) || (ids.length > 0 ? ` Choose from: ${ids.join(", ")}.` : " Add it first.");
  throw new Error(`${owner} has no ${kind} with the id "${id}".${advice}`);
}
