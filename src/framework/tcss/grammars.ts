import { EASINGS } from "../animation/easing.ts";
import type { Color } from "../color/color.ts";
import type { Spacing } from "../geometry/geometry.ts";
import type { Style } from "../text/style.ts";
import type { Edge, StyleValues, Transition } from "./computed-styles.ts";
import { Fault } from "./diagnostics.ts";
import type { Scalar } from "./scalar.ts";
import type { Term } from "./terms.ts";
import * as read from "./value-readers.ts";

/** The form of a value: how to read it, and how to describe it to people and editors. */
export interface Grammar<T> {
  readonly syntax: string;
  /** The words that may appear in it. */
  readonly keywords: readonly string[];
  readonly takesColor: boolean;
  /** `terms` is never empty. Throws a `Fault` for a bad value. */
  read(terms: readonly Term[]): T;
}

function grammar<T>(syntax: string, reader: Grammar<T>["read"], keywords: readonly string[] = []): Grammar<T> {
  return { syntax, keywords, takesColor: syntax.includes("<color>"), read: reader };
}

const only = (terms: readonly Term[], example: string): Term => read.expectCount(terms, [1], example)[0];

export function oneOf<const K extends string>(...words: K[]): Grammar<K> {
  return grammar(words.join(" | "), (terms) => read.readKeyword(only(terms, words[0]), words), words);
}

export function integer(minimum: number): Grammar<number> {
  return grammar("<integer>", (terms) => read.readInteger(only(terms, "2"), minimum));
}

/** Two values. With `whenAlone`, the second may be left out. */
export function pair<A, B>(
  a: Grammar<A>,
  b: Grammar<B>,
  example: string,
  whenAlone?: (first: A) => B,
): Grammar<[A, B]> {
  const group = ({ syntax }: Grammar<unknown>): string => (syntax.includes("|") ? `(${syntax})` : syntax);
  return grammar(
    `${group(a)} ${whenAlone ? `[${group(b)}]` : group(b)}`,
    (terms) => {
      const [first, second] = read.expectCount(terms, whenAlone ? [1, 2] : [2], example);
      const value = a.read([first]);
      return [value, second || !whenAlone ? b.read([second]) : whenAlone(value)];
    },
    [...new Set([...a.keywords, ...b.keywords])],
  );
}

const KEYLINES = ["none", "thin", "heavy", "double"] as const;

export const length: Grammar<Scalar> = grammar("<length>", (terms) => read.readScalar(only(terms, "10")), ["auto"]);
export const fixedLength: Grammar<Scalar> = grammar("<length>", (terms) => {
  const scalar = length.read(terms);
  if (scalar.unit === "auto") throw new Fault('"auto" is not allowed here. Use cells or a percentage.', terms[0]);
  return scalar;
});
export const tracks: Grammar<Scalar[]> = grammar("<length>+", (terms) => terms.map(read.readScalar), ["auto"]);
export const share: Grammar<number> = grammar("<percentage> | <number>", (terms) => read.readShare(only(terms, "50%")));
export const spacing: Grammar<Spacing> = grammar("<integer>{1, 2 or 4}", read.readSpacing);
export const color: Grammar<Color> = grammar("<color> [<percentage>]", (terms) => read.readColor(terms), ["auto"]);
export const name: Grammar<string> = grammar("<name>", (terms) => read.readName(only(terms, "above")));
export const names: Grammar<string[]> = grammar("<name>+", (terms) => terms.map(read.readName));
export const textStyle: Grammar<Style> = grammar(
  "none | ([not] <attribute>)+",
  read.readTextStyle,
  read.TEXT_STYLE_WORDS,
);
export const edge: Grammar<Edge | undefined> = grammar(
  "[<border-type>] [<color>] [<percentage>]",
  read.readEdge,
  read.BORDER_TYPES,
);
export const hatch: Grammar<StyleValues["hatch"]> = grammar(
  'none | (<pattern> | "c") <color> [<percentage>]',
  read.readHatch,
  ["none", ...read.HATCHES.keys()],
);
export const keyline: Grammar<StyleValues["keyline"]> = grammar(
  `(${KEYLINES.join(" | ")}) [<color>] [<percentage>]`,
  (terms) => {
    const [type, lineColor] = read.readLine(terms, KEYLINES, "none");
    return type === "none" ? undefined : { type, color: lineColor };
  },
  KEYLINES,
);
export const transitions: Grammar<Transition[]> = grammar(
  "<property> <duration> [<easing>] [<delay>], …",
  read.readTransitions,
  Object.keys(EASINGS),
);
