import { type ReactElement, useEffect } from "react";
import type { TimelineDetails, TimelineRow } from "../../sandbox/channels/timeline.ts";
import { ValueView } from "../console/value-view.tsx";
import { tellTimeline, useTimeline } from "./store.ts";

function Differences({ details: { differences, hasMore } }: { readonly details: TimelineDetails }): ReactElement {
  return (
    <>
      {differences.length === 0 && <p className="muted">The state did not change.</p>}
      {differences.map(({ path, before, after }, index) => (
        <div key={index} className="timeline-difference">
          {path && <span className="value value-name">{path}</span>}
          {before && (
            <del>
              <ValueView value={before} isQuoted />
            </del>
          )}
          {after && (
            <ins>
              <ValueView value={after} isQuoted />
            </ins>
          )}
        </div>
      ))}
      {hasMore && <p className="muted">Only the first {differences.length} differences are listed.</p>}
    </>
  );
}

export function EntryDetails({ row }: { readonly row: TimelineRow | undefined }): ReactElement {
  const details = useTimeline((state) => state.details);
  useEffect(() => {
    if (row) tellTimeline({ type: "details", id: row.id });
  }, [row]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className="timeline-details" aria-label="The chosen change" tabIndex={0}>
      {!row && <p className="muted">The state before the first change. Choose a change to see what it did.</p>}
      {row && details && (
        <div key={details.id}>
          {row.kind === "reload" && <p className="muted">The edited code gave this state another value.</p>}
          {details.isGone && <p className="muted">The app no longer has this state, so travel leaves it out.</p>}
          {details.isTooLarge && (
            <p className="muted">
              This value is changed in place and is too large to copy, so parts of it show as they are now.
            </p>
          )}
          {details.action && <ValueView name="action" value={details.action} />}
          <Differences details={details} />
          <ValueView name="before" value={details.before} />
          <ValueView name="after" value={details.after} />
        </div>
      )}
    </section>
  );
}
