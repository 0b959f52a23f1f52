export type TokenType =
  /** A name, a number with its unit, or `#` and a name. */
  | "word"
  /** `$name` */
  | "variable"
  | "string"
  | "comment"
  /** One character of anything else. */
  | "symbol";

export interface Token {
  readonly type: TokenType;
  readonly text: string;
  /** UTF-16 offsets in the source. */
  readonly start: number;
  readonly end: number;
  /** Whether white space or a comment comes right before it. */
  readonly spaced: boolean;
}

// As in Textual, `# ` starts a comment that runs to the end of the line.
const TOKEN =
  /\s+|(\/\*[\s\S]*?(?:\*\/|$)|# [^\n]*)|(\$[\w-]+)|("[^"\n]*"|'[^'\n]*')|(-?(?:\d+\.\d*|\.\d+)[a-z%]*|#?[\w-]+%?)|([\s\S])/gu;
const TYPES: readonly TokenType[] = ["comment", "variable", "string", "word", "symbol"];

/** Splits TCSS into tokens. It never fails: what it does not know becomes a symbol. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let spaced = false;
  for (const match of source.matchAll(TOKEN)) {
    const type = TYPES.find((_type, group) => match[group + 1] !== undefined);
    if (type) tokens.push({ type, text: match[0], start: match.index, end: match.index + match[0].length, spaced });
    spaced = type === undefined || type === "comment";
  }
  return tokens;
}

/** The tokens' text, with single spaces where the source had any. */
export function joinTokens(tokens: readonly Token[]): string {
  return tokens.map((token, at) => (at > 0 && token.spaced ? " " : "") + token.text).join("");
}
