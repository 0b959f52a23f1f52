import { cellLength, indexAtCell } from "./cells.ts";
import { parseMarkup, type Span } from "./markup.ts";
import { DEFAULT_RENDER_CONTEXT, isRenderable, type Renderable, type RenderContext } from "./renderable.ts";
import { distributeSpans, flattenSpans } from "./spans.ts";
import { Strip } from "./strip.ts";
import { Style } from "./style.ts";
import type { Variables } from "./style-parser.ts";
import { foldOffsets, wrapOffsets } from "./wrap.ts";

/** Markup, or text that is already styled. */
export type ContentText = string | Content;
/** What `render` may return and `Static` may show. */
export type RenderResult = string | number | Renderable;
/** A piece for `Content.assemble`: plain text, styled text, or text with a style. */
export type ContentPart = string | Content | readonly [text: string, style: Style | string];

const NO_SPANS: readonly Span[] = [];

/** Immutable text with styles. Use `new Content(text)` for text that must not be read as markup. */
export class Content implements Renderable {
  static readonly empty: Content = new Content("");
  #cellLength: number = -1;
  #lines: readonly Content[] | undefined;

  constructor(
    readonly plain: string = "",
    readonly spans: readonly Span[] = NO_SPANS,
  ) {}

  /** Reads markup. `values` fill its `$name` placeholders and are never read as markup themselves. */
  static fromMarkup(markup: string, values?: Readonly<Record<string, unknown>>): Content {
    let content = new Content(markup);
    if (markup.includes("[") || markup.endsWith("\\")) {
      const { text, spans } = parseMarkup(markup);
      content = new Content(text, spans);
    }
    if (!values) return content;
    return content.#replace(/\$(\w+)/g, (match) =>
      Object.hasOwn(values, match[1]) ? String(values[match[1]]) : match[0],
    );
  }

  /** Passes content through, and reads a string as markup or, with `markup` false, as it is. */
  static from(text: ContentText, markup: boolean = true): Content {
    return typeof text !== "string" ? text : markup ? Content.fromMarkup(text) : new Content(text);
  }

  static styled(text: string, style: Style | string): Content {
    return new Content(text).stylize(style);
  }

  /** Joins pieces end to end. Strings are plain text here, not markup. */
  static assemble(...parts: readonly ContentPart[]): Content {
    return Content.empty.join(parts);
  }

  /** In UTF-16 units. */
  get length(): number {
    return this.plain.length;
  }

  get cellLength(): number {
    if (this.#cellLength < 0) this.#cellLength = cellLength(this.plain);
    return this.#cellLength;
  }

  /** The lines, without their breaks and with tabs expanded. */
  get lines(): readonly Content[] {
    if (!this.#lines) {
      if (this.#isOneLine) this.#lines = [this];
      else this.#lines = this.split("\n").map((line) => line.expandTabs());
    }
    return this.#lines;
  }

  /** `parts` with this content between them. */
  join(parts: readonly ContentPart[]): Content {
    let text = "";
    const spans: Span[] = [];
    const add = (piece: Content): void => {
      const shift = text.length;
      for (const { start, end, style } of piece.spans) spans.push({ start: start + shift, end: end + shift, style });
      text += piece.plain;
    };
    parts.forEach((part, at) => {
      if (at > 0) add(this);
      add(typeof part === "string" ? new Content(part) : part instanceof Content ? part : Content.styled(...part));
    });
    return new Content(text, spans);
  }

  append(part: ContentPart): Content {
    return Content.assemble(this, part);
  }

  /** Lays a style over a range, by default all of it. */
  stylize(style: Style | string, start: number = 0, end: number = this.length): Content {
    const span = { start: Math.max(0, start), end: Math.min(end, this.length), style };
    return span.start < span.end && style !== "" ? new Content(this.plain, [...this.spans, span]) : this;
  }

  /** Puts a style beneath the existing ones. */
  stylizeBefore(style: Style | string): Content {
    return new Content(this.plain, [...new Content(this.plain).stylize(style).spans, ...this.spans]);
  }

  slice(start: number, end: number = this.length): Content {
    const last = Math.min(end, this.length);
    return start <= 0 && last === this.length ? this : this.#pieces([start], [last])[0];
  }

  /** Cuts at ascending offsets. */
  divide(offsets: readonly number[]): Content[] {
    return offsets.length === 0 ? [this] : this.#pieces([0, ...offsets], [...offsets, this.length]);
  }

  split(separator: string): Content[] {
    const starts: number[] = [];
    const ends: number[] = [];
    let at = 0;
    for (const piece of this.plain.split(separator)) {
      starts.push(at);
      ends.push(at + piece.length);
      at += piece.length + separator.length;
    }
    return this.#pieces(starts, ends);
  }

  trimEnd(): Content {
    return this.slice(0, this.plain.trimEnd().length);
  }

  pad(left: number, right: number): Content {
    if (left <= 0 && right <= 0) return this;
    return Content.assemble(" ".repeat(Math.max(0, left)), this, " ".repeat(Math.max(0, right)));
  }

  /** At most `width` cells, optionally ending in `…` when cut. */
  truncate(width: number, ellipsis: boolean = false): Content {
    if (this.cellLength <= width) return this;
    if (width <= 0) return Content.empty;
    const room = ellipsis ? width - 1 : width;
    const kept = this.plain.slice(0, indexAtCell(this.plain, room));
    const text = kept + " ".repeat(room - cellLength(kept)) + (ellipsis ? "…" : "");
    return new Content(text, distributeSpans(this.spans, [0], [text.length])[0]);
  }

  expandTabs(tabSize: number = 8): Content {
    if (!this.plain.includes("\t")) return this;
    let previous = 0;
    return this.#replace(/\t/g, ({ index }) => {
      const cells = cellLength(this.plain.slice(previous, index));
      previous = index + 1;
      return " ".repeat(tabSize - (cells % tabSize));
    });
  }

  /** The text as one line, neither wrapped nor aligned. */
  toStrip(variables: Variables = DEFAULT_RENDER_CONTEXT.variables): Strip {
    return new Strip(flattenSpans(this.plain, this.spans, variables), this.cellLength);
  }

  measureWidth(context: RenderContext): number {
    if (this.#isOneLine) return this.cellLength + context.linePad * 2;
    let widest = 0;
    for (const line of this.lines) widest = Math.max(widest, line.cellLength);
    return widest + context.linePad * 2;
  }

  measureHeight(context: RenderContext, width: number): number {
    if (this.#isOneLine) return breaksOf(this, context, width).length + 1;
    let height = 0;
    for (const line of this.lines) height += breaksOf(line, context, width).length + 1;
    return height;
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    const strips: Strip[] = [];
    for (const line of this.lines) {
      const rows = line.divide(breaksOf(line, context, width));
      rows.forEach((row, at) => {
        strips.push(formatRow(row, context, width, at === rows.length - 1));
      });
    }
    return strips;
  }

  toString(): string {
    return this.plain;
  }

  /** Whether it is its own only line: it has no breaks, and no tabs to expand. */
  get #isOneLine(): boolean {
    return this.#lines ? this.#lines[0] === this : !this.plain.includes("\n") && !this.plain.includes("\t");
  }

  #pieces(starts: readonly number[], ends: readonly number[]): Content[] {
    const spans = this.spans.length > 0 ? distributeSpans(this.spans, starts, ends) : undefined;
    return starts.map((start, at) => new Content(this.plain.slice(start, ends[at]), spans?.[at]));
  }

  /** Replaces matches with text, which takes on the styles that covered the match. */
  #replace(pattern: RegExp, replacement: (match: RegExpExecArray) => string): Content {
    const growth: [end: number, change: number][] = [];
    let text = "";
    let done = 0;
    for (const match of this.plain.matchAll(pattern)) {
      const inserted = replacement(match);
      text += this.plain.slice(done, match.index) + inserted;
      done = match.index + match[0].length;
      growth.push([done, text.length - done]);
    }
    text += this.plain.slice(done);
    const move = (offset: number): number =>
      Math.min(text.length, offset + (growth.findLast(([end]) => end <= offset)?.[1] ?? 0));
    const spans = this.spans.map(({ start, end, style }) => ({ start: move(start), end: move(end), style }));
    return new Content(
      text,
      spans.filter((span) => span.end > span.start),
    );
  }
}

