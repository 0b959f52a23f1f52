import { Spacing } from "../geometry/geometry.ts";
import type { Side, StyleKey, StyleValues } from "./computed-styles.ts";
import type { Grammar } from "./grammars.ts";
import * as grammars from "./grammars.ts";
import { Scalar } from "./scalar.ts";
import type { Term } from "./terms.ts";

/** What a change of a property's value makes stale. */
export type Effect = "layout" | "paint";

/** One row of the property table. */
export interface Property {
  readonly syntax: string;
  readonly keywords: readonly string[];
  readonly takesColor: boolean;
  /** The computed styles that it sets. */
  readonly keys: readonly StyleKey[];
  /** Its default as TCSS; undefined where it is unset by default, or is a shorthand. */
  readonly initial: string | undefined;
  readonly affects: Effect;
  readonly help: string;
  /** A valid value that shows it off. */
  readonly example: string;
  /** False for Cellwork's extensions. */
  readonly portable: boolean;
  /** `earlier` holds what the same rule has set so far, for properties that change one part of a value. */
  parse(terms: readonly Term[], earlier: Partial<StyleValues>): Partial<StyleValues>;
}

/** The descriptive columns of a row: its effect, default, an example and help. */
export type About = readonly [affects: Effect, initial: string | undefined, example: string, help: string];

function row<T>(
  keys: readonly StyleKey[],
  grammar: Grammar<T>,
  [affects, initial, example, help]: About,
  assign: (value: T, earlier: Partial<StyleValues>) => Partial<StyleValues>,
): Property {
  const { syntax, keywords, takesColor } = grammar;
  const parse: Property["parse"] = (terms, earlier) => assign(grammar.read(terms), earlier);
  return { syntax, keywords, takesColor, keys, initial, affects, help, example, portable: true, parse };
}

/** A property that sets one style, or several to the same value. */
export function sets<K extends StyleKey>(
  key: K | readonly K[],
  grammar: Grammar<StyleValues[K]>,
  ...about: About
): Property {
  const keys = typeof key === "string" ? [key] : key;
  return row(keys, grammar, about, (value) => Object.fromEntries(keys.map((each) => [each, value])));
}

/** A shorthand whose two values go to two styles. */
export function setsPair<A extends StyleKey, B extends StyleKey>(
  keys: readonly [A, B],
  grammar: Grammar<[StyleValues[A], StyleValues[B]]>,
  ...about: About
): Property {
  return row(keys, grammar, about, ([first, second]) => ({ [keys[0]]: first, [keys[1]]: second }));
}

/** One side of the margin or padding. As in Textual, the other sides come from the same rule, or are zero. */
export function setsSide(key: "margin" | "padding", side: Side): Property {
  const help = `The ${key} on the ${side}. The other sides become 0 unless the same rule sets them.`;
  return row([key], grammars.integer(-10_000), ["layout", undefined, "2", help], (cells, earlier) => {
    const on = (each: Side): number => (each === side ? cells : (earlier[key]?.[each] ?? 0));
    return { [key]: new Spacing(on("top"), on("right"), on("bottom"), on("left")) };
  });
}

/** The offset along one axis, or both. */
export function setsOffset(axis: "x" | "y" | "both", ...about: About): Property {
  const { fixedLength, pair } = grammars;
  if (axis === "both")
    return row(["offset"], pair(fixedLength, fixedLength, "4 2"), about, ([x, y]) => ({ offset: { x, y } }));
  return row(["offset"], fixedLength, about, (value, earlier) => ({
    offset: { x: Scalar.zero, y: Scalar.zero, ...earlier.offset, [axis]: value },
  }));
}
