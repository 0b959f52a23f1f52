import { Fault, type Range, rangeOf } from "./diagnostics.ts";
import { joinTokens, type Token } from "./tokenizer.ts";

/** One part of a value: a word, a string, a comma, or a function with its arguments. */
export interface Term extends Range {
  /** The whole term, such as `10` or `rgb(1,2,3)`. */
  readonly text: string;
  readonly call?: { readonly name: string; readonly args: readonly (readonly Term[])[] };
}

const DEEPEST_CALL = 16;

/** The index of the `)` that closes the `(` at `open`. */
export function closingParenthesis(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at].text === "(") depth++;
    else if (tokens[at].text === ")" && --depth === 0) return at;
    if (depth > DEEPEST_CALL) throw new Fault("These functions are nested too deeply.", tokens[at]);
  }
  throw new Fault('This "(" is never closed. Add ")".', tokens[open]);
}

/** The groups of terms between commas. */
export function splitAtCommas(terms: readonly Term[]): Term[][] {
  const groups: Term[][] = [[]];
  for (const term of terms) {
    if (term.text === ",") groups.push([]);
    else groups[groups.length - 1].push(term);
  }
  return groups;
}

/** Groups a value's tokens into terms. */
export function toTerms(tokens: readonly Token[]): Term[] {
  const terms: Term[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.type !== "word" || tokens[at + 1]?.text !== "(") {
      terms.push(token);
      continue;
    }
    const close = closingParenthesis(tokens, at + 1);
    const whole = tokens.slice(at, close + 1);
    const args = splitAtCommas(toTerms(whole.slice(2, -1)));
    terms.push({ text: joinTokens(whole), ...rangeOf(whole), call: { name: token.text, args } });
    at = close;
  }
  return terms;
}
