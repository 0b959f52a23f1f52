import { Color } from "../color/color.ts";
import { ATTRIBUTE_WORDS, Style } from "./style.ts";

/** Theme variables by name, without the `$`. */
export type Variables = ReadonlyMap<string, string>;

const WORD = /[@\w-]+=(?:"[^"]*"|'[^']*'|[\w.]+\((?:"[^"]*"|'[^']*'|[^"'])*\)|\S*)|\w+\([^)]*\)|\S+/g;
const NO_VARIABLES: Variables = new Map();
const CACHE_LIMIT = 4096;
const caches = new WeakMap<Variables, Map<string, Style | null>>();

function expandVariables(text: string, variables: Variables): string[] {
  return (text.match(WORD) ?? []).flatMap((word) =>
    // An unknown variable paints nothing: markup is parsed before any theme is known.
    /^\$[\w-]+$/.test(word) ? ((variables.get(word.slice(1)) ?? "transparent").match(WORD) ?? []) : [word],
  );
}

function readStyle(text: string, variables: Variables): Style | null {
  const colors: [Color | undefined, Color | undefined] = [undefined, undefined];
  let slot: 0 | 1 = 0;
  let lastSlot: 0 | 1 = 0;
  let [on, off, negated] = [0, 0, false];
  let link: string | undefined;
  let meta: Record<string, unknown> | undefined;
  const words = expandVariables(text, variables);
  for (const word of words) {
    const bit = ATTRIBUTE_WORDS.get(word);
    const assignment = /^([@\w-]+)=(["']?)(.*)\2$/s.exec(word);
    if (bit) {
      if (negated) off |= bit;
      else on |= bit;
      negated = false;
    } else if (word === "not") negated = true;
    else if (word === "on") slot = 1;
    else if (assignment?.[1] === "link") link = assignment[3];
    else if (assignment?.[1][0] === "@") meta = { ...meta, [assignment[1]]: assignment[3] };
    else if (/^\d+(\.\d+)?%$/.test(word) && colors[lastSlot]) {
      colors[lastSlot] = colors[lastSlot]?.multiplyAlpha(Number.parseFloat(word) / 100);
    } else if (word !== "none") {
      const color = word === "auto" ? Color.automatic() : (Color.tryParse(word) ?? Color.tryParse(`ansi_${word}`));
      if (!color) return null;
      colors[slot] = color;
      lastSlot = slot;
      slot = 0;
    }
  }
  return words.length === 0 || slot === 1 || negated ? null : new Style(colors[0], colors[1], on, off, link, meta);
}

/** Reads a style such as `bold $accent on navy 50%`; undefined when the text is no style. */
export function tryParseStyle(text: string, variables: Variables = NO_VARIABLES): Style | undefined {
  let cache = caches.get(variables);
  if (!cache || cache.size > CACHE_LIMIT) {
    cache = new Map();
    caches.set(variables, cache);
  }
  let style = cache.get(text);
  if (style === undefined) {
    style = readStyle(text, variables);
    cache.set(text, style);
  }
  return style ?? undefined;
}

/** Reads a style such as `bold $accent on navy 50%`, and throws when the text is no style. */
export function parseStyle(style: string | Style, variables?: Variables): Style {
  if (typeof style !== "string") return style;
  const parsed = style === "" ? Style.none : tryParseStyle(style, variables);
  if (parsed) return parsed;
  throw new Error(`"${style}" is not a style. Combine attributes and colours, as in "bold red on white".`);
}
