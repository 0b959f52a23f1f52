import { create } from "zustand";
import {
  type ReplayOutcome,
  type TimelineCommand,
  type TimelineDetails,
  type TimelineReport,
  type TimelineRow,
  type TimelineStatus,
  timelineChannel,
} from "../../sandbox/channels/timeline.ts";
import { type OpenChannel, onAppEvent, openChannel } from "../run/connection.ts";

interface TimelineState {
  readonly status: TimelineStatus;
  /** Oldest first. */
  readonly rows: readonly TimelineRow[];
  readonly details: TimelineDetails | undefined;
  readonly replayed: ReplayOutcome | undefined;
}

const EMPTY: TimelineState = {
  status: { isAtLatest: true, canTravel: false, canReplay: false, isOutdated: false, dropped: 0, refused: [] },
  rows: [],
  details: undefined,
  replayed: undefined,
};

export const useTimeline = create<TimelineState>(() => EMPTY);

let channel: OpenChannel<TimelineCommand> | undefined;
let isWatching = false;

export function tellTimeline(command: TimelineCommand): void {
  if (/^(?:clear|resume)/.test(command.type)) useTimeline.setState({ replayed: undefined });
  channel?.send(command);
}

function receive(report: TimelineReport): void {
  if (report.type === "details") useTimeline.setState({ details: report });
  else if (report.type === "replayed") useTimeline.setState({ replayed: report });
  else {
    const { rows } = useTimeline.getState();
    const known = new Map([...rows, ...report.rows].map((row) => [row.id, row]));
    useTimeline.setState({ status: report.status, rows: report.ids?.flatMap((id) => known.get(id) ?? []) ?? rows });
  }
}

/** Has every sandbox record its app's state from the start. It sends nothing until it is watched. */
export function startRecording(): void {
  channel = openChannel(timelineChannel, receive, () => {
    useTimeline.setState(EMPTY);
    if (isWatching) tellTimeline({ type: "watch", isWatching });
  });
  onAppEvent((event) => event.type === "began" && useTimeline.setState({ replayed: undefined }));
}

/** Asks for the history and its changes, and returns what stops that. */
export function watchTimeline(): () => void {
  const watch = (on: boolean): void => {
    isWatching = on;
    tellTimeline({ type: "watch", isWatching });
  };
  watch(true);
  return () => watch(false);
}
