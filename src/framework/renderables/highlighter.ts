import { Content } from "../text/content.ts";
import type { Span } from "../text/markup.ts";

/** The colours of values, shared by `Pretty` and the logs' `highlight`. */
export const VALUE_STYLES = {
  url: "underline ansi_bright_blue",
  string: "ansi_green",
  number: "bold ansi_cyan",
  true: "italic ansi_bright_green",
  false: "italic ansi_bright_red",
  nothing: "italic ansi_magenta",
  name: "ansi_yellow",
  call: "bold ansi_magenta",
  bracket: "bold",
} as const;

const VALUE = new RegExp(
  Object.entries({
    url: /\b(?:https?|wss?|file):\/\/[^\s"'<>)\]]+/,
    string: /(?<![\w\\])(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')/,
    number: /(?<![\w.])-?(?:0x[\da-fA-F]+|\d+(?:\.\d+)*(?:e[-+]?\d+)?)\b/,
    true: /\btrue\b/,
    false: /\bfalse\b/,
    nothing: /\b(?:null|undefined)\b/,
    name: /\b[A-Za-z_]\w*(?==)/,
    call: /\b[A-Za-z_]\w*(?=\()/,
    bracket: /[[\]{}()]/,
  } satisfies Record<keyof typeof VALUE_STYLES, RegExp>)
    .map(([, pattern]) => `(${pattern.source})`)
    .join("|"),
  "g",
);
const STYLES = Object.values(VALUE_STYLES);

/** Colours the numbers, strings, addresses and the like in a text, beneath the styles that it has. */
export function highlightValues(content: Content): Content {
  const spans = [...content.plain.matchAll(VALUE)].map((match): Span => {
    const style = STYLES[match.findIndex((group, at) => at > 0 && group !== undefined) - 1];
    return { start: match.index, end: match.index + match[0].length, style };
  });
  return new Content(content.plain, [...spans, ...content.spans]);
}
