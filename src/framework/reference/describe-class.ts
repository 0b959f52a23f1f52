import { classInfo, type NodeClass } from "../app/class-info.ts";
import { handlerName, Message, messageName } from "../app/message.ts";

/** A row of a class's tables, with the name of the class that declares it. */
export interface Declared {
  readonly from: string;
}

export interface BindingRow extends Declared {
  readonly keys: readonly string[];
  readonly action: string;
  readonly description: string;
}

export interface MessageRow extends Declared {
  /** Such as `Button.Pressed`. */
  readonly name: string;
  /** The static field that holds it, such as `Pressed`. */
  readonly field: string;
  readonly handler: string;
  readonly bubbles: boolean;
}

export interface ComponentClassRow extends Declared {
  readonly name: string;
  readonly meaning: string;
}

/** What a widget class and its bases declare in their statics, as plain data. Its own rows come first. */
export interface ClassDescription {
  readonly name: string;
  /** Its base classes, the nearest first. */
  readonly bases: readonly string[];
  readonly bindings: readonly BindingRow[];
  readonly messages: readonly MessageRow[];
  readonly componentClasses: readonly ComponentClassRow[];
  readonly defaultCss: readonly (Declared & { readonly css: string })[];
}

function describeBindings(type: NodeClass): BindingRow[] {
  const { chain, bindings } = classInfo(type);
  const rows = new Map<string, BindingRow>();
  for (const owner of chain) {
    for (const [key, list] of bindings) {
      // An inherited list is the very same object in every class down from the one that declares it.
      if (chain.findLast((each) => classInfo(each).bindings.get(key) === list) !== owner) continue;
      for (const { action, description } of list) {
        const id = `${owner.name} ${action} ${description}`;
        rows.set(id, { keys: [...(rows.get(id)?.keys ?? []), key], action, description, from: owner.name });
      }
    }
  }
  return [...rows.values()];
}

function describeMessages(chain: readonly NodeClass[]): MessageRow[] {
  const rows = new Map<string, MessageRow>();
  for (const owner of chain) {
    for (const [field, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (rows.has(field) || typeof value !== "function" || !(value.prototype instanceof Message)) continue;
      const [name, handler] = [messageName(value), handlerName(value)];
      rows.set(field, { name, field, handler, bubbles: value.bubble !== false, from: owner.name });
    }
  }
  return [...rows.values()];
}

/** Describes any widget, screen or app class, a user's as well as a built-in one. */
export function describeClass(type: NodeClass): ClassDescription {
  const { chain } = classInfo(type);
  const declaring = (key: keyof NodeClass): NodeClass[] =>
    chain.filter((each) => Object.hasOwn(each, key) && each[key]);
  const parts = declaring("componentClasses").flatMap((owner) =>
    Object.entries(owner.componentClasses ?? {}).map(([name, meaning]) => ({
      name,
      meaning: String(meaning),
      from: owner.name,
    })),
  );
  return {
    name: type.name,
    bases: chain.slice(1).map(({ name }) => name),
    bindings: describeBindings(type),
    messages: describeMessages(chain),
    componentClasses: parts.filter((part, at) => parts.findIndex(({ name }) => name === part.name) === at),
    defaultCss: declaring("defaultCss").map(({ name, defaultCss }) => ({ from: name, css: String(defaultCss) })),
  };
}
