import { DomNode } from "../../framework/app/dom-node.ts";
import { isPlainObject } from "../../framework/reactivity/equal.ts";

const DEEPEST = 200;
const LONGEST = 200;

function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x1000193];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x1000193);
    high = Math.imul(high + text.charCodeAt(at), 0x5bd1e995) ^ (high >>> 15);
  }
  return `#${text.length}.${low}.${high}`;
}

function write(value: unknown, seen: Map<object, number>, depth: number): string {
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null) return typeof value === "string" ? `"${value}"` : String(value);
  if (seen.has(value) || depth > DEEPEST) return `@${seen.get(value)}`;
  seen.set(value, seen.size);
  const list = (items: Iterable<unknown>): string => Array.from(items, (item) => write(item, seen, depth + 1)).join();
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return `[${list(value)}]`;
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (value instanceof DomNode || value instanceof RegExp || ArrayBuffer.isView(value)) return String(value);
  const type = isPlainObject(value) ? "" : value.constructor?.name;
  return `${type}{${Object.keys(value)}:${list(Object.values(value))}}`;
}

/** A short text that is the same for equal data, also across runs, where classes of one name are different classes. */
export function fingerprint(value: unknown): string {
  const text = write(value, new Map(), 0);
  return text.length > LONGEST ? hash(text) : text;
}
