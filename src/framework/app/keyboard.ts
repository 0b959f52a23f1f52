import { signal } from "@preact/signals-core";
import { characterOfKey } from "../input/keys.ts";
import { checkAction, methodName, runAction } from "./actions.ts";
import type { BaseApp } from "./base-app.ts";
import type { Binding } from "./binding.ts";
import type { DomNode } from "./dom-node.ts";
import { Key, Paste } from "./events.ts";
import type { MessageQueue } from "./message-queue.ts";
import type { Screen } from "./screen.ts";

/** A binding that a key press would reach now. */
export interface ActiveBinding {
  /** The widget, screen or app that declares it. */
  readonly node: DomNode;
  readonly binding: Binding;
  /** False when `checkAction` dims it. */
  readonly enabled: boolean;
}

// Terminals send the same byte for both keys of each pair.
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({ tab: "ctrl+i", enter: "ctrl+m", escape: "ctrl+left_square_bracket", "ctrl+space": "ctrl+at" }),
);

/** Routes keys: to priority bindings from the app down, then to handlers and then bindings from the focus up. */
export class Keyboard {
  readonly #version = signal(0);

  constructor(
    private readonly app: BaseApp,
    private readonly messages: MessageQueue,
  ) {}

  bindingsChanged(): void {
    this.#version.value = this.#version.peek() + 1;
  }

  /** The binding that each key has on a screen, nearest to its focus first. Calling it in `render` or `watch` subscribes. */
  bindingsOn(screen: Screen): ActiveBinding[] {
    this.#version.value;
    const active = new Map<string, ActiveBinding>();
    const chain = chainOn(screen, true);
    chain.forEach((node, depth) => {
      for (const [key, bindings] of node._bindings) {
        for (const binding of isConsumed(key, chain, depth) ? [] : bindings) {
          const verdict = checkAction(binding.action, node);
          const rival = active.get(key)?.binding;
          if (verdict !== false && (!rival || (binding.priority && !rival.priority)))
            active.set(key, { node, binding, enabled: !!verdict });
        }
      }
    });
    return [...active.values()];
  }

  press(key: string, character: string | undefined): void {
    if (this.#runBinding(key, true)) return;
    const event = new Key(key, character);
    const method = methodName("key", /^[A-Z]$/.test(key) ? `upper_${key}` : key);
    event._arrive = (node) => {
      const handler: unknown = Reflect.get(node, method);
      if (typeof handler === "function") node._guard(() => handler.call(node, event));
    };
    this.messages.send(startOn(this.app.screen), event);
    if (!event._stopped && !event._defaultPrevented) this.#runBinding(key, false);
  }

  paste(text: string): void {
    this.messages.send(startOn(this.app.screen), new Paste(text));
  }

  #runBinding(key: string, priority: boolean): boolean {
    const chain = chainOn(this.app.screen, !priority);
    const depths = [...chain.keys()];
    return (priority ? depths.reverse() : depths).some((depth) => {
      const node = chain[depth];
      const bindings = node._bindings.get(key) ?? node._bindings.get(ALIASES.get(key) ?? "");
      if (!bindings || isConsumed(key, chain, depth)) return false;
      return bindings.some((binding) => binding.priority === priority && runAction(binding.action, node));
    });
  }
}

function startOn(screen: Screen): DomNode {
  const { focused } = screen;
  return focused && !focused.loading ? focused : screen;
}

/** The nodes from the focus up to the app or, with `stopAtModal`, up to a modal screen. */
function chainOn(screen: Screen, stopAtModal: boolean): DomNode[] {
  const chain = startOn(screen).ancestorsWithSelf;
  return stopAtModal && screen.isModal ? chain.slice(0, -1) : chain;
}

function isConsumed(key: string, chain: readonly DomNode[], depth: number): boolean {
  return chain.slice(0, depth).some((node) => node.checkConsumeKey(key, characterOfKey(key)));
}
