import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import { type Token, tokenize } from "../../../framework/tcss/tokenizer.ts";

/** What a token does where it stands. */
export type Role =
  | "comment"
  | "delimiter"
  | "type"
  | "id"
  | "class"
  | "pseudo"
  | "property"
  | "variable"
  | "value"
  | "function"
  | "number"
  | "string"
  | "keyword";

export interface RoleToken extends Token {
  readonly role: Role;
}

/** Where in a statement the next token stands. A `$variable`'s definition also ends with its line. */
export type Place = "start" | "selector" | "name" | "value" | "definition";

export interface LineState {
  readonly place: Place;
  readonly inComment: boolean;
}

export const START_OF_SHEET: LineState = { place: "start", inComment: false };

export const endsStatement = ({ type, text }: Token): boolean => type === "symbol" && ";{}".includes(text);

export const isOpenComment = ({ type, text }: Token): boolean =>
  type === "comment" && text[0] === "/" && (text.length < 4 || !text.endsWith("*/"));

/** Widget types start with a capital, so a statement that starts with any other name is a declaration. */
export const isPropertyName = ({ type, text }: Token): boolean => type === "word" && /^[a-z-]/.test(text);

function selectorRole(token: Token, previous: Token | undefined, next: Token | undefined): Role {
  const mark = token.type === "word" && !token.spaced ? previous?.text : next && !next.spaced ? token.text : undefined;
  if (mark === ".") return "class";
  if (mark === ":") return "pseudo";
  if (token.type !== "word") return "&*".includes(token.text) ? "keyword" : "delimiter";
  return token.text[0] === "#" ? "id" : "type";
}

function valueRole(token: Token, previous: Token | undefined, next: Token | undefined): Role {
  if (token.text === "!" || previous?.text === "!") return "keyword";
  if (token.type === "variable" || token.text.startsWith("--")) return "variable";
  if (token.type !== "word") return token.type === "string" ? "string" : "delimiter";
  if (next?.text === "(") return "function";
  return /^(#|-?[\d.])/.test(token.text) ? "number" : "value";
}

/** Gives each of the framework's tokens its role, and says where the text leaves off. It copes with any text. */
export function classify(source: string, from: Place = "start"): { tokens: RoleToken[]; place: Place } {
  const tokens = tokenize(source);
  let place = from;
  const roleOf = (token: Token, at: number): Role => {
    const [previous, next] = [tokens[at - 1], tokens[at + 1]];
    const startsLine = !previous || source.slice(previous.end, token.start).includes("\n");
    if (place === "definition" && startsLine) place = "start";
    if (token.type === "comment") return "comment";
    if (endsStatement(token)) {
      place = "start";
      return "delimiter";
    }
    // A missing ";" or ":" must not change the look of the lines below.
    if (startsLine && next?.text === ":" && PROPERTIES.has(token.text)) place = "start";
    if (place === "start") {
      place = token.type === "variable" ? "definition" : isPropertyName(token) ? "name" : "selector";
      if (place !== "selector") return place === "name" && !token.text.startsWith("--") ? "property" : "variable";
    }
    if (place === "name") place = token.text === ":" ? "value" : "selector";
    return (place === "selector" ? selectorRole : valueRole)(token, previous, next);
  };
  return { tokens: tokens.map((token, at) => ({ ...token, role: roleOf(token, at) })), place };
}

/** Where each role starts in one line. In a template string, `${…}` counts as a value of unknown meaning. */
export function highlightLine(
  line: string,
  state: LineState,
): { tokens: Pick<RoleToken, "start" | "role">[]; next: LineState } {
  const lead = state.inComment ? "/* " : "";
  const text = lead + line.replace(/\$\{[^}]*\}/g, (hole) => `$${"x".repeat(hole.length - 1)}`);
  const { tokens, place } = classify(text, state.place);
  const last = tokens.at(-1);
  return {
    tokens: tokens.map(({ start, role }) => ({ start: Math.max(0, start - lead.length), role })),
    next: { place, inComment: last !== undefined && isOpenComment(last) },
  };
}
