import * as v from "valibot";
import { valueSchema } from "../log.ts";
import { list, text } from "../problem.ts";
import type { Channel } from "../protocol.ts";

export interface TraceOptions {
  readonly messages: boolean;
  /** Whether the trace includes the many messages about the pointer's movement. */
  readonly pointer: boolean;
}

export type ConsoleCommand = ({ type: "trace" } & TraceOptions) | { type: "cancel"; worker: number };

const traced = v.object({ name: text(200), path: list(text(200), 100), wasStopped: v.boolean(), message: valueSchema });

const worker = v.object({
  id: v.number(),
  name: text(200),
  description: text(200),
  owner: text(200),
  group: text(200),
  state: text(20),
  /** From 0 to 100, once it has said how many steps there are. */
  progress: v.fallback(v.optional(v.number()), undefined),
});

const report = v.variant("type", [
  v.object({ type: v.literal("trace"), messages: list(traced, 100), dropped: v.number() }),
  v.object({ type: v.literal("workers"), workers: list(worker, 100), count: v.number() }),
]);

export type TracedMessage = v.InferOutput<typeof traced>;
export type WorkerRow = v.InferOutput<typeof worker>;

/** The app's messages and workers. Logs and errors come without a channel. */
export const consoleChannel: Channel<ConsoleCommand, v.InferOutput<typeof report>> = { name: "console", report };
