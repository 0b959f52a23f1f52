import { type Position, positionAt } from "../text/position.ts";

/** UTF-16 offsets in a stylesheet. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A replacement that mends a fault. */
export interface Fix extends Range {
  readonly text: string;
}

/** An error, a warning about something that has no effect, or a hint that it works here but not in Python Textual. */
export interface Diagnostic extends Range, Position {
  readonly severity: "error" | "warning" | "hint";
  /** What is wrong, and the remedy. */
  readonly message: string;
  readonly fix?: Fix;
}

/** Thrown inside the parser to give up on one declaration or selector. */
export class Fault {
  constructor(
    readonly message: string,
    readonly range: Range,
    readonly fix?: Fix,
  ) {}

  /** A fault that is mended by writing `replacement`, if there is one, in its place. */
  static replace(message: string, range: Range, replacement: string | undefined): Fault {
    if (replacement === undefined) return new Fault(message, range);
    const fix = { start: range.start, end: range.end, text: replacement };
    return new Fault(`${message} Did you mean "${replacement}"?`, range, fix);
  }
}

/** The range from the first to the last of `items`. */
export function rangeOf(items: readonly Range[]): Range {
  return { start: items[0].start, end: items[items.length - 1].end };
}

/** Collects the diagnostics of one stylesheet. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly source: string) {}

  error(fault: Fault): void {
    this.#add("error", fault.message, fault.range, fault.fix);
  }

  warn(message: string, range: Range): void {
    this.#add("warning", message, range);
  }

  notPortable(feature: string, range: Range): void {
    this.#add("hint", `${feature} is a Cellwork extension, not portable to Python Textual.`, range);
  }

  /** Runs `read`, and reports the fault that it throws, if any. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.error(thrown);
      return undefined;
    }
  }

  #add(severity: Diagnostic["severity"], message: string, { start, end }: Range, fix?: Fix): void {
    this.diagnostics.push({ severity, message, start, end, ...positionAt(this.source, start), ...(fix && { fix }) });
  }
}

/** Thrown for a stylesheet with faults. It lists them all. */
export class StylesheetError extends Error {
  override name = "StylesheetError";

  constructor(
    /** The file's path, or a name such as `MyApp.css` for a stylesheet in code. */
    readonly path: string,
    readonly source: string,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    super(diagnostics.map(({ line, column, message }) => `${path}:${line}:${column}: ${message}`).join("\n"));
  }
}