const NO_BREAKS: readonly number[] = [];

function breaksOf(line: Content, context: RenderContext, width: number): readonly number[] {
  const room = Math.max(1, width - context.linePad * 2);
  if (line.cellLength <= room) return NO_BREAKS;
  const fold = context.textOverflow === "fold";
  if (context.textWrap === "wrap") return wrapOffsets(line.plain, room, fold);
  return fold ? foldOffsets(line.plain, room) : NO_BREAKS;
}

function formatRow(row: Content, context: RenderContext, width: number, endsLine: boolean): Strip {
  const { textAlign, linePad, variables } = context;
  const wraps = context.textWrap === "wrap";
  const text = (wraps && !endsLine ? row.trimEnd() : row)
    .truncate(width, context.textOverflow === "ellipsis")
    .pad(linePad, linePad);
  const spare = width - text.cellLength;
  if (textAlign === "center") return text.toStrip(variables).pad(spare >> 1, spare - (spare >> 1), Style.plain);
  if (textAlign === "right" || textAlign === "end") return text.toStrip(variables).pad(spare, 0, Style.plain);
  return (textAlign === "justify" && !(wraps && endsLine) ? justify(text, spare) : text).toStrip(variables);
}

/** Widens the gaps between words, the rightmost first. */
function justify(row: Content, spare: number): Content {
  const words = row.split(" ");
  const gaps = words.length - 1;
  if (gaps === 0 || spare <= 0) return row;
  const gapAfter = (at: number): number => 1 + Math.floor(spare / gaps) + (gaps - at <= spare % gaps ? 1 : 0);
  // A gap carries on the style that its word ends in.
  const widen = ({ plain, spans }: Content, gap: number): Content =>
    new Content(
      plain + " ".repeat(gap),
      spans.map((span) => (span.end === plain.length ? { ...span, end: span.end + gap } : span)),
    );
  return Content.empty.join(words.map((word, at) => (at < gaps ? widen(word, gapAfter(at)) : word)));
}

/** Turns what a widget was given to show into a renderable. Strings are markup unless `markup` is false. */
export function toRenderable(value: unknown, markup: boolean = true): Renderable {
  if (typeof value === "string") return Content.from(value, markup);
  return isRenderable(value) ? value : new Content(String(value ?? ""));
}
