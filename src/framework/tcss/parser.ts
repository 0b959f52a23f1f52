import type { Variables } from "../text/style-parser.ts";
import type { StyleValues } from "./computed-styles.ts";
import { type Declaration, readDeclaration, substituteVariables } from "./declaration.ts";
import { type Diagnostic, Fault, type Range, Reporter, rangeOf } from "./diagnostics.ts";
import { PROPERTIES } from "./properties.ts";
import { readSelectors, type Selector } from "./selector.ts";
import { joinTokens, type Token, tokenize } from "./tokenizer.ts";

/** Selectors and their declarations. A nested rule is a rule of its own. Its range includes the braces. */
export interface Rule extends Range {
  readonly selectors: readonly Selector[];
  readonly declarations: readonly Declaration[];
}

export interface ParsedStylesheet {
  /** The rules without the faulty parts, each before those nested in it. */
  readonly rules: readonly Rule[];
  /** The `$variables` that the sheet defines. */
  readonly variables: Variables;
  /** Every fault and hint, in source order. */
  readonly diagnostics: readonly Diagnostic[];
}

const DEEPEST_NESTING = 32;

class Parser {
  readonly rules: Rule[] = [];
  readonly variables = new Map<string, string>();
  readonly reporter: Reporter;
  readonly #tokens: Token[] = [];
  readonly #scopes: readonly Variables[];
  #at = 0;

  constructor(source: string, themeVariables: Variables) {
    this.reporter = new Reporter(source);
    this.#scopes = [this.variables, themeVariables];
    for (const token of tokenize(source)) {
      if (token.type !== "comment") this.#tokens.push(token);
      else if (token.text[0] === "/" && (token.text.length < 4 || !token.text.endsWith("*/"))) {
        this.#fail('This comment is never closed. Add "*/".', { start: token.start, end: token.start + 2 });
      }
    }
  }

  /** Reads statements up to the `}` of the current block. `selectors` is undefined at the top level. */
  readBlock(selectors: readonly Selector[] | undefined, depth: number): Declaration[] {
    const declarations: Declaration[] = [];
    const earlier: Partial<StyleValues> = {};
    while (this.#at < this.#tokens.length) {
      const first = this.#tokens[this.#at];
      if (first.text === "}" && depth > 0) break;
      if (first.text === "}" || first.text === ";") {
        if (first.text === "}") this.#fail('This "}" closes nothing. Remove it.', first);
        this.#at++;
        continue;
      }
      const statement = this.#readStatement(selectors !== undefined);
      if (first.type === "variable") this.reporter.attempt(() => this.#defineVariable(statement));
      else if (this.#tokens[this.#at]?.text === "{" && !this.#startsDeclaration(statement)) {
        this.#readRule(statement, selectors, depth);
      } else {
        const declaration = this.reporter.attempt(() => this.#readDeclaration(statement, selectors, earlier));
        if (declaration) declarations.push(declaration);
        Object.assign(earlier, declaration?.values);
      }
    }
    return declarations;
  }

  #startsDeclaration([name, colon]: readonly Token[]): boolean {
    return colon?.text === ":" && (PROPERTIES.has(name.text) || name.text.startsWith("--"));
  }

  /** The tokens up to the next `;`, `{` or `}`. A variable also ends with its line. */
  #readStatement(inRule: boolean): Token[] {
    const statement: Token[] = [];
    for (; this.#at < this.#tokens.length; this.#at++) {
      const token = this.#tokens[this.#at];
      if (token.type === "symbol" && ";{}".includes(token.text)) break;
      const previous = statement.at(-1);
      if (previous && token.spaced) {
        const startsLine = this.reporter.source.slice(previous.end, token.start).includes("\n");
        if (startsLine && statement[0].type === "variable") break;
        const next = this.#tokens[this.#at + 1];
        const startsAnother = next?.text === ":" && (startsLine || this.#startsDeclaration([token, next]));
        if (inRule && startsAnother && statement.length > 2 && this.#startsDeclaration(statement)) {
          const fix = { start: previous.end, end: previous.end, text: ";" };
          this.reporter.error(new Fault(`A ";" is missing after "${previous.text}".`, previous, fix));
          break;
        }
      }
      statement.push(token);
    }
    return statement;
  }

  #defineVariable([name, colon, ...value]: readonly Token[]): void {
    if (colon?.text !== ":") throw new Fault(`Define a variable as "${name.text}: value;".`, name);
    this.variables.set(name.text.slice(1), joinTokens(substituteVariables(value, this.#scopes)));
  }

  #readDeclaration(statement: readonly Token[], selectors: unknown, earlier: Partial<StyleValues>): Declaration {
    const [name, colon, ...value] = statement;
    if (!selectors) {
      const remedy = this.#startsDeclaration(statement)
        ? 'Put it in a rule, as in "Screen { … }".'
        : 'Add "{ … }" after the selector.';
      throw new Fault(`"${joinTokens(statement).slice(0, 40)}" stands outside any rule. ${remedy}`, rangeOf(statement));
    }
    if (name.type !== "word" || colon?.text !== ":") {
      const remedy = name.text === "/" ? 'Comments are written "/* like this */".' : 'Write it as "name: value;".';
      throw new Fault(`Expected a declaration. ${remedy}`, rangeOf(statement));
    }
    return readDeclaration(name, value, this.#scopes, earlier, this.reporter);
  }

  #readRule(head: readonly Token[], parents: readonly Selector[] | undefined, depth: number): void {
    const brace = this.#tokens[this.#at++];
    if (depth >= DEEPEST_NESTING) {
      this.#fail(`Rules nest at most ${DEEPEST_NESTING} deep. Is a "}" missing?`, brace);
      this.#at = this.#tokens.length;
      return;
    }
    const place = head.length > 0 ? rangeOf(head) : brace;
    const selectors = this.reporter.attempt(() => readSelectors(head, parents, place, this.reporter)) ?? [];
    const index = this.rules.length;
    const declarations = this.readBlock(selectors, depth + 1);
    const close = this.#tokens[this.#at++];
    if (!close) this.#fail('This "{" is never closed. Add "}".', brace);
    this.rules.splice(index, 0, {
      selectors,
      declarations,
      start: place.start,
      end: close?.end ?? this.reporter.source.length,
    });
  }

  #fail(message: string, range: Range): void {
    this.reporter.error(new Fault(message, range));
  }

  result(): ParsedStylesheet {
    const diagnostics = this.reporter.diagnostics.sort((a, b) => a.start - b.start);
    return { rules: this.rules, variables: this.variables, diagnostics };
  }
}

/** Parses a stylesheet. It never throws: faults are listed, and the sound rules are kept. */
export function parseStylesheet(source: string, themeVariables: Variables): ParsedStylesheet {
  const parser = new Parser(source, themeVariables);
  parser.readBlock(undefined, 0);
  return parser.result();
}

/** Parses declarations without a selector, as inline styles are written. */
export function parseDeclarations(
  source: string,
  themeVariables: Variables,
): { declarations: readonly Declaration[]; diagnostics: readonly Diagnostic[] } {
  const parser = new Parser(source, themeVariables);
  return { declarations: parser.readBlock([], 0), diagnostics: parser.result().diagnostics };
}
