// Which entries the panel shows, and where among them the app is.
import { create } from "zustand";
import type { TimelineRow } from "../../sandbox/channels/timeline.ts";
import { textFilter } from "../console/filter.ts";
import { useProject } from "../project/store.ts";
import { tellTimeline, useTimeline } from "./store.ts";

export interface RowFilter {
  readonly query: string;
  /** By `sourceOf`. */
  readonly hidden: ReadonlySet<string>;
  readonly showsBuiltIn: boolean;
}

interface TimelineView extends RowFilter {
  /** The entry that the app has been asked to show, until it does. */
  readonly wantedId: number | undefined;
}

const FIRST_VIEW: TimelineView = { query: "", hidden: new Set(), showsBuiltIn: false, wantedId: undefined };

export const useTimelineView = create<TimelineView>(() => FIRST_VIEW);

export const sourceOf = ({ owner, name }: TimelineRow): string => `${owner}.${name}`;

export function filterRows(rows: readonly TimelineRow[], { query, hidden, showsBuiltIn }: RowFilter): TimelineRow[] {
  const fits = textFilter(query);
  const hasText = (row: TimelineRow): boolean => fits(`${sourceOf(row)} ${row.label} ${row.action} ${row.change}`);
  return rows.filter(
    (row) => (showsBuiltIn || !row.isBuiltIn) && !hidden.has(sourceOf(row)) && (!query || hasText(row)),
  );
}

/** How many of `rows` the state after the entry `id` includes. */
export const stepOf = (rows: readonly TimelineRow[], id: number | undefined): number =>
  id === undefined ? rows.length : rows.findLastIndex((row) => row.id <= id) + 1;

let sentId: number | undefined;

/** Shows the state after an entry. One move is under way at a time, so that a slow app skips what a scrub passes. */
export function travelTo(id: number): void {
  const isBusy = useTimelineView.getState().wantedId !== undefined;
  useTimelineView.setState({ wantedId: id });
  if (isBusy) return;
  sentId = id;
  tellTimeline({ type: "travel", id });
}

useTimeline.subscribe((now, before) => {
  const { wantedId } = useTimelineView.getState();
  if (now.status === before.status || wantedId === undefined) return;
  const isDone = wantedId === sentId || !now.status.canTravel;
  // An update from before the move may cross it on the way.
  if (isDone && now.status.canTravel && now.status.shownId === undefined) return;
  useTimelineView.setState({ wantedId: undefined });
  if (!isDone) travelTo(wantedId);
});
useProject.subscribe((now, before) => now.session !== before.session && useTimelineView.setState(FIRST_VIEW));
