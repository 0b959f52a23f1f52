import type { DomNode } from "./dom-node.ts";

export type MessageClass<M extends Message = Message> = (abstract new (
  ...args: never[]
) => M) & { readonly bubble: boolean };

/**
 * Something that happened, sent with `postMessage`. It goes to its sender and then to each ancestor.
 *
 * The handler's name comes from the class's: `class Saved extends Message` calls `onSaved`. A message class held in a
 * static field of a widget adds that widget's name: `Button.Pressed` calls `onButtonPressed`.
 */
export class Message {
  /** Set to false in a subclass to deliver it to the first node alone. */
  static bubble: boolean = true;
  /** The node that posted it. */
  declare sender: DomNode;
  /** The widget that it is about, which the selector of `on` is matched against. By default the sender. */
  declare control: DomNode;
  /** @internal */
  declare _stopped: boolean | undefined;
  /** @internal */
  declare _defaultPrevented: boolean | undefined;

  /** Keeps it from reaching any further ancestor. In an async handler, call this before the first `await`. */
  stop(): this {
    this._stopped = true;
    return this;
  }

  /** Keeps the base classes of the current node from handling it. */
  preventDefault(): this {
    this._defaultPrevented = true;
    return this;
  }

  /** @internal Called before each node's handlers. */
  _arrive?(node: DomNode): void;
}

const qualifiedNames = new WeakMap<object, string>();
const handlerNames = new WeakMap<object, string>();
const scanned = new WeakSet<object>();

/** Notes the message classes that `owner` holds in static fields, which gives them their names. */
export function nameMessagesOf(owner: { readonly name: string }): void {
  if (scanned.has(owner)) return;
  scanned.add(owner);
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    const isMessageClass =
      typeof value === "function" && (value as { prototype: unknown }).prototype instanceof Message;
    if (!isMessageClass || qualifiedNames.has(value)) continue;
    qualifiedNames.set(value, `${owner.name}.${key}`);
    handlerNames.delete(value);
  }
}

/** The name of a message's class, such as `Key` or `Button.Pressed`. */
export function messageName(type: { readonly name: string }): string {
  return qualifiedNames.get(type) ?? type.name;
}

export function handlerName(type: { readonly name: string }): string {
  let name = handlerNames.get(type);
  if (name === undefined) {
    name = `on${messageName(type).replace(".", "")}`;
    handlerNames.set(type, name);
  }
  return name;
}
