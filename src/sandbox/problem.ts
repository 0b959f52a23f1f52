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

/** A fault in the user's project. `startup` kept the new code from running; `runtime` happened while it ran. */
export interface Problem {
  readonly kind: "syntax" | "tcss" | "startup" | "runtime";
  readonly message: string;
  /** Undefined when no line of the project is to blame. */
  readonly location?: SourceLocation;
  /** The calls in the project's files, innermost first. */
  readonly stack?: readonly StackFrame[];
}
