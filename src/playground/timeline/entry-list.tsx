import { type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from "react";
import type { TimelineRow } from "../../sandbox/channels/timeline.ts";

const ROW_HEIGHT = 24;
const OVERSCAN = 6;

interface EntryListProps {
  readonly rows: readonly TimelineRow[];
  readonly step: number;
  readonly isPaused: boolean;
  /** Whether the oldest entries were cut, so that step 0 is not the app's start. */
  readonly isCut: boolean;
  readonly failedId: number | undefined;
  readonly goTo: (step: number) => void;
}

function Row({ row: { owner, name, kind, label, change, time } }: { readonly row: TimelineRow }): ReactElement {
  return (
    <>
      <span className="timeline-label" data-kind={kind}>
        {label}
      </span>
      <span className="timeline-owner muted" title={`${owner}.${name}`}>
        {owner}.{name}
      </span>
      <span className="timeline-change">{change || <span className="muted">no change</span>}</span>
      <span className="timeline-time muted">{(time / 1000).toFixed(1)}s</span>
    </>
  );
}

/** The steps of the history, of which only those in view are drawn. Step 0 is the state before the first entry. */
export function EntryList({ rows, step, isPaused, isCut, failedId, goTo }: EntryListProps): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const followsEnd = useRef(true);
  const [view, setView] = useState({ top: 0, height: 400 });
  const measure = (): void => {
    if (list.current) setView({ top: list.current.scrollTop, height: list.current.clientHeight });
  };
  const failedStep = rows.findIndex(({ id }) => id === failedId) + 1;
  const reveal = (wanted: number): void => {
    const box = list.current as HTMLDivElement;
    box.scrollTop = Math.min(
      wanted * ROW_HEIGHT,
      Math.max(box.scrollTop, (wanted + 1) * ROW_HEIGHT - box.clientHeight),
    );
    measure();
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(list.current as HTMLDivElement);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (isPaused || followsEnd.current) reveal(step);
  }, [step, isPaused, view.height]);
  useLayoutEffect(() => {
    if (failedStep > 0) reveal(failedStep);
  }, [failedStep, view.height]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.floor(view.height / ROW_HEIGHT);
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -step, End: rows.length }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    goTo(Math.max(0, Math.min(rows.length, step + move)));
  };
  const first = Math.max(0, Math.floor(view.top / ROW_HEIGHT) - OVERSCAN);
  const inView = Array.from({ length: Math.ceil(view.height / ROW_HEIGHT) + 2 * OVERSCAN }, (_, at) => first + at);
  // The selected step is always there, for screen readers to point at.
  const drawn = [...new Set([...inView, step])].filter((at) => at <= rows.length).sort((a, b) => a - b);
  return (
    <div
      ref={list}
      className="timeline-list"
      role="listbox"
      aria-label="State changes"
      aria-activedescendant={`timeline-step-${step}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
        followsEnd.current = scrollTop + clientHeight >= scrollHeight - ROW_HEIGHT;
        measure();
      }}
    >
      <div role="presentation" style={{ height: (rows.length + 1) * ROW_HEIGHT }} />
      {drawn.map((at) => (
        // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the list has the focus and the keys
        <div
          key={rows[at - 1]?.id ?? 0}
          id={`timeline-step-${at}`}
          role="option"
          aria-selected={at === step}
          aria-posinset={at + 1}
          aria-setsize={rows.length + 1}
          data-later={at > step}
          data-failed={at > 0 && at === failedStep}
          style={{ top: at * ROW_HEIGHT, height: ROW_HEIGHT }}
          onClick={() => goTo(at)}
        >
          <span className="timeline-step muted">{at}</span>
          {at > 0 ? <Row row={rows[at - 1]} /> : <span className="muted">{isCut ? "Oldest state kept" : "Start"}</span>}
        </div>
      ))}
    </div>
  );
}
