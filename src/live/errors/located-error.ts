import { positionAt } from "../../framework/text/position.ts";

/** A place in the user's files. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

/** A call in the user's code. */
export interface StackFrame extends Place {
  readonly name?: string;
}

/** An error as plain data, with its place in the user's files when one can be found. */
export interface LocatedError extends Partial<Place> {
  readonly kind: "syntax" | "import" | "tcss" | "runtime";
  readonly name: string;
  readonly message: string;
  /** The user's calls that led to it, innermost first. */
  readonly frames: readonly StackFrame[];
}

/** A fault that the loader found, and whose place it knows. */
export class SourceError extends Error {
  constructor(
    readonly kind: "syntax" | "import",
    message: string,
    readonly place: Place | undefined,
  ) {
    super(message);
    this.name = kind === "syntax" ? "SyntaxError" : "ImportError";
  }
}

/** The place of a range of a file's text. */
export function placeAt(file: string, text: string, start: number, end: number = start): Place {
  const last = positionAt(text, end);
  return { file, ...positionAt(text, start), ...(end > start && { endLine: last.line, endColumn: last.column }) };
}

/** The place of the first match of `pattern`, or of its first group if it has one. */
export function placeOf(file: string, text: string, pattern: RegExp): Place | undefined {
  const indices = new RegExp(pattern, `${pattern.flags}d`).exec(text)?.indices;
  return indices && placeAt(file, text, ...((indices[1] ?? indices[0]) as [number, number]));
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Writes an error as compilers do, with the user's stack below it. */
export function formatError({ file, line, column, name, message, frames }: LocatedError): string {
  const calls = frames.map((at) => `\n    at ${at.name ?? "<anonymous>"} (${at.file}:${at.line}:${at.column})`);
  return `${file ? `${file}:${line}:${column}: ` : ""}${name}: ${message}${calls.join("")}`;
}
