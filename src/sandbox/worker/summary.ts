import { DomNode } from "../../framework/app/dom-node.ts";

const LONGEST_SUMMARY = 80;

export const cut = (text: string, limit: number): string => (text.length > limit ? `${text.slice(0, limit)}…` : text);

/** Stands for a getter that has not been run. */
export class Getter {
  constructor(
    readonly owner: object,
    readonly key: PropertyKey,
  ) {}
}

const isIndexed = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

function fieldOf(owner: object, key: PropertyKey): unknown {
  const field = Object.getOwnPropertyDescriptor(owner, key);
  return field?.get ? new Getter(owner, key) : field?.value;
}

/** What an object holds, without running getters. The keys of a Map are as they are, and all others are texts. */
export function* entriesOf(value: object): Generator<[key: unknown, item: unknown]> {
  if (value instanceof Map) yield* value;
  else if (isIndexed(value)) for (let at = 0; at < value.length; at++) yield [String(at), fieldOf(value, at)];
  else if (value instanceof Set) {
    let at = 0;
    for (const item of value) yield [String(at++), item];
  } else {
    for (const key of Object.keys(value))
      if (!(value instanceof DomNode && key.startsWith("_"))) yield [key, fieldOf(value, key)];
    if (value instanceof DomNode) return;
    for (const key of Object.getOwnPropertySymbols(value)) yield [String(key), fieldOf(value, key)];
  }
}

/** The name of an object's type, and for a collection its size. Plain objects and short arrays need neither. */
function prefixOf(value: object, isWhole: boolean): string {
  const type: string = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  const size = isIndexed(value) ? value.length : value instanceof Map || value instanceof Set ? value.size : undefined;
  if (size !== undefined && !isWhole) return `${type}(${size}) `;
  return type === "Object" || type === "Array" ? "" : `${type} `;
}

function write(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(cut(value, LONGEST_SUMMARY));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `ƒ ${value.name || "anonymous"}`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Getter) return "(getter)";
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof Error || value instanceof RegExp || value instanceof DomNode)
    return depth === 0 ? String(value) : cut(String(value), LONGEST_SUMMARY);
  const isList = isIndexed(value) || value instanceof Set;
  const parts: string[] = [];
  let [length, isWhole] = [0, true];
  for (const [key, item] of entriesOf(value)) {
    isWhole = depth < 2 && length <= LONGEST_SUMMARY;
    if (!isWhole) break;
    const name = isList ? "" : `${value instanceof Map ? write(key, 2) : cut(key as string, 40)}: `;
    parts.push(name + write(item, depth + 1));
    length += parts[parts.length - 1].length + 2;
  }
  const inside = (isWhole ? parts : [...parts, "…"]).join(", ");
  return prefixOf(value, isWhole) + (isList ? `[${inside}]` : `{${inside}}`);
}

/** One line that stands for any value. */
export function summary(value: unknown): string {
  try {
    return write(value, 0);
  } catch {
    return "(unreadable)";
  }
}
