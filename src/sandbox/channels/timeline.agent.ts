import { toDetails, toRow } from "../timeline/describe.ts";
import type { Entry } from "../timeline/history.ts";
import { reducerOf } from "../timeline/replay.ts";
import { Timeline } from "../timeline/timeline.ts";
import { type Agent, throttled } from "../worker/agent.ts";
import { toProblem } from "../worker/to-problem.ts";
import type { TimelineStatus, timelineChannel } from "./timeline.ts";

const UPDATE_MS = 150;
/** Describing entries may take this long before the app gets a turn. */
const SLICE_MS = 20;

function statusOf({ history, position, canTravel, isOutdated, refused }: Timeline): TimelineStatus {
  const { entries, dropped } = history;
  return {
    shownId: position === undefined ? undefined : (entries[position - 1]?.id ?? 0),
    isAtLatest: position === undefined || history.endOf(position) === entries.length,
    canTravel,
    canReplay: canTravel && entries.some(({ action, track }) => action && reducerOf(track)),
    isOutdated,
    dropped,
    refused: refused.slice(0, 5).map(({ owner, name }) => `${owner}.${name}`),
  };
}

const agent: Agent<typeof timelineChannel> = ({ session, report, observe }) => {
  const timeline = new Timeline(session);
  /** The entries that the page has. Undefined while the panel is closed. */
  let sent: WeakSet<Entry> | undefined;
  let wasPaused = false;

  const publish = (): void => {
    const status = statusOf(timeline);
    const { entries } = timeline.history;
    const rows = [];
    const deadline = performance.now() + SLICE_MS;
    for (const entry of sent ? entries.toReversed() : []) {
      if (sent?.has(entry)) continue;
      rows.push(toRow(entry));
      sent?.add(entry);
      if (performance.now() < deadline) continue;
      update.request();
      break;
    }
    wasPaused = status.shownId !== undefined;
    report({ type: "history", status, ids: sent && entries.map(({ id }) => id), rows });
  };
  const update = throttled(UPDATE_MS, publish);
  // With the panel closed, the page only needs to know whether the app is paused.
  timeline.onChange = (): void => void ((sent || wasPaused) && update.request());
  observe((app) => ({ detached: (node) => node === app && timeline.onChange?.() }));

  const replay = (): void => {
    const outcome = timeline.replay();
    if (!outcome) return;
    publish();
    if ("entries" in outcome) report({ type: "replayed", actions: outcome.actions, changed: outcome.changed });
    else {
      const { message, location } = toProblem(session.locate(outcome.error)[0]);
      report({ type: "replayed", actions: 0, changed: 0, failure: { id: outcome.failedAt.id, message, location } });
    }
  };

  return {
    command(command): void {
      if (command.type === "replay") replay();
      else if (command.type === "details") {
        const entry = timeline.history.entries.find(({ id }) => id === command.id);
        if (entry) report(toDetails(entry));
      } else {
        if (command.type === "watch") sent = command.isWatching ? new WeakSet() : undefined;
        else if (command.type === "travel") timeline.travelTo(command.id);
        else if (command.type === "resume") timeline.resume();
        else if (command.type === "clear") timeline.clear();
        else timeline.resumeAtLatest();
        publish();
      }
    },
    stop(): void {
      timeline.onChange = undefined;
      update.cancel();
      timeline.stop();
    },
  };
};
export default agent;
