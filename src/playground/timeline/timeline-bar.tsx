import { Ban, ChevronLeft, ChevronRight, ListFilter, Pause, Play, Repeat } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import type { TimelineRow } from "../../sandbox/channels/timeline.ts";
import { toggled } from "../console/filter.ts";
import { FilterField } from "../console/filter-field.tsx";
import { Button, IconButton } from "../ui/button.tsx";
import { Menu, MenuCheckItem, MenuLabel, MenuSeparator } from "../ui/menu.tsx";
import { tellTimeline, useTimeline } from "./store.ts";
import { sourceOf, useTimelineView } from "./view.ts";

const MOST_SOURCES = 40;

const setView = useTimelineView.setState;
const keepOpen = (event: Event): void => event.preventDefault();

/** The busiest states, each with a check that hides it. */
function Sources(): ReactElement {
  const rows = useTimeline((state) => state.rows);
  const { hidden, showsBuiltIn } = useTimelineView();
  const counts = new Map<string, number>([...hidden].map((source) => [source, 0]));
  for (const row of rows)
    if (showsBuiltIn || !row.isBuiltIn) counts.set(sourceOf(row), (counts.get(sourceOf(row)) ?? 0) + 1);
  const sources = [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_SOURCES)
    .sort(([a], [b]) => a.localeCompare(b));
  return (
    <>
      <MenuCheckItem checked={showsBuiltIn} onSelect={keepOpen} onCheckedChange={(on) => setView({ showsBuiltIn: on })}>
        Properties of built-in widgets
      </MenuCheckItem>
      {sources.length > 0 && <MenuSeparator />}
      {sources.length > 0 && <MenuLabel>Owner and state</MenuLabel>}
      {sources.map(([source, count]) => (
        <MenuCheckItem
          key={source}
          checked={!hidden.has(source)}
          onSelect={keepOpen}
          onCheckedChange={() => setView({ hidden: toggled(hidden, source) })}
        >
          <span className="spacer">{source}</span>
          <span className="muted">{count}</span>
        </MenuCheckItem>
      ))}
    </>
  );
}

interface TimelineBarProps {
  readonly rows: readonly TimelineRow[];
  readonly step: number;
  readonly canTravel: boolean;
  readonly goTo: (step: number) => void;
}

export function TimelineBar({ rows, step, canTravel, goTo }: TimelineBarProps): ReactElement {
  const { shownId, isAtLatest, canReplay, isOutdated } = useTimeline((state) => state.status);
  const { query, hidden } = useTimelineView();
  const isPaused = shownId !== undefined;
  const onResume = isAtLatest ? "Let the app go on" : "Go on from this state, and forget the later changes";
  return (
    <div className="tool-bar">
      <Button
        small
        className="timeline-toggle"
        variant={isPaused ? "primary" : "ghost"}
        icon={isPaused ? <Play /> : <Pause />}
        title={isPaused ? onResume : "Hold the app at its latest state"}
        disabled={!canTravel}
        onClick={() => tellTimeline({ type: isPaused ? "resume" : "travel" })}
      >
        {isPaused ? "Resume" : "Pause"}
      </Button>
      <IconButton
        small
        label="Step back"
        icon={<ChevronLeft />}
        aria-disabled={!canTravel || step === 0}
        onClick={() => goTo(step - 1)}
      />
      <input
        type="range"
        className="timeline-scrubber"
        aria-label="Position in the history"
        aria-valuetext={step === 0 ? "Start" : `${step} of ${rows.length}: ${rows[step - 1].label}`}
        style={{ "--done": `${(100 * step) / (rows.length || 1)}%` } as CSSProperties}
        min={0}
        max={rows.length}
        value={step}
        disabled={!canTravel || rows.length === 0}
        onChange={(event) => goTo(event.target.valueAsNumber)}
      />
      <IconButton
        small
        label="Step forward"
        icon={<ChevronRight />}
        aria-disabled={!canTravel || step === rows.length}
        onClick={() => goTo(step + 1)}
      />
      <span className="timeline-count">
        {step}/{rows.length}
      </span>
      <span className="timeline-tools">
        <Button
          small
          variant={isOutdated && canReplay ? "default" : "ghost"}
          icon={<Repeat />}
          title="Run the recorded actions through the reducer as it is now"
          disabled={!canTravel || !canReplay}
          onClick={() => tellTimeline({ type: "replay" })}
        >
          Replay
        </Button>
        <FilterField label="Filter the timeline" value={query} onChange={(query) => setView({ query })} />
        <Menu
          align="end"
          trigger={
            <IconButton small label="Choose whose changes show" icon={<ListFilter />} data-active={hidden.size > 0} />
          }
        >
          <Sources />
        </Menu>
        <IconButton small label="Clear the history" icon={<Ban />} onClick={() => tellTimeline({ type: "clear" })} />
      </span>
    </div>
  );
}
