import { highlightValues } from "../../renderables/highlighter.ts";
import { Content } from "../../text/content.ts";
import type { Strip } from "../../text/strip.ts";
import { LogView, type LogViewOptions, type LogWriteOptions } from "./log-view.ts";

export interface LogOptions extends LogViewOptions {}

const LINE_BREAK = /\r\n|[\r\n]/;

/** A line as it shows: tabs expanded, and a mark in place of each other control character. */
const toContent = (line: string): Content => new Content(line.replace(/[^\P{Cc}\t]/gu, "�")).expandTabs();

/**
 * A scrolling view of plain text that grows at its end, and stays fast however long it gets. It follows new lines
 * unless the user has scrolled up.
 *
 * @example
 * yield new Log({ maxLines: 1000 }).writeLines(["Starting", "Listening on port 8080"]);
 */
export class Log extends LogView<string> {
  static override defaultCss: string = `
    Log {
      color: $text;
      background: $surface;
      overflow: scroll scroll;
      &:focus { background-tint: $foreground 5%; }
    }
  `;
  /** Whether the next `write` continues the last line. */
  #isLineOpen: boolean = false;
  /** A `\r\n` may arrive in two writes. */
  #endsInReturn: boolean = false;

  constructor(options: LogOptions = {}) {
    super(options);
  }

  /** Adds text, which continues the last line if that has not ended. */
  write(data: string, options: LogWriteOptions = {}): this {
    const text = String(data);
    if (text === "") return this;
    const lines = (this.#endsInReturn ? text.replace(/^\n/, "") : text).split(LINE_BREAK);
    const continues = this.#isLineOpen && this.lineCount > 0;
    if (continues) lines[0] = this._buffer.at(this.lineCount - 1) + lines[0];
    this.#isLineOpen = lines.at(-1) !== "";
    this.#endsInReturn = text.endsWith("\r");
    return this.#add(this.#isLineOpen ? lines : lines.slice(0, -1), continues, options);
  }

  /** Adds a line of its own. */
  writeLine(line: string, options?: LogWriteOptions): this {
    return this.writeLines([line], options);
  }

  /** Adds lines of their own. */
  writeLines(lines: Iterable<string>, options: LogWriteOptions = {}): this {
    const given = typeof lines === "string" ? [lines] : [...lines];
    this.#isLineOpen = this.#endsInReturn = false;
    return this.#add(
      given.flatMap((line) =>
        String(line)
          .replace(/\r?\n$/, "")
          .split(LINE_BREAK),
      ),
      false,
      options,
    );
  }

  /** @internal */
  _draw(line: string): Strip {
    const content = toContent(line);
    return (this.highlight ? highlightValues(content) : content).toStrip();
  }

  #add(lines: readonly string[], replacesLast: boolean, { scrollEnd }: LogWriteOptions): this {
    let widest = 0;
    for (const [at, line] of lines.entries()) {
      if (at === 0 && replacesLast) this._buffer.replace(this.lineCount - 1, line);
      else this._buffer.push(line);
      widest = Math.max(widest, toContent(line).cellLength);
    }
    this._linesChanged(widest, scrollEnd ?? (this.autoScroll && this._isAtEnd));
    return this;
  }
}
