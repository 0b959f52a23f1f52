// Edits of a stylesheet's text that touch nothing but the declaration, and follow the layout around it.
import type { Declaration } from "../../../framework/tcss/declaration.ts";
import type { Fix } from "../../../framework/tcss/diagnostics.ts";
import type { Rule } from "../../../framework/tcss/parser.ts";
import { tokenize } from "../../../framework/tcss/tokenizer.ts";

export interface NewDeclaration {
  readonly name: string;
  readonly value: string;
}

export const lineEndOf = (text: string): string => (text.includes("\r\n") ? "\r\n" : "\n");
export const applyFix = (text: string, fix: Fix): string => text.slice(0, fix.start) + fix.text + text.slice(fix.end);

/** The white space before `offset`, if nothing else stands before it on its line. */
function indentAt(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** Where a declaration ends, with its `;` if it has one. */
function endOf(text: string, { end }: Declaration): number {
  return end + (/^(?:\s|\/\*[\s\S]*?\*\/)*;/.exec(text.slice(end))?.[0].length ?? 0);
}

/** Splits what the user typed into a name and a value, or throws the remedy. */
export function readTyped(typed: string): NewDeclaration {
  const [, name, value] = /^\s*([^\s:]+)\s*:\s*([\s\S]*?)[\s;]*$/.exec(typed) ?? [];
  if (name === undefined) throw new Error('Write it as "name: value", such as "color: red".');
  const isOutOfPlace = ({ type, text }: { type: string; text: string }): boolean =>
    type === "comment" || (type === "symbol" && ";{}".includes(text));
  if (tokenize(`${name}: ${value}`).some(isOutOfPlace) || name.startsWith("$"))
    throw new Error("Write one declaration at a time, without braces or comments.");
  return { name, value };
}

export function changeDeclaration(old: Declaration, { name, value }: NewDeclaration): Fix {
  if (name === old.name) return { start: old.valueRange.start, end: old.end, text: value };
  return { start: old.start, end: old.end, text: `${name}: ${value}` };
}

export function removeDeclaration(text: string, old: Declaration): Fix {
  const end = endOf(text, old);
  const [rest, lineEnd] = /^[ \t]*(\r?\n)?/.exec(text.slice(end)) as RegExpExecArray;
  const indent = indentAt(text, old.start);
  if (lineEnd && indent !== undefined) return { start: old.start - indent.length, end: end + rest.length, text: "" };
  if (lineEnd) return { start: text.slice(0, old.start).trimEnd().length, end, text: "" };
  return { start: old.start, end: end + rest.length, text: "" };
}

/** Adds it after the rule's last declaration. */
export function addDeclaration(text: string, rule: Rule, { name, value }: NewDeclaration): Fix {
  const last = rule.declarations.at(-1);
  const brace = tokenize(text.slice(rule.start, rule.end)).find((token) => token.text === "{");
  const after = last ? endOf(text, last) : rule.start + (brace?.end ?? 0);
  const semicolon = last && after === last.end ? ";" : "";
  // A comment at the end of the line stays with what it describes.
  const rest = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*|# .*)?(?=\r?\n)/.exec(text.slice(after))?.[0];
  if (rest === undefined) return { start: after, end: after, text: `${semicolon} ${name}: ${value};` };
  const indent = (last && indentAt(text, last.start)) ?? `${indentAt(text, rule.start) ?? ""}  `;
  const line = `${lineEndOf(text)}${indent}${name}: ${value};`;
  return { start: after, end: after + rest.length, text: semicolon + rest + line };
}

/** Adds a rule at the end of a file. */
export function addRule(text: string, selector: string, { name, value }: NewDeclaration): Fix {
  const lineEnd = lineEndOf(text);
  const gap = text.trim() === "" || /\n\r?\n$/.test(text) ? "" : lineEnd.repeat(text.endsWith("\n") ? 1 : 2);
  const indent = /^[ \t]+(?=[\w-]+\s*:)/m.exec(text)?.[0] ?? "  ";
  const lines = [`${selector} {`, `${indent}${name}: ${value};`, "}", ""];
  return { start: text.length, end: text.length, text: gap + lines.join(lineEnd) };
}
