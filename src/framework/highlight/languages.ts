import type { Pack } from "../packs/packs.ts";

export type Grammars = Pack<"grammars">;
export type Parser = Grammars["json"] | Grammars["markdown"];

const PARSERS = {
  typescript: (pack: Grammars): Parser => pack.javascript.configure({ dialect: "ts" }),
  tsx: (pack: Grammars): Parser => pack.javascript.configure({ dialect: "ts jsx" }),
  javascript: (pack: Grammars): Parser => pack.javascript.configure({ dialect: "jsx" }),
  python: (pack: Grammars): Parser => pack.python,
  json: (pack: Grammars): Parser => pack.json,
  css: (pack: Grammars): Parser => pack.css,
  markdown: (pack: Grammars): Parser => pack.markdown,
};

export type Language = keyof typeof PARSERS;

/** The languages that have a grammar. */
export const LANGUAGES: readonly Language[] = Object.keys(PARSERS) as Language[];

const ALIASES: ReadonlyMap<string, Language> = new Map(
  Object.entries({
    ts: "typescript",
    mts: "typescript",
    cts: "typescript",
    js: "javascript",
    jsx: "javascript",
    mjs: "javascript",
    cjs: "javascript",
    py: "python",
    python3: "python",
    jsonc: "json",
    tcss: "css",
    md: "markdown",
  } as const),
);

/** The language that a name or file extension stands for, if it has a grammar. */
export function findLanguage(name: string | null | undefined): Language | undefined {
  const key = name?.trim().toLowerCase() ?? "";
  return ALIASES.get(key) ?? LANGUAGES.find((language) => language === key);
}

const parsers = new Map<Language, Parser>();

export function parserFor(pack: Grammars, language: Language): Parser {
  const parser = parsers.get(language) ?? PARSERS[language](pack);
  parsers.set(language, parser);
  return parser;
}
