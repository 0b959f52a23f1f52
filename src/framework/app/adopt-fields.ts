import type { DomNode } from "./dom-node.ts";

const SETTABLE: readonly string[] = [
  "borderTitle",
  "borderSubtitle",
  "classes",
  "disabled",
  "display",
  "visible",
  "loading",
];

function adopt(node: DomNode, name: string): void {
  if (!Object.hasOwn(node, name) || !(name in Object.getPrototypeOf(node))) return;
  const value: unknown = Reflect.get(node, name);
  // A reactive or a hook that merely has the same name is the subclass's own business.
  if (typeof value === "object" && value !== null && "value" in value) return;
  Reflect.deleteProperty(node, name);
  if (value !== undefined) Reflect.set(node, name, value);
}

/** A subclass's field such as `theme = "nord"` hides the property of that name. This makes it that property's value. */
export function adoptFields(node: DomNode): void {
  for (const name of SETTABLE) adopt(node, name);
  if (node._hasCells) for (const { kind, name } of node._cells) if (kind === "property" && name) adopt(node, name);
}
