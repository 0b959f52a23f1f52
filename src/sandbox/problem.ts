import * as v from "valibot";

const position = v.pipe(v.number(), v.safeInteger(), v.minValue(1));

/** Text from the sandbox, cut to what a page can show without slowing down. */
export const text = (limit: number = 10_000): v.GenericSchema<string> =>
  v.pipe(
    v.string(),
    v.transform((value) => (value.length > limit ? `${value.slice(0, limit)}…` : value)),
  );

/** A list from the sandbox, cut to `limit` items. */
export const list = <T>(item: v.GenericSchema<T>, limit: number): v.GenericSchema<T[]> =>
  v.pipe(
    v.array(item),
    v.transform((items) => items.slice(0, limit)),
  );

/** A place in the project. Lines and columns count from 1, as the editor's do. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

export interface StackFrame extends SourceLocation {
  readonly name?: string;
}

/** A fault in the user's project. */
export interface Problem {
  readonly kind: "syntax" | "import" | "tcss" | "runtime";
  readonly message: string;
  /** Undefined when no line of the project is to blame. */
  readonly location?: SourceLocation;
  /** The calls in the project's files, innermost first. */
  readonly stack?: readonly StackFrame[];
}

export const locationSchema: v.GenericSchema<StackFrame> = v.object({
  file: text(500),
  line: position,
  column: position,
  endLine: v.optional(position),
  endColumn: v.optional(position),
  name: v.optional(text(200)),
});

export const problemSchema: v.GenericSchema<Problem> = v.object({
  kind: v.picklist(["syntax", "import", "tcss", "runtime"]),
  message: text(),
  location: v.fallback(v.optional(locationSchema), undefined),
  stack: v.fallback(v.optional(list(locationSchema, 30)), undefined),
});
