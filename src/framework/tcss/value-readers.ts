import { EASINGS, type EasingName } from "../animation/easing.ts";
import { Color } from "../color/color.ts";
import { ANSI_COLORS, NAMED_COLORS } from "../color/named.ts";
import { clamp, Spacing } from "../geometry/geometry.ts";
import { cellLength } from "../text/cells.ts";
import { ATTRIBUTE_WORDS, Attribute, Style } from "../text/style.ts";
import { nearest } from "../text/suggest.ts";
import { BORDERS, type BorderType } from "./borders.ts";
import type { Edge, StyleValues, Transition } from "./computed-styles.ts";
import { Fault, rangeOf } from "./diagnostics.ts";
import { Scalar } from "./scalar.ts";
import { splitAtCommas, type Term } from "./terms.ts";

export const COLOR_NAMES: readonly string[] = [
  "transparent",
  ...NAMED_COLORS.keys(),
  ...ANSI_COLORS.map(([name]) => name),
];
export const COLOR_FUNCTIONS: readonly string[] = ["lighten", "darken", "fade"];
export const BORDER_TYPES = Object.keys(BORDERS) as readonly BorderType[];
export const TEXT_STYLE_WORDS: readonly string[] = [...Object.keys(Attribute), "not", "none"];
export const HATCHES: ReadonlyMap<string, string> = new Map(
  Object.entries({ left: "╲", right: "╱", cross: "╳", horizontal: "─", vertical: "│" }),
);

const NUMBER = /^-?(?:\d+\.?\d*|\.\d+)$/;
const PERCENTAGE = /^-?(?:\d+\.?\d*|\.\d+)%$/;
// What people who know web CSS write, and the keyword that means the same here.
const WEB_KEYWORDS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    flex: ["horizontal", "block"],
    row: ["horizontal"],
    column: ["vertical"],
    inline: ["block"],
    middle: ["center"],
    center: ["middle"],
    collapse: ["hidden"],
    fixed: ["absolute"],
    static: ["relative"],
    normal: ["wrap", "none"],
    dotted: ["dashed"],
    rounded: ["round"],
    "line-through": ["strike"],
  }),
);

export function suggestKeyword(word: string, keywords: readonly string[]): string | undefined {
  return WEB_KEYWORDS.get(word)?.find((keyword) => keywords.includes(keyword)) ?? nearest(word, keywords);
}

/** Checks the number of terms. `example` shows a right value. */
export function expectCount(terms: readonly Term[], counts: readonly number[], example: string): readonly Term[] {
  if (counts.includes(terms.length)) return terms;
  const wanted = counts.length > 1 ? `${counts.slice(0, -1).join(", ")} or ${counts.at(-1)}` : `${counts[0]}`;
  const noun = wanted === "1" ? "value" : "values";
  throw new Fault(`Expected ${wanted} ${noun} but found ${terms.length}, as in "${example}".`, rangeOf(terms));
}

export function readKeyword<K extends string>(term: Term, keywords: readonly K[]): K {
  if ((keywords as readonly string[]).includes(term.text)) return term.text as K;
  const message = `"${term.text}" is not allowed here. Choose from: ${keywords.join(", ")}.`;
  throw Fault.replace(message, term, suggestKeyword(term.text, keywords));
}

function unitFault(term: Term, expected: string): Fault {
  const [, amount, unit] = /^(-?[\d.]+)([a-z]+)$/i.exec(term.text) ?? [];
  if (unit && !Scalar.tryParse(term.text)) {
    return Fault.replace(`A terminal has no "${unit}": lengths count cells and need no unit.`, term, amount);
  }
  return new Fault(`"${term.text}" is not ${expected}.`, term);
}

export function readInteger(term: Term, minimum: number = 0): number {
  if (!NUMBER.test(term.text)) throw unitFault(term, "a whole number");
  const value = Math.trunc(Number(term.text));
  if (value < minimum) throw Fault.replace(`This must be at least ${minimum}.`, term, String(minimum));
  if (value > 10_000) throw new Fault("This must be at most 10000.", term);
  return value;
}

export function readScalar(term: Term): Scalar {
  const scalar = Scalar.tryParse(term.text);
  if (scalar && Math.abs(scalar.value) <= 1e9) return scalar;
  throw unitFault(term, "a length. Use cells (10), a percentage (50%), a fraction (1fr), w, h, vw, vh or auto");
}

/** A share from 0 to 1, written as a number or a percentage. */
export function readShare(term: Term): number {
  if (NUMBER.test(term.text)) return clamp(Number(term.text), 0, 1);
  if (PERCENTAGE.test(term.text)) return clamp(Number.parseFloat(term.text) / 100, 0, 1);
  throw new Fault(`"${term.text}" is not a share. Use a percentage (50%) or a number from 0 to 1.`, term);
}

export function readSpacing(terms: readonly Term[]): Spacing {
  const sides = expectCount(terms, [1, 2, 4], "1 2").map((term) => readInteger(term, -10_000));
  const [top, right = top, bottom = top, left = right] = sides;
  return new Spacing(top, right, bottom, left);
}

