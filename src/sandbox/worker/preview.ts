import { DomNode } from "../../framework/app/dom-node.ts";
import type { ValuePreview } from "../protocol.ts";

const DEEPEST = 5;
const MOST_CHILDREN = 100;
const MOST_VALUES = 400;
const LONGEST_TEXT = 5000;
const LONGEST_SUMMARY = 80;
const GETTER = Symbol("getter");

const cut = (text: string, limit: number): string => (text.length > limit ? `${text.slice(0, limit)}…` : text);

/** Its entries, without running getters. */
function* entriesOf(value: object): Generator<[string, unknown]> {
  if (value instanceof Map) for (const [key, item] of value) yield [summary(key, 1), item];
  else if (value instanceof Set || Array.isArray(value) || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
    let index = 0;
    for (const item of value as Iterable<unknown>) yield [String(index++), item];
  } else {
    for (const key of Object.keys(value)) {
      const field = Object.getOwnPropertyDescriptor(value, key);
      if (!(value instanceof DomNode && key.startsWith("_"))) yield [key, field?.get ? GETTER : field?.value];
    }
  }
}

/** One line that stands for the value. */
function summary(value: unknown, depth: number): string {
  if (value === GETTER) return "(getter)";
  if (typeof value === "string") return JSON.stringify(cut(value, LONGEST_SUMMARY));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `ƒ ${value.name || "anonymous"}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (value instanceof Error || value instanceof RegExp || value instanceof DomNode) return String(value);
  const type: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const isList = Symbol.iterator in value && !(value instanceof Map);
  let inside = "";
  for (const [key, item] of entriesOf(value)) {
    const isFull = depth > 1 || inside.length > LONGEST_SUMMARY;
    inside += (inside && ", ") + (isFull ? "…" : (isList ? "" : `${cut(key, 40)}: `) + summary(item, depth + 1));
    if (isFull) break;
  }
  return (type === "Object" || type === "Array" ? "" : `${type} `) + (isList ? `[${inside}]` : `{${inside}}`);
}

function kindOf(value: unknown): ValuePreview["kind"] {
  if (typeof value === "number" || typeof value === "bigint") return "number";
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return "keyword";
  return value instanceof Error ? "error" : "object";
}

/** A copy of any value for the page to show: bounded in size, whatever cycles, getters or proxies it has. */
export function preview(root: unknown): ValuePreview {
  let budget = MOST_VALUES;
  const visit = (value: unknown, ancestors: readonly unknown[]): ValuePreview => {
    budget--;
    if (typeof value === "string") return { kind: "string", text: cut(value, ancestors.length ? 500 : LONGEST_TEXT) };
    if (ancestors.includes(value)) return { kind: "keyword", text: "(circular)" };
    try {
      const head = { kind: kindOf(value), text: cut(summary(value, 0), LONGEST_TEXT) };
      if (typeof value !== "object" || value === null || ancestors.length >= DEEPEST || budget <= 0) return head;
      const children: [string, ValuePreview][] = [];
      for (const [key, item] of entriesOf(value)) {
        if (children.length === MOST_CHILDREN) {
          children.push(["…", { kind: "keyword", text: "(more)" }]);
          break;
        }
        children.push([cut(key, 200), visit(item, [...ancestors, value])]);
      }
      return children.length > 0 ? { ...head, children } : head;
    } catch {
      return { kind: "keyword", text: "(unreadable)" };
    }
  };
  return visit(root, []);
}
