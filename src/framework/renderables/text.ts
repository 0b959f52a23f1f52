import { Content } from "../text/content.ts";
import type { Span } from "../text/markup.ts";
import { isRenderable, type Renderable, type RenderContext } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import { wrapOffsets } from "../text/wrap.ts";
import { decodeAnsi } from "./ansi.ts";
import { leadingSpace, resolveStyle, richMarkup, type StyleSpec, widestOf, withPaletteColors } from "./rich-style.ts";

export type Justify = "left" | "center" | "right" | "full";
/** What happens to a word that is too long for its line. */
export type Overflow = "fold" | "crop" | "ellipsis";
/** What a panel, a table cell or a tree label can hold. A string is markup. */
export type RenderableLike = Renderable | string | number | bigint | boolean | null | undefined;
/** A piece for `Text.assemble`: plain text, styled text, or text with a style. */
export type TextPart = string | Text | Content | readonly [text: string, style: StyleSpec];

export interface TextOptions {
  /** The style beneath all others. */
  readonly style?: StyleSpec;
  /** By default that of the widget or table column that shows it. */
  readonly justify?: Justify;
  /** By default that of the widget or table column that shows it. */
  readonly overflow?: Overflow;
  /** Cuts long lines instead of wrapping them. */
  readonly noWrap?: boolean;
}

/** `context` with whichever of these options are set. */
export function withTextOptions(context: RenderContext, { justify, overflow, noWrap }: TextOptions): RenderContext {
  return {
    ...context,
    linePad: 0,
    textAlign: justify === "full" ? "justify" : (justify ?? context.textAlign),
    textOverflow: overflow === "crop" ? "clip" : (overflow ?? context.textOverflow),
    textWrap: noWrap === undefined ? context.textWrap : noWrap ? "nowrap" : "wrap",
  };
}

/**
 * Styled text that is built step by step. Its strings are never read as markup, except by `fromMarkup`.
 *
 * @example
 * yield new Static(new Text("Hello, ").append("world", "bold magenta"));
 */
export class Text implements Renderable {
  style: StyleSpec | undefined;
  justify: Justify | undefined;
  overflow: Overflow | undefined;
  noWrap: boolean | undefined;
  #plain: string = "";
  readonly #spans: Span[] = [];

  /** The second argument is a style, or options. */
  constructor(text: string | Content = "", options: TextOptions | string = {}) {
    const given = typeof options === "string" ? { style: options } : options;
    ({ style: this.style, justify: this.justify, overflow: this.overflow, noWrap: this.noWrap } = given);
    this.append(text);
  }

  /** Reads markup such as `[bold red]Stop[/]`. */
  static fromMarkup(markup: string, options?: TextOptions | string): Text {
    return new Text(richMarkup(markup), options);
  }

  /** Reads a program's output. Its colours are kept, and other escape sequences are dropped. */
  static fromAnsi(output: string, options?: TextOptions | string): Text {
    return new Text(decodeAnsi(output), options);
  }

  /** Joins pieces: `Text.assemble("Status: ", ["up", "bold green"])`. */
  static assemble(...parts: readonly TextPart[]): Text {
    return new Text().join(parts);
  }

  /** The text without its styles. */
  get plain(): string {
    return this.#plain;
  }

  /** In UTF-16 units. */
  get length(): number {
    return this.#plain.length;
  }

  /** Adds text at the end. */
  append(text: string | Text | Content, style?: StyleSpec): this {
    const shift = this.length;
    const { plain, spans } =
      text instanceof Text ? text.toContent() : text instanceof Content ? text : new Content(String(text));
    this.#plain += plain;
    if (style) this.stylize(style, shift);
    for (const span of spans) this.#spans.push({ ...span, start: span.start + shift, end: span.end + shift });
    return this;
  }

  /** Lays a style over a range, by default all of it. Negative offsets count from the end. */
  stylize(style: StyleSpec, start: number = 0, end: number = this.length): this {
    const [from, to] = [start, end].map((at) => (at < 0 ? Math.max(0, this.length + at) : Math.min(at, this.length)));
    if (from < to) this.#spans.push({ start: from, end: to, style: withPaletteColors(style) });
    return this;
  }

  /** Styles every match of a pattern. */
  highlightRegex(pattern: RegExp | string, style: StyleSpec): this {
    const flags = typeof pattern === "string" ? "g" : `${pattern.flags.replace("g", "")}g`;
    for (const { 0: match, index } of this.#plain.matchAll(new RegExp(pattern, flags)))
      this.stylize(style, index, index + match.length);
    return this;
  }

  /** Styles every occurrence of these words. */
  highlightWords(words: readonly string[], style: StyleSpec, options: { readonly caseSensitive?: boolean } = {}): this {
    const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
    return this.highlightRegex(new RegExp(pattern, options.caseSensitive === false ? "i" : ""), style);
  }

  /** `parts` with this text between them. */
  join(parts: readonly TextPart[]): Text {
    const joined = new Text();
    parts.forEach((part, at) => {
      if (at > 0) joined.append(this);
      if (typeof part === "object" && 0 in part) joined.append(part[0], part[1]);
      else joined.append(part);
    });
    return joined;
  }

  copy(): Text {
    return new Text(new Content(this.#plain, this.#spans), this);
  }

  /** The text as it is now, for labels and titles that take `Content`. */
  toContent(): Content {
    const content = new Content(this.#plain, [...this.#spans]);
    return this.style ? content.stylizeBefore(withPaletteColors(this.style)) : content;
  }

  measureWidth(): number {
    return widestOf(new Content(this.#plain).lines);
  }

  renderLines(outer: RenderContext, width: number): Strip[] {
    const context = withTextOptions(outer, this);
    const style = resolveStyle(context, this.style);
    return new Content(this.#plain, this.#spans).lines
      .flatMap((line) => layOutLine(line, context, Math.max(1, width)))
      .map((row) => row.applyStyle(style));
  }

  toString(): string {
    return this.#plain;
  }
}

/** Unlike `Content`, this lets no trailing space shift an aligned row or earn it an ellipsis. */
function layOutLine(line: Content, context: RenderContext, width: number): Strip[] {
  const { textAlign, textOverflow, textWrap, variables } = context;
  if (textAlign === "justify" && textWrap === "wrap") return line.renderLines(context, width);
  const align = textAlign === "center" ? "center" : textAlign === "right" || textAlign === "end" ? "right" : "left";
  const wraps = textWrap === "wrap" && line.cellLength > width;
  return line.divide(wraps ? wrapOffsets(line.plain, width, textOverflow === "fold") : []).map((row) => {
    const trimmed = align !== "left" || row.cellLength > width ? row.trimEnd() : row;
    const strip = trimmed.truncate(width, textOverflow === "ellipsis").toStrip(variables);
    return strip.pad(leadingSpace(align, width - strip.cellLength), 0);
  });
}

/** Reads a string as markup, and shows any other value that is no renderable as plain text. */
export function asRenderable(value: RenderableLike): Renderable {
  if (typeof value === "string") return Text.fromMarkup(value);
  if (value instanceof Content) return new Text(value);
  if (typeof value === "object" && value !== null && "compose" in value)
    throw new TypeError(
      `${value} is a widget, and a renderable cannot hold one. For a frame around it, give it a border in TCSS.`,
    );
  return isRenderable(value) ? value : new Text(String(value ?? ""));
}
