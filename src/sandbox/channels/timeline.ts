import * as v from "valibot";
import { valueSchema } from "../log.ts";
import { list, locationSchema, text } from "../problem.ts";
import type { Channel } from "../protocol.ts";

export type TimelineCommand =
  /** Whether the panel shows. Until it does, the agent records and says nothing. */
  | { type: "watch"; isWatching: boolean }
  /** Shows the state after an entry. 0 is the state before the first, and no id the latest. */
  | { type: "travel"; id?: number }
  | { type: "details"; id: number }
  | { type: "resume" | "resume-at-latest" | "replay" | "clear" };

const row = v.object({
  id: v.number(),
  time: v.number(),
  owner: text(200),
  name: text(200),
  isBuiltIn: v.boolean(),
  kind: v.picklist(["dispatch", "set", "mutate", "reload"]),
  /** The action's type, or else its kind. */
  label: text(100),
  /** The action in one line, for the filter. */
  action: text(300),
  /** The difference in one line. */
  change: text(300),
});

const details = v.object({
  type: v.literal("details"),
  id: v.number(),
  action: v.optional(valueSchema),
  before: valueSchema,
  after: valueSchema,
  differences: list(
    v.object({ path: text(300), before: v.optional(valueSchema), after: v.optional(valueSchema) }),
    100,
  ),
  hasMore: v.boolean(),
  isGone: v.boolean(),
  isTooLarge: v.boolean(),
});

const status = v.object({
  /** The entry whose state the paused app shows, or 0 for the start. Undefined while the app runs. */
  shownId: v.optional(v.number()),
  isAtLatest: v.boolean(),
  canTravel: v.boolean(),
  canReplay: v.boolean(),
  isOutdated: v.boolean(),
  dropped: v.number(),
  refused: list(text(400), 5),
});

const replayed = v.object({
  type: v.literal("replayed"),
  actions: v.number(),
  changed: v.number(),
  failure: v.optional(
    v.object({ id: v.number(), message: text(1000), location: v.fallback(v.optional(locationSchema), undefined) }),
  ),
});

const report = v.variant("type", [
  /** `ids` are those of all entries, and `rows` describes the ones that are new or have changed. */
  v.object({ type: v.literal("history"), status, ids: v.optional(list(v.number(), 5000)), rows: list(row, 5000) }),
  details,
  replayed,
]);

export type TimelineRow = v.InferOutput<typeof row>;
export type TimelineDetails = v.InferOutput<typeof details>;
export type TimelineStatus = v.InferOutput<typeof status>;
export type ReplayOutcome = v.InferOutput<typeof replayed>;
export type TimelineReport = v.InferOutput<typeof report>;

/** The history of the app's state. It is open from the app's start. */
export const timelineChannel: Channel<TimelineCommand, TimelineReport> = { name: "timeline", report };
