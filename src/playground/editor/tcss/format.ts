import { type Token, tokenize } from "../../../framework/tcss/tokenizer.ts";
import { endsStatement, isOpenComment, isPropertyName } from "./roles.ts";

const INDENT = "  ";

const isAssigned = (name: Token): boolean => isPropertyName(name) || name.type === "variable";

/** The white space between two tokens of one statement, on one line. */
function gapWithin(statement: readonly Token[], token: Token): string {
  const [first] = statement;
  const previous = statement[statement.length - 1];

  if (token.text === ",") return "";
  if (previous.text === ",") return " ";
  if (!isAssigned(first)) return token.spaced || token.text === ">" || previous.text === ">" ? " " : "";
  if (statement.length === 1 && token.text === ":") return "";
  if (statement.length === 2 && previous.text === ":") return " ";
  if (previous.text === "(" || token.text === ")" || previous.text === "!") return "";
  return token.spaced || token.text === "!" ? " " : "";
}

class Printer {
  text: string = "";
  #depth: number = 0;
  /** The tokens of the unfinished statement, without comments. */
  #statement: Token[] = [];
  /** Where in `text` the statement's last token ends. */
  #statementEnd: number = 0;
  #previous: Token | undefined;
  /** The last token that is no comment, or the last comment on a line of its own. */
  #landmark: Token | undefined;

  constructor(private readonly source: string) {}

  /** `closes` says that only comments, if anything, stand between here and the end of the block. */
  print(token: Token, closes: boolean): void {
    const last = this.#statement.at(-1);
    const endsDefinition = last && this.#statement[0].type === "variable" && this.#breaks(last, token) > 0;
    if (closes || (endsDefinition && token.text !== ";")) this.finishStatement();
    if (token.text === "}") this.#depth = Math.max(0, this.#depth - 1);
    const gap = this.#previous ? this.#gap(this.#previous, token) : "";
    this.text += gap + (token.text.startsWith("# ") ? `# ${token.text.slice(2).trimEnd()}` : token.text);
    this.#previous = token;
    if (token.type !== "comment" || gap !== " ") this.#landmark = token;
    if (token.text === "{") this.#depth++;
    if (endsStatement(token)) this.#statement = [];
    else if (token.type !== "comment") {
      this.#statement.push(token);
      this.#statementEnd = this.text.length;
    }
  }

  /** Adds the `;` that a declaration may leave out before `}`, and a variable at the end of its line. */
  finishStatement(): void {
    const [name, colon, value] = this.#statement;
    if (value && colon.text === ":" && isAssigned(name)) {
      this.text = `${this.text.slice(0, this.#statementEnd)};${this.text.slice(this.#statementEnd)}`;
    }
    this.#statement = [];
  }

  #breaks(from: Token, to: Token): number {
    return this.source.slice(from.end, to.start).split("\n").length - 1;
  }

  #gap(previous: Token, token: Token): string {
    const breaks = this.#breaks(previous, token);
    const newLine = (extra: number = 0): string => `\n${INDENT.repeat(this.#depth + extra)}`;
    if (token.type === "comment" && breaks === 0) return " ";
    const [first] = this.#statement;
    if (!first) {
      if (token.text === "}" || this.#landmark?.text === "{") return newLine();
      return (breaks > 1 || (this.#depth === 0 && this.#landmark?.text === "}") ? "\n" : "") + newLine();
    }
    if (previous.type !== "comment" && endsStatement(token)) return token.text === "{" ? " " : "";
    // The author's line breaks stay: they lay out long lists, and tell the parser where a ";" is missing.
    if (breaks > 0) return newLine(isPropertyName(first) ? 1 : 0);
    if (previous.type === "comment") return token.text === ";" ? "" : " ";
    return gapWithin(this.#statement, token);
  }
}

const essence = (tokens: readonly Token[]): string =>
  JSON.stringify(tokens.filter(({ text }) => text !== ";").map(({ text }) => text.trimEnd()));

/** Lays a stylesheet out with one declaration a line. Text too broken to lay out safely comes back as it is. */
export function formatTcss(source: string): string {
  const tokens = tokenize(source);
  if (tokens.some(isOpenComment)) return source;
  const printer = new Printer(source);
  const closes: boolean[] = [];
  for (let at = tokens.length - 1; at >= 0; at--) {
    closes[at] = tokens[at].type === "comment" ? (closes[at + 1] ?? true) : tokens[at].text === "}";
  }
  for (const [at, token] of tokens.entries()) printer.print(token, closes[at]);
  printer.finishStatement();
  const formatted = printer.text && `${printer.text}\n`;
  return essence(tokenize(formatted)) === essence(tokens) ? formatted : source;
}
