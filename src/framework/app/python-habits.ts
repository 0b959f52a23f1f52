import { Reactive } from "../reactivity/reactive.ts";
import type { NodeClass } from "./class-info.ts";
import type { DomNode } from "./dom-node.ts";

/** Settings that are read from the class alone. */
const STATICS: readonly string[] = ["bindings", "css", "cssPath", "defaultCss", "componentClasses"];

const checked = new WeakSet<object>();

const toCamel = (name: string): string =>
  name.toLowerCase().replace(/_(.)/g, (_all, next: string) => next.toUpperCase());

function* adviceOn(type: NodeClass, node: DomNode): Iterable<string> {
  // A member that the class's own code mentions is meant as it is.
  const isUnused = (name: string): boolean => !String(type).includes(`.${name}`);
  for (const name of Object.keys(type)) {
    const wanted = toCamel(name);
    if (/^[A-Z_]+$/.test(name) && wanted in type && !Object.hasOwn(type, wanted) && isUnused(name))
      yield `${type.name}.${name} has no effect. Name it "static ${wanted}".`;
  }
  for (const name of Object.getOwnPropertyNames(type.prototype)) {
    if (/^(on|key)_[a-z]/.test(name) && isUnused(name))
      yield `${type.name}.${name}() is never called. Name it ${toCamel(name)}().`;
    const [, verb, initial, rest] = /^(watch|validate)([A-Z])(.*)/.exec(name) ?? [];
    const field = verb && initial.toLowerCase() + rest;
    if (field && Object.getOwnPropertyDescriptor(node, field)?.value instanceof Reactive && isUnused(name))
      yield `${type.name}.${name}() is never called. Hand it to the value: ${field} = reactive(this, …, { ${verb}: this.${name} }).`;
  }
}

/** Warns, once for each class, of spellings from Python's Textual that would do nothing here. */
export function warnOfPythonHabits(node: DomNode): void {
  if (checked.has(node._info)) return;
  checked.add(node._info);
  const advice: string[] = [];
  for (const type of node._info.chain) {
    if (!checked.has(type)) advice.push(...adviceOn(type, node));
    checked.add(type);
  }
  const type = node.constructor;
  for (const name of STATICS) {
    if (Object.hasOwn(node, name) && name in type && !String(type).includes(`.${name}`))
      advice.push(`The field "${name}" of ${type.name} has no effect. Write "static ${name}".`);
  }
  for (const text of advice) node._runtime?.host.onLog?.("warning", [text]);
}
