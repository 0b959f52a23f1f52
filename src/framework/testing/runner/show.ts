import { isPlainObject } from "../../reactivity/equal.ts";

const DEEPEST = 5;
const MOST_ITEMS = 50;

/** A value as a failure message shows it. */
export function show(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return depth === 0 && value.includes("\n") ? block(value) : JSON.stringify(value);
  if (typeof value === "function") return value.name || "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (depth > DEEPEST) return "…";
  const list = (open: string, items: readonly string[], close: string): string => {
    const shown = items.length > MOST_ITEMS ? [...items.slice(0, MOST_ITEMS), "…"] : items;
    const line = open + shown.join(", ") + close;
    return depth > 0 || line.length < 80 ? line : `${open}\n  ${shown.join(",\n  ")}\n${close}`;
  };
  const inner = (item: unknown): string => show(item, depth + 1);
  if (Array.isArray(value)) return list("[", value.slice(0, MOST_ITEMS + 1).map(inner), "]");
  if (value instanceof Set || value instanceof Map)
    return list(`${value.constructor.name} [`, [...value].map(inner), "]");
  if (!isPlainObject(value) && value.toString !== Object.prototype.toString) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${inner(field)}`);
  return list(isPlainObject(value) ? "{" : `${value.constructor.name} {`, fields, "}");
}

const block = (text: string): string => `\n${text.trimEnd().replace(/^/gm, "  | ")}\n`;
