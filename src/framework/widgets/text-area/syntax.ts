import { IncrementalHighlighter, type SourceText } from "../../highlight/incremental.ts";
import type { Grammars, Language } from "../../highlight/languages.ts";
import type { Span } from "../../text/markup.ts";
import type { TextDocument } from "./document.ts";
import type { TextAreaTheme } from "./themes.ts";

const CHUNK_LINES = 64;

function sourceOf(document: TextDocument): SourceText {
  const length = document.getIndexFromLocation(document.end);
  const chunk = (from: number): string => {
    const [row] = document.getLocationFromIndex(from);
    const lines = document.lines.slice(row, row + CHUNK_LINES);
    const start = document.getIndexFromLocation([row, 0]);
    // Grammars know only `\n`, so the other half of a `\r\n` is handed over as a space.
    const newline = "\n".padStart(document.newline.length);
    return (lines.join(newline) + newline).slice(from - start, length - start);
  };
  const read = (from: number, to: number): string => {
    let text = "";
    while (from + text.length < Math.min(to, length)) text += chunk(from + text.length);
    return text.slice(0, to - from);
  };
  return { length, chunk, read };
}

/** The tokens of one document in one language, line by line. */
export class DocumentSyntax {
  readonly highlighter: IncrementalHighlighter;

  constructor(
    pack: Grammars,
    readonly language: Language,
    readonly document: TextDocument,
  ) {
    this.highlighter = new IncrementalHighlighter(pack, language, () => sourceOf(document));
  }

  /** Works towards the end of a line, and says whether it got there. */
  reach(row: number): boolean {
    return this.highlighter.advanceTo(this.document.getIndexFromLocation([row, this.document.getLine(row).length]));
  }

  /** The styles of the columns `from` to `to` of a line, counted from the line's start. */
  spans(row: number, from: number, to: number, styles: TextAreaTheme["syntaxStyles"]): Span[] {
    const origin = this.document.getIndexFromLocation([row, 0]);
    const spans: Span[] = [];
    this.highlighter.forEachToken(origin + from, origin + to, (start, end, kind) => {
      const style = styles?.[kind];
      if (style) spans.push({ start: start - origin, end: end - origin, style });
    });
    return spans;
  }
}
