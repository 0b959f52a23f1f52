import { type ReactElement, type ReactNode, useEffect, useMemo } from "react";
import type { TimelineRow } from "../../sandbox/channels/timeline.ts";
import { LocationLink } from "../run/location-link.tsx";
import { useRun } from "../run/store.ts";
import { EntryDetails } from "./entry-details.tsx";
import { EntryList } from "./entry-list.tsx";
import { useTimeline, watchTimeline } from "./store.ts";
import { TimelineBar } from "./timeline-bar.tsx";
import { filterRows, stepOf, travelTo, useTimelineView } from "./view.ts";
import "./timeline.css";

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function ReplayNote({ shown }: { readonly shown: readonly TimelineRow[] }): ReactNode {
  const { status, rows, replayed } = useTimeline();
  if (replayed?.failure) {
    const { id, message, location } = replayed.failure;
    const [row, step] = [rows.find((each) => each.id === id), shown.findIndex((each) => each.id === id) + 1];
    return (
      <p className="tool-note" data-tone="danger" role="alert">
        Replay failed at {step > 0 ? `step ${step}, ` : ""}the action “{row?.label}”, and changed nothing: {message}{" "}
        {location && <LocationLink location={location} />}
      </p>
    );
  }
  if (replayed) {
    return (
      <p className="tool-note" data-tone="success" role="status">
        Replayed {counted(replayed.actions, "action")}:{" "}
        {replayed.changed === 0 ? "the results are the same" : `${counted(replayed.changed, "result")} changed`}.
      </p>
    );
  }
  return (
    status.isOutdated &&
    status.canReplay && (
      <p className="tool-note">A reducer was edited. Replay runs these actions through the new code.</p>
    )
  );
}

function HistoryNotes({ hiddenCount }: { readonly hiddenCount: number }): ReactNode {
  const { dropped, refused } = useTimeline((state) => state.status);
  const showAll = (): void => useTimelineView.setState({ query: "", hidden: new Set(), showsBuiltIn: true });
  return (
    <>
      {refused.length > 0 && (
        <p className="tool-note" data-tone="warning">
          The running code cannot take the recorded value of {refused.join(", ")}.
        </p>
      )}
      {dropped + hiddenCount > 0 && (
        <p className="tool-note timeline-foot">
          {dropped > 0 &&
            `The history was cut: ${counted(dropped, "older change")} dropped, from the busiest state first. `}
          {hiddenCount > 0 && `${counted(hiddenCount, "change")} hidden. `}
          {hiddenCount > 0 && (
            <button type="button" className="link" onClick={showAll}>
              Show all
            </button>
          )}
        </p>
      )}
    </>
  );
}

export default function TimelinePanel(): ReactElement {
  useEffect(watchTimeline, []);
  const { status, rows: all, replayed } = useTimeline();
  const { query, hidden, showsBuiltIn, wantedId } = useTimelineView();
  const canTravel = useRun((run) => run.status === "running") && status.canTravel;
  const rows = useMemo(() => filterRows(all, { query, hidden, showsBuiltIn }), [all, query, hidden, showsBuiltIn]);
  const id = wantedId ?? status.shownId;
  const step = stepOf(rows, id);
  const goTo = (wanted: number): void => {
    if (canTravel && wanted >= 0 && wanted <= rows.length) travelTo(rows[wanted - 1]?.id ?? 0);
  };
  return (
    <div className="timeline">
      <TimelineBar rows={rows} step={step} canTravel={canTravel} goTo={goTo} />
      <ReplayNote shown={rows} />
      {rows.length === 0 ? (
        <p className="empty">
          Use the app. Each <code>dispatch</code>, <code>set</code> and change of a <code>reactive</code> shows here,
          and you can go back to it.
        </p>
      ) : (
        <div className="timeline-body">
          <EntryList
            rows={rows}
            step={step}
            isPaused={id !== undefined}
            isCut={status.dropped > 0}
            failedId={replayed?.failure?.id}
            goTo={goTo}
          />
          <EntryDetails row={rows[step - 1]} />
        </div>
      )}
      <HistoryNotes hiddenCount={all.length - rows.length} />
    </div>
  );
}
