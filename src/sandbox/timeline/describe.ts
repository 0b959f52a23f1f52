// Entries of the history, as the page gets them.
import type { TimelineDetails, TimelineRow } from "../channels/timeline.ts";
import { expandablePreview } from "../worker/preview.ts";
import { cut, summary } from "../worker/summary.ts";
import { type Difference, firstDifferences } from "./diff.ts";
import type { Entry } from "./history.ts";

const DIFFERENCES_IN_ROW = 3;
const MOST_DIFFERENCES = 100;

function labelOf({ kind, action }: Entry): string {
  if (!action) return kind;
  const type: unknown = Object.getOwnPropertyDescriptor(Object(action.data), "type")?.value ?? action.data;
  return cut(typeof type === "string" ? type : summary(type), 100);
}

function inWords({ path, before, after }: Difference): string {
  if (before && after) return `${path && `${path}: `}${summary(before.value)} → ${summary(after.value)}`;
  return after ? `+ ${path}: ${summary(after.value)}` : `− ${path}: ${summary(before?.value)}`;
}

export function toRow(entry: Entry): TimelineRow {
  const { id, time, kind, track, action, before, after } = entry;
  const found = firstDifferences(before.data, after.data, DIFFERENCES_IN_ROW + 1);
  const parts = found.map((each, at) => (at < DIFFERENCES_IN_ROW ? inWords(each) : "…"));
  const { owner, name, isBuiltIn } = track;
  return {
    id,
    time: Math.round(time),
    owner,
    name,
    isBuiltIn,
    kind,
    label: labelOf(entry),
    action: action ? cut(summary(action.data), 300) : "",
    change: cut(parts.join(", "), 300),
  };
}

export function toDetails({ id, track, action, before, after }: Entry): TimelineDetails {
  const found = firstDifferences(before.data, after.data, MOST_DIFFERENCES + 1);
  const side = (part: Difference["before"]): TimelineDetails["action"] => part && expandablePreview(part.value, 0);
  return {
    type: "details",
    id,
    action: action && expandablePreview(action.data),
    before: expandablePreview(before.data),
    after: expandablePreview(after.data),
    differences: found
      .slice(0, MOST_DIFFERENCES)
      .map((each) => ({ path: each.path, before: side(each.before), after: side(each.after) })),
    hasMore: found.length > MOST_DIFFERENCES,
    isGone: !track.home,
    isTooLarge: track.changesInPlace && !(before.isWhole && after.isWhole),
  };
}
