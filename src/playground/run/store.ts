import { create } from "zustand";
import type { Problem, SourceLocation } from "../../sandbox/problem.ts";
import { setLayout } from "../layout/store.ts";

export type { Problem, SourceLocation };

export type RunStatus =
  | "starting"
  | "running"
  /** Nothing runs, because the code has a problem. */
  | "failed"
  | "exited"
  /** The sandbox has stopped answering. */
  | "hung"
  | "stopped"
  /** Not started, because this code was running when a tab died. */
  | "held";

export type Offer = { kind: "link"; address: string } | { kind: "file"; name: string; text: string };

export interface RunState {
  readonly status: RunStatus;
  /** The faults of the latest run, for the editor to mark. */
  readonly problems: readonly Problem[];
  /** Whether the problems kept the latest code from running. */
  readonly isRejected: boolean;
  /** What the app gave to `exit`, as text. */
  readonly exitValue: string | undefined;
  /** What the app wants to open or save, until the user has answered. */
  readonly offer: Offer | undefined;
  /** Whether there are edits that wait for Run, as auto-run is off. */
  readonly isStale: boolean;
  /** True once the first frame is on the screen, or it is clear that none will come. Heavy loads wait for it. */
  readonly isPastFirstFrame: boolean;
  /** A place for the editor to open, select and focus. Each request is a new object, and the editor clears it. */
  readonly reveal: SourceLocation | undefined;
}

export const useRun = create<RunState>(() => ({
  status: "starting",
  problems: [],
  isRejected: false,
  exitValue: undefined,
  offer: undefined,
  isStale: false,
  isPastFirstFrame: false,
  reveal: undefined,
}));

/** Asks the editor to show a place. */
export function revealLocation(location: SourceLocation): void {
  setLayout({ activePane: "editor" });
  useRun.setState({ reveal: { ...location } });
}

/** Resolves when `isPastFirstFrame` becomes true. */
export const firstFrame: Promise<void> = new Promise((resolve) => {
  const stop = useRun.subscribe(({ isPastFirstFrame }) => {
    if (!isPastFirstFrame) return;
    stop();
    resolve();
  });
});
