import { errorAt } from "./text.ts";

/** A value with its key, or with its index in a list. */
export interface Item {
  key: string;
  /** The value as text, or for an object or a list its size, such as {3}. */
  text: string;
  kind: "string" | "literal" | "group";
  children: Item[];
}

const MAX_DEPTH = 200;
const BLANK = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const LITERAL =
  /(?:-?(?:\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|Infinity)|true|false|null|NaN)(?![\w.])/y;

/**
 * Reads JSON or JSON Lines, and lets comments and trailing commas pass.
 * JSON.parse would round long numbers, and does not always say where a fault is.
 */
export function readJson(text: string): Item[] {
  let at = 0;

  function skipBlank() {
    BLANK.lastIndex = at;
    return at + (BLANK.exec(text)?.[0].length ?? 0);
  }

  /** The next token, if it is this one. */
  function take(token: RegExp | string) {
    const start = skipBlank();
    if (typeof token !== "string") token.lastIndex = start;
    const found =
      typeof token === "string"
        ? text[start] === token && token
        : token.exec(text)?.[0];
    if (found) at = start + found.length;
    return found || undefined;
  }

  function fail(expected: string, where = skipBlank()): never {
    const isCut = skipBlank() === text.length;
    throw errorAt(
      text,
      isCut ? at : where,
      `Expected ${expected}${isCut ? ", but the file ends" : ""}.`,
    );
  }

  function string(): string | undefined {
    const token = take(STRING);
    try {
      return token && JSON.parse(token.replaceAll("\t", "\\t"));
    } catch {
      throw errorAt(
        text,
        at,
        "A string has a bad escape. Write a backslash twice (\\\\).",
      );
    }
  }

  function value(key: string, depth: number): Item {
    if (depth > MAX_DEPTH) fail(`at most ${MAX_DEPTH} levels of nesting`);
    const open = take("{") ?? take("[");
    if (!open) {
      const quoted = string();
      const text =
        quoted ??
        take(LITERAL) ??
        fail('a value, such as "text", 1.5, true or null');
      return {
        key,
        text,
        kind: quoted === undefined ? "literal" : "string",
        children: [],
      };
    }
    const close = open === "{" ? "}" : "]";
    const children: Item[] = [];
    while (!take(close)) {
      const name =
        open === "["
          ? String(children.length)
          : (string() ?? fail("a key in double quotes"));
      if (open === "{" && !take(":")) fail("a colon after the key");
      children.push(value(name, depth + 1));
      if (!take(",") && text[skipBlank()] !== close)
        fail(`a comma or ${close}`, at);
    }
    return {
      key,
      text: `${open}${children.length}${close}`,
      kind: "group",
      children,
    };
  }

  const records: Item[] = [];
  while (skipBlank() < text.length) {
    records.push(value(String(records.length), 0));
    take(",");
  }
  if (records.length === 0) throw new Error("The file is empty.");
  return records.length === 1 && records[0].children.length > 0
    ? records[0].children
    : records;
}
