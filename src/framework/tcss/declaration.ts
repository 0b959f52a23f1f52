import type { Variables } from "../text/style-parser.ts";
import { nearest } from "../text/suggest.ts";
import { unknownProperty } from "./advice.ts";
import type { StyleKey, StyleValues } from "./computed-styles.ts";
import { Fault, type Range, type Reporter, rangeOf } from "./diagnostics.ts";
import { PROPERTIES } from "./properties.ts";
import type { Property } from "./property.ts";
import { closingParenthesis, toTerms } from "./terms.ts";
import { joinTokens, type Token, tokenize } from "./tokenizer.ts";
import { COLOR_FUNCTIONS } from "./value-readers.ts";

/** The values of `--name` properties that a widget has or inherits, by name with the dashes. */
export type CustomProperties = ReadonlyMap<string, readonly Token[]>;

/** One `name: value` of a rule. Its range runs from the name to the end of the value. */
export interface Declaration extends Range {
  readonly name: string;
  /** The value as it was written, without `!important`. */
  readonly value: string;
  readonly valueRange: Range;
  readonly important: boolean;
  /** The styles that it sets; none for a `--name`. */
  readonly keys: readonly StyleKey[];
  /** What it sets them to. Undefined for `initial`, and for a value that waits for `var()`. */
  readonly values: Partial<StyleValues> | undefined;
  /** The value with `$variables` filled in. */
  readonly tokens: readonly Token[];
  readonly usesVar: boolean;
}

/** Matches the properties that set one part of another, and captures that other. */
export const PART_OF = /^(margin|padding|offset)-/;
const LONGEST_VALUE = 256;

/** Fills in `$variables`. What is filled in takes the place of the reference, so errors point there. */
export function substituteVariables(
  tokens: readonly Token[],
  scopes: readonly Variables[],
  depth: number = 0,
): Token[] {
  const result = tokens.flatMap((token): Token[] => {
    if (token.type !== "variable") return [token];
    const name = token.text.slice(1);
    const value = scopes.find((scope) => scope.has(name))?.get(name);
    if (value === undefined) {
      const guess = nearest(
        name,
        scopes.flatMap((scope) => [...scope.keys()]),
      );
      const remedy = guess ? "" : ` Define it above this line, as in "${token.text}: red;".`;
      throw Fault.replace(`The variable ${token.text} is not defined.${remedy}`, token, guess && `$${guess}`);
    }
    if (depth > 8) throw new Fault(`The variable ${token.text} is defined in terms of itself.`, token);
    const { start, end } = token;
    const parts = tokenize(value).map((part, at) => ({ ...part, start, end, spaced: at === 0 || part.spaced }));
    return substituteVariables(parts, scopes, depth + 1);
  });
  if (result.length > LONGEST_VALUE) throw new Fault("This value is too long.", rangeOf(tokens));
  return result;
}

const isCall = (tokens: readonly Token[], at: number): boolean =>
  tokens[at].type === "word" && tokens[at + 1]?.text === "(";

/** Fills in `var(--name, fallback)`. Undefined when a name has no value and no fallback. */
export function substituteCustom(
  tokens: readonly Token[],
  custom: CustomProperties,
  depth: number = 0,
): Token[] | undefined {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at].text !== "var" || !isCall(tokens, at)) {
      result.push(tokens[at]);
      continue;
    }
    const close = closingParenthesis(tokens, at + 1);
    const source = custom.get(tokens[at + 2].text) ?? tokens.slice(at + 4, close);
    const value = depth < 8 && source.length > 0 ? substituteCustom(source, custom, depth + 1) : undefined;
    if (!value || result.length > LONGEST_VALUE) return undefined;
    result.push(...value);
    at = close;
  }
  return result;
}

/** Reads a complete value. Undefined for `initial`. */
export function readValue(
  property: Property,
  tokens: readonly Token[],
  earlier: Partial<StyleValues>,
): Partial<StyleValues> | undefined {
  return tokens.length === 1 && tokens[0].text === "initial" ? undefined : property.parse(toTerms(tokens), earlier);
}

/** Marks the functions that only Cellwork knows, and says whether `var()` is among them. */
function checkFunctions(tokens: readonly Token[], reporter: Reporter): boolean {
  let usesVar = false;
  tokens.forEach((token, at) => {
    if (!isCall(tokens, at) || !(token.text === "var" || COLOR_FUNCTIONS.includes(token.text))) return;
    const range = rangeOf([token, tokens[closingParenthesis(tokens, at + 1)]]);
    if (token.text === "var") {
      const isWellFormed = /^--[\w-]+$/.test(tokens[at + 2].text) && [")", ","].includes(tokens[at + 3]?.text);
      if (!isWellFormed) throw new Fault('Write "var(--name)" or "var(--name, fallback)".', range);
      usesVar = true;
    }
    reporter.notPortable(`${token.text}()`, range);
  });
  return usesVar;
}

/** Reads one declaration. `earlier` is what its rule has set so far. Throws a `Fault` for a bad one. */
export function readDeclaration(
  nameToken: Token,
  written: readonly Token[],
  scopes: readonly Variables[],
  earlier: Partial<StyleValues>,
  reporter: Reporter,
): Declaration {
  const name = nameToken.text;
  const important = written.at(-1)?.text === "important" && written.at(-2)?.text === "!";
  const valueTokens = important ? written.slice(0, -2) : written;
  const value = joinTokens(valueTokens);
  const isCustom = name.startsWith("--");
  const property = PROPERTIES.get(name);
  if (!property && !isCustom) throw unknownProperty(name, value, nameToken);
  const tokens = substituteVariables(valueTokens, scopes);
  if (tokens.length === 0) {
    throw new Fault(`"${name}" needs a value, as in "${name}: ${property?.example ?? "10"}".`, nameToken);
  }
  if (!property?.portable) reporter.notPortable(name, nameToken);
  const whole = PART_OF.exec(name)?.[1];
  if (important && whole) {
    reporter.warn(
      `As in Textual, !important has no effect on ${name}. Put it on ${whole}.`,
      rangeOf(written.slice(-2)),
    );
  }
  const usesVar = checkFunctions(tokens, reporter);
  return {
    name,
    value,
    ...rangeOf([nameToken, ...written]),
    valueRange: rangeOf(valueTokens),
    important: important && !whole,
    keys: property?.keys ?? [],
    values: property && !usesVar ? readValue(property, tokens, earlier) : undefined,
    tokens,
    usesVar,
  };
}
