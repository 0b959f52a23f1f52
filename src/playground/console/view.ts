// What the console's panel shows, and its line to the app.
import { create } from "zustand";
import {
  type ConsoleCommand,
  consoleChannel,
  type TraceOptions,
  type WorkerRow,
} from "../../sandbox/channels/console.ts";
import type { LogEntry } from "../../sandbox/log.ts";
import { useLayout } from "../layout/store.ts";
import { type OpenChannel, openChannel } from "../run/connection.ts";
import { addLine, noteFlood } from "./store.ts";

interface ConsoleView {
  readonly query: string;
  readonly hiddenLevels: ReadonlySet<LogEntry["level"]>;
  readonly trace: TraceOptions;
  readonly showsWorkers: boolean;
  readonly workers: readonly WorkerRow[];
  readonly workerCount: number;
}

export const useConsoleView = create<ConsoleView>(() => ({
  query: "",
  hiddenLevels: new Set(),
  trace: { messages: false, pointer: false },
  showsWorkers: false,
  workers: [],
  workerCount: 0,
}));

let channel: OpenChannel<ConsoleCommand> | undefined;

export function setTrace(change: Partial<TraceOptions> = {}): void {
  const trace = { ...useConsoleView.getState().trace, ...change };
  useConsoleView.setState({ trace });
  channel?.send({ type: "trace", ...trace });
}

export const cancelWorker = (worker: number): void => channel?.send({ type: "cancel", worker });

/** Follows the app's messages and workers, and returns what stops that. */
export function watchApp(): () => void {
  channel ??= openChannel(
    consoleChannel,
    (report) => {
      if (report.type === "workers") useConsoleView.setState({ workers: report.workers, workerCount: report.count });
      else {
        noteFlood(report.dropped, "messages");
        for (const message of report.messages) addLine({ type: "trace", ...message });
      }
    },
    setTrace,
  );
  setTrace();
  return () => {
    // On a phone, the app can be used only while the panel is out of sight.
    if (useLayout.getState().isNarrow && useConsoleView.getState().trace.messages) return;
    channel?.close();
    channel = undefined;
  };
}
