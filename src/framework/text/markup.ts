import { type Position, positionAt } from "./position.ts";
import type { Style } from "./style.ts";
import { ATTRIBUTE_WORDS } from "./style.ts";
import { tryParseStyle } from "./style-parser.ts";

/** A style over part of a text, in UTF-16 offsets. A string may name theme variables, and is read when drawn. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly style: Style | string;
}

/** Thrown for a closing tag that closes nothing. */
export class MarkupError extends Error implements Position {
  override name = "MarkupError";
  readonly line: number;
  readonly column: number;

  constructor(problem: string, markup: string, offset: number) {
    const { line, column } = positionAt(markup, offset);
    super(`${problem} (markup line ${line}, column ${column}). To show text as it is, pass it through escape().`);
    this.line = line;
    this.column = column;
  }
}

/** Makes `text` safe to put inside markup: its brackets stay brackets. */
function escapeMarkup(text: string): string {
  return text.replace(/(\\*)(\[|$)/g, (_match, slashes: string, end: string) => slashes + slashes + (end && "\\["));
}

export { escapeMarkup as escape };

const TAG = /\[((?:=(?:"[^"\n]*"|'[^'\n]*')|\((?:"[^"\n]*"|'[^'\n]*'|[^()"'\n])*\)|[^[\]\n])*?)\]/y;
const LONGEST_TAG = 2100;

/** Lets `[/bold]` close `[b]`, and `[/link]` close `[link=…]`. */
function tagName(tag: string): string {
  const words = tag.replace(/=.*/s, "").trim().split(/\s+/);
  return words
    .map((word) => ATTRIBUTE_WORDS.get(word) ?? word)
    .sort()
    .join(" ");
}

function tagAt(markup: string, at: number): string | undefined {
  const close = markup.indexOf("]", at);
  if (close < 0 || close - at > LONGEST_TAG) return undefined;
  const simple = markup.slice(at + 1, close);
  if (!simple.includes("=")) return simple;
  TAG.lastIndex = 0;
  return TAG.exec(markup.slice(at, at + LONGEST_TAG))?.[1];
}

/** Splits markup into plain text and spans. Brackets that hold no style, such as `[1, 2]`, stay text. */
export function parseMarkup(markup: string): { text: string; spans: Span[] } {
  const spans: { start: number; end: number; style: string }[] = [];
  const open: typeof spans = [];
  let text = "";
  let done = 0;
  const takeText = (end: number): boolean => {
    let slashes = 0;
    while (end - slashes > done && markup.charCodeAt(end - slashes - 1) === 92) slashes++;
    // At the very end a lone backslash escapes nothing, so it stays.
    const kept = end === markup.length ? Math.ceil(slashes / 2) : slashes >> 1;
    text += markup.slice(done, end - slashes + kept);
    done = end;
    return slashes % 2 === 1;
  };

  for (let at = markup.indexOf("["); at >= 0; at = markup.indexOf("[", Math.max(at + 1, done))) {
    const tag = takeText(at) ? undefined : tagAt(markup, at);
    if (tag === undefined) continue;
    if (tag[0] === "/") {
      const name = tag === "/" ? "" : tagName(tag.slice(1));
      const index = name ? open.findLastIndex((span) => tagName(span.style) === name) : open.length - 1;
      if (index < 0 && name && !tryParseStyle(tag.slice(1))) continue;
      if (index < 0) throw new MarkupError(`[${tag}] has no open tag to close`, markup, at);
      (index === open.length - 1 ? (open.pop() as (typeof spans)[0]) : open.splice(index, 1)[0]).end = text.length;
    } else if (tryParseStyle(tag)) {
      const span = { start: text.length, end: 0, style: tag };
      spans.push(span);
      open.push(span);
    } else continue;
    done = at + tag.length + 2;
  }
  takeText(markup.length);
  for (const span of open) span.end = text.length;
  return { text, spans: spans.filter((span) => span.end > span.start) };
}
