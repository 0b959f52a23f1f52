import type { DomNode } from "../../../framework/app/dom-node.ts";
import { cellName, type StateCell } from "../../../framework/reactivity/cell.ts";
import { Content } from "../../../framework/text/content.ts";
import { preview } from "../../worker/preview.ts";
import { LONGEST_EDITABLE, type StateRow } from "../inspector.ts";

/** Code that makes an equal value. Undefined for what is too long, or more than data. */
export function toCode(root: unknown): string | undefined {
  let room = LONGEST_EDITABLE;
  const all = <T>(items: Iterable<T>, writeOne: (item: T) => string): string => Array.from(items, writeOne).join(", ");
  const write = (value: unknown): string => {
    room -= typeof value === "string" ? value.length + 4 : 4;
    if (room < 0 || typeof value === "function" || typeof value === "symbol") throw new RangeError();
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value !== "object" || value === null) return String(value);
    const type: unknown = Object.getPrototypeOf(value)?.constructor;
    if (type === Array) return `[${all(value as unknown[], write)}]`;
    if (type === Date) return `new Date(${write((value as Date).toJSON())})`;
    if (type === Set || type === Map)
      return `new ${(type as SetConstructor).name}([${all(value as Set<unknown>, write)}])`;
    if (type !== Object) throw new TypeError();
    const field = ([key, item]: [string, unknown]): string =>
      `${/^[a-z_$][\w$]*$/i.test(key) ? key : write(key)}: ${write(item)}`;
    return `{${all(Object.entries(value), field)}}`;
  };
  try {
    const code = write(root instanceof Content ? root.plain : root);
    return code.length <= LONGEST_EDITABLE ? code : undefined;
  } catch {
    return undefined;
  }
}

export function stateOf(node: DomNode): StateRow[] {
  return node._cells.map((cell, index) => {
    const head = { name: cellName(node, cell) ?? `#${index}`, kind: cell.kind };
    try {
      const value = cell.peek();
      const shown = preview(value instanceof Content ? value.plain : value);
      return { ...head, value: shown, code: cell.restore && toCode(value) };
    } catch (error) {
      return { ...head, value: preview(error) };
    }
  });
}

const kindOf = (value: unknown): string =>
  value instanceof Content ? "string" : Array.isArray(value) ? "list" : typeof value;

function evaluate(code: string, old: unknown): unknown {
  if (kindOf(old) === "string" && !/^\s*(["'`]|(null|undefined)\s*$)/.test(code)) return code;
  try {
    // As in a browser's tools, the user's own expression runs where their app does.
    return new Function(`"use strict"; return (${code}\n);`)();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new Error(`This is not a value: ${reason}. Write it as in code, such as 5, "text" or {count: 1}.`);
  }
}

/** Sets a value from what the user typed, or throws the reason why it is refused. */
export function setState(cell: StateCell | undefined, code: string): void {
  if (!cell?.restore) throw new Error("This value follows from other state. Edit that instead.");
  const old = cell.peek();
  const value = evaluate(code, old);
  // Built-in widgets rely on their types, and would fail only later, while they are drawn.
  const isTyped = (cell.kind === "property" || cell.kind === "kept") && old != null;
  if (isTyped && kindOf(value) !== kindOf(old) && !(value == null && cell.initial == null))
    throw new Error(`This takes a ${kindOf(old)}, such as ${toCode(old)?.slice(0, 40)}.`);
  try {
    cell.restore(value);
  } catch (error) {
    if (cell.peek() !== old) cell.restore(old);
    throw error;
  }
}