function readColorTerm(term: Term, otherWords: readonly string[] = []): Color {
  if (term.call && COLOR_FUNCTIONS.includes(term.call.name)) {
    const { name, args } = term.call;
    if (args.length !== 2 || args[0].length === 0 || args[1].length !== 1) {
      throw new Fault(`${name}() takes a colour and an amount, as in "${name}($primary, 20%)".`, term);
    }
    const [color, amount] = [readColor(args[0]), readShare(args[1][0])];
    return name === "fade" ? color.multiplyAlpha(amount) : color.lighten(name === "lighten" ? amount : -amount);
  }
  const color = term.text === "auto" ? Color.automatic() : Color.tryParse(term.text);
  if (color) return color;
  const forms = "a name, #rrggbb, rgb(r,g,b), hsl(h,s%,l%) or a theme variable such as $primary";
  const problem =
    otherWords.length > 0
      ? `is neither a colour nor one of: ${otherWords.join(", ")}`
      : `is not a colour. Use ${forms}`;
  const guess = suggestKeyword(term.text, [...otherWords, ...COLOR_NAMES]);
  throw Fault.replace(`"${term.text}" ${problem}.`, term, guess);
}

/** A colour and optional percentages, which multiply its alpha. `otherWords` only improve the error. */
export function readColor(terms: readonly Term[], fallback?: Color, otherWords?: readonly string[]): Color {
  let color = fallback;
  let alpha = 1;
  for (const term of terms) {
    if (PERCENTAGE.test(term.text)) alpha = readShare(term);
    else color = readColorTerm(term, otherWords);
  }
  if (!color) throw new Fault('A percentage needs a colour before it, as in "red 50%".', rangeOf(terms));
  return color.multiplyAlpha(alpha);
}

/** A line type and a colour, in either order. */
export function readLine<T extends string>(terms: readonly Term[], types: readonly T[], fallback: T): [T, Color] {
  const isType = (term: Term): boolean => (types as readonly string[]).includes(term.text);
  const width = terms.find((term) => /^[\d.]+[a-z]*$/.test(term.text));
  if (width) {
    const message = `A line is always one cell wide: remove "${width.text}" and choose a type such as heavy.`;
    throw new Fault(message, width, { start: width.start, end: width.end, text: "" });
  }
  const colorTerms = terms.filter((term) => !isType(term));
  return [
    (terms.findLast(isType)?.text as T | undefined) ?? fallback,
    readColor(colorTerms, new Color(0, 255, 0), types),
  ];
}

export function readEdge(terms: readonly Term[]): Edge | undefined {
  const [type, color] = readLine(terms, BORDER_TYPES, "solid");
  return type === "none" || type === "hidden" ? undefined : { type, color };
}

export function readTextStyle(terms: readonly Term[]): Style {
  let [on, off, negated] = [0, 0, false];
  for (const term of terms) {
    const bit = ATTRIBUTE_WORDS.get(term.text);
    if (bit === undefined && readKeyword(term, TEXT_STYLE_WORDS) === "none" && terms.length > 1) {
      throw new Fault('"none" cannot be combined with other styles. Use it alone.', term);
    }
    if (negated) off |= bit ?? 0;
    else on |= bit ?? 0;
    negated = term.text === "not";
  }
  return on || off ? new Style(undefined, undefined, on, off) : Style.none;
}

export function readHatch(terms: readonly Term[]): StyleValues["hatch"] {
  if (terms.length === 1 && terms[0].text === "none") return undefined;
  const [pattern, ...color] = expectCount(terms, [2, 3], "cross green 50%");
  const isQuoted = /^["']./.test(pattern.text);
  const character = isQuoted ? pattern.text.slice(1, -1) : HATCHES.get(readKeyword(pattern, [...HATCHES.keys()]));
  if (character?.length !== 1 || cellLength(character) !== 1) {
    throw new Fault('A hatch pattern must be one character, one cell wide, as in "+".', pattern);
  }
  return { character, color: readColor(color) };
}

export function readName(term: Term): string {
  if (/^[a-z_-][\w-]*$/i.test(term.text)) return term.text;
  throw new Fault(`"${term.text}" is not a name. Use letters, digits, "-" and "_".`, term);
}

function readSeconds(term: Term): number {
  const match = /^(\d+\.?\d*|\.\d+)(ms|s)?$/.exec(term.text);
  if (!match) throw new Fault(`"${term.text}" is not a duration. Write it as 300ms or 1.5s.`, term);
  return Number(match[1]) / (match[2] === "ms" ? 1000 : 1);
}

export function readTransitions(terms: readonly Term[]): Transition[] {
  return splitAtCommas(terms).map((group) => {
    if (group.length === 0) throw new Fault("A transition is missing here. Remove the extra comma.", rangeOf(terms));
    const [property, duration, easing, delay] = expectCount(group, [1, 2, 3, 4], "offset 500ms in_out_cubic 100ms");
    return {
      property: readName(property).replaceAll("_", "-"),
      duration: duration ? readSeconds(duration) : 0,
      easing: easing ? readKeyword(easing, Object.keys(EASINGS) as EasingName[]) : "linear",
      delay: delay ? readSeconds(delay) : 0,
    };
  });
}
