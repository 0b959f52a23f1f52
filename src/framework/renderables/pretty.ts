import { DomNode } from "../app/dom-node.ts";
import { Message } from "../app/message.ts";
import { isPlainObject } from "../reactivity/equal.ts";
import { Content } from "../text/content.ts";
import type { Renderable, RenderContext } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import { VALUE_STYLES } from "./highlighter.ts";
import { widestOf } from "./rich-style.ts";
import { Text } from "./text.ts";

export interface PrettyValueOptions {
  /** Spaces for each level. Default 4. */
  readonly indentSize?: number;
  /** The most items shown of each array, object, map or set. Default 1000. */
  readonly maxLength?: number;
  /** The most characters shown of each string. */
  readonly maxString?: number;
  /** The most levels shown. Default 12. */
  readonly maxDepth?: number;
  /** Puts every item on its own line, even where one line would do. */
  readonly expandAll?: boolean;
}

/** A value on one line and, if it has items, in parts. */
interface Shape {
  readonly flat: Content;
  readonly parts?: { readonly open: Content; readonly items: readonly Shape[]; readonly close: Content };
}

const COMMA = new Content(", ");
const atom = (text: string, style: string): Shape => ({ flat: Content.styled(text, style) });

function labelled(label: Content, { flat, parts }: Shape): Shape {
  return { flat: label.append(flat), parts: parts && { ...parts, open: label.append(parts.open) } };
}

/** JSON leaves DEL and the C1 controls as they are. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

function describeAtom(value: unknown, maxString: number): Shape | undefined {
  if (value === null || value === undefined) return atom(String(value), VALUE_STYLES.nothing);
  if (typeof value === "string") {
    const shown = quote(value.slice(0, maxString));
    return atom(value.length > maxString ? `${shown}+${value.length - maxString}` : shown, VALUE_STYLES.string);
  }
  if (typeof value === "boolean") return atom(String(value), VALUE_STYLES[`${value}`]);
  if (typeof value === "number") return atom(Object.is(value, -0) ? "-0" : String(value), VALUE_STYLES.number);
  if (typeof value === "bigint") return atom(`${value}n`, VALUE_STYLES.number);
  if (typeof value === "function") return atom(`[Function ${value.name || "(anonymous)"}]`, VALUE_STYLES.call);
  // A widget leads to the whole app.
  if (value instanceof DomNode) return atom(String(value), VALUE_STYLES.nothing);
  if (value instanceof Date) return atom(value.toJSON() ?? "Invalid Date", VALUE_STYLES.nothing);
  if (typeof value === "symbol" || value instanceof RegExp || value instanceof Error)
    return atom(String(value), VALUE_STYLES.call);
  return undefined;
}

function describe(value: unknown, options: PrettyValueOptions, parents: readonly unknown[]): Shape {
  const { maxLength = 1000, maxDepth = 12, maxString = Number.POSITIVE_INFINITY } = options;
  const simple = describeAtom(value, maxString);
  if (simple) return simple;
  if (parents.includes(value)) return atom("[Circular]", "dim");

  const object = value as object;
  const inner = (item: unknown): Shape => describe(item, options, [...parents, value]);
  const take = <T>(all: readonly T[], describeItem: (item: T) => Shape): Shape[] => {
    if (parents.length >= maxDepth && all.length > 0) return [atom("...", "dim")];
    const shown = Array.from(all.slice(0, maxLength), describeItem);
    return all.length > maxLength ? [...shown, atom(`... +${all.length - maxLength}`, "dim")] : shown;
  };
  const field = (key: string): Shape => {
    // Getters are not run: showing a value must not change it, or throw.
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    const label = Content.assemble([/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key), VALUE_STYLES.name], ": ");
    return labelled(label, descriptor?.get ? atom("[Getter]", "dim") : inner(descriptor?.value));
  };
  const isList = Array.isArray(object) || (ArrayBuffer.isView(object) && "length" in object);
  let items: Shape[];
  if (isList) items = take(object as unknown[], inner);
  else if (object instanceof Set) items = take([...object], inner);
  else if (object instanceof Map)
    items = take([...object], ([key, item]) => labelled(inner(key).flat.append(" => "), inner(item)));
  else
    items = take(
      Object.keys(object).filter((key) => !isInternal(object, key)),
      field,
    );

  const name: string = Object.getPrototypeOf(object)?.constructor?.name ?? "";
  const prefix = ["", "Object", "Array"].includes(name)
    ? Content.empty
    : Content.styled(name, VALUE_STYLES.call).append(" ");
  const open = prefix.append([isList ? "[" : "{", VALUE_STYLES.bracket]);
  const close = Content.styled(isList ? "]" : "}", VALUE_STYLES.bracket);
  const gap = isList || items.length === 0 ? "" : " ";
  const flat = Content.assemble(open, gap, COMMA.join(items.map((item) => item.flat)), gap, close);
  return items.length === 0 ? { flat } : { flat, parts: { open, items, close } };
}

/** Fields of class instances that start with `_` are private by custom; a widget's would lead to the whole app. */
function isInternal(object: object, key: string): boolean {
  if (object instanceof Message && (key === "sender" || key === "control")) return true;
  return key.startsWith("_") && !isPlainObject(object);
}

/** Any value as coloured JavaScript, broken over lines where one is too short: `renderables.Pretty`. */
export class PrettyValue implements Renderable {
  readonly #shape: Shape;
  readonly #options: PrettyValueOptions;

  /** It shows the value as it is now. */
  constructor(value: unknown, options: PrettyValueOptions = {}) {
    this.#shape = describe(value, options, []);
    this.#options = options;
  }

  measureWidth(_context: RenderContext, available: number): number {
    return widestOf(this.#lines(available));
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    return this.#lines(width).flatMap((line) => new Text(line).renderLines(context, width));
  }

  #lines(width: number): Content[] {
    const { indentSize = 4, expandAll = false } = this.#options;
    const lines: Content[] = [];
    const add = ({ flat, parts }: Shape, indent: number, suffix: string): void => {
      if (!parts || (!expandAll && indent + flat.cellLength + suffix.length <= width)) {
        lines.push(flat.pad(indent, 0).append(suffix));
        return;
      }
      lines.push(parts.open.pad(indent, 0));
      for (const [at, item] of parts.items.entries())
        add(item, indent + indentSize, at + 1 < parts.items.length ? "," : "");
      lines.push(parts.close.pad(indent, 0).append(suffix));
    };
    add(this.#shape, 0, "");
    return lines;
  }
}
