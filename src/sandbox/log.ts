// The app's values and console entries, as they travel to the page.
import * as v from "valibot";
import { list, locationSchema, type StackFrame, text } from "./problem.ts";

/** A value of the app, as the devtools show it. */
export interface ValuePreview {
  readonly kind: "string" | "number" | "keyword" | "function" | "error" | "object" | "getter";
  readonly text: string;
  readonly children?: readonly (readonly [name: string, value: ValuePreview])[];
  /** A ticket for what was left out: further children, the rest of a string, or a getter's result. */
  readonly more?: number;
  /** Of an error: the calls in the project's files. */
  readonly stack?: readonly StackFrame[];
}

const stack = v.fallback(v.optional(list(locationSchema, 30)), undefined);

export const valueSchema: v.GenericSchema<ValuePreview> = v.object({
  kind: v.picklist(["string", "number", "keyword", "function", "error", "object", "getter"]),
  text: text(),
  children: v.optional(list(v.tuple([text(200), v.lazy(() => valueSchema)]), 200)),
  more: v.optional(v.number()),
  stack,
});

export const logEntrySchema = v.object({
  level: v.picklist(["debug", "info", "warning", "error"]),
  values: list(valueSchema, 50),
  location: v.fallback(v.optional(locationSchema), undefined),
  stack,
  /** How many `console.group` calls it is inside. */
  depth: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(20))),
  isHeading: v.optional(v.boolean()),
  /** Of `console.table`: the headings, then the rows. */
  table: v.optional(list(list(text(200), 21), 101)),
});
export type LogEntry = v.InferOutput<typeof logEntrySchema>;
