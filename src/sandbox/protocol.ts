// What the page and the sandbox say to each other. Users' code shares the worker and can forge anything that comes
// from it, so those messages travel as JSON text (no cycles, a known size) and the page checks each one.
import * as v from "valibot";
import { logEntrySchema } from "./log.ts";
import { list, problemSchema, text } from "./problem.ts";

export { type LogEntry, type ValuePreview, valueSchema } from "./log.ts";

export type Files = Readonly<Record<string, string>>;

export type PageMessage =
  | { type: "ping"; id: number }
  /** `restart` drops the app's state. */
  | { type: "run"; id: number; files: Files; restart: boolean }
  /** Compiles files ahead of their `run`. */
  | { type: "prepare"; files: Files }
  | { type: "input"; data: string }
  | { type: "resize"; columns: number; rows: number }
  /** The terminal has dealt with one `output`. */
  | { type: "painted" }
  | { type: "pack"; name: string; source: string | undefined }
  | { type: "open"; channel: string }
  | { type: "command"; channel: string; command: unknown }
  | { type: "close"; channel: string };

const sandboxMessageSchema = v.variant("type", [
  v.object({ type: v.literal("pong"), id: v.number() }),
  /** `isBehind`: the app has painted faster than the page could show. */
  v.object({ type: v.literal("output"), data: v.string(), isBehind: v.optional(v.boolean()) }),
  /** The worker has taken up a `run`. */
  v.object({ type: v.literal("began"), id: v.number() }),
  v.object({
    type: v.literal("ran"),
    id: v.number(),
    outcome: v.picklist(["started", "reloaded", "restyled", "unchanged", "superseded", "failed"]),
    isRunning: v.boolean(),
    problems: list(problemSchema, 100),
  }),
  v.object({ type: v.literal("problems"), problems: list(problemSchema, 200) }),
  v.object({ type: v.literal("exited"), value: v.optional(text(200)) }),
  /** `dropped` entries came before these, too fast to pass on. */
  v.object({ type: v.literal("log"), entries: list(logEntrySchema, 200), dropped: v.number() }),
  v.object({ type: v.literal("clear-log") }),
  v.object({ type: v.literal("pointer"), shape: v.pipe(v.string(), v.regex(/^[a-z-]{1,20}$/)) }),
  v.object({ type: v.literal("open-url"), url: v.pipe(v.string(), v.maxLength(8000)) }),
  v.object({ type: v.literal("save-file"), name: text(120), text: v.string() }),
  /** It asks for a script of its own, since it has no network. */
  v.object({ type: v.literal("need-pack"), name: v.pipe(v.string(), v.regex(/^\w[\w.-]{0,79}$/)) }),
  v.object({ type: v.literal("report"), channel: v.string(), report: v.unknown() }),
]);
export type SandboxMessage = v.InferOutput<typeof sandboxMessageSchema>;

const LONGEST_MESSAGE = 16_000_000;

/** The message that `data` holds, or undefined if it is anything else. */
export function parseSandboxMessage(data: unknown): SandboxMessage | undefined {
  if (typeof data !== "string" || data.length > LONGEST_MESSAGE) return undefined;
  try {
    return v.parse(sandboxMessageSchema, JSON.parse(data));
  } catch {
    return undefined;
  }
}

/** A conversation between a feature of the page and its agent, which is `channels/NAME.agent.ts`. */
export interface Channel<Command, Report> {
  readonly name: string;
  /** The page drops reports that do not fit. */
  readonly report: v.GenericSchema<Report>;
  /** Never set: it only carries the type. */
  readonly command?: Command;
}
