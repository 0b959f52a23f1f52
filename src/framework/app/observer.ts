import type { StateChange } from "../reactivity/cell.ts";
import type { DomNode } from "./dom-node.ts";
import type { Message } from "./message.ts";

/** Hooks for tools that watch an app from outside, such as live reload and the inspector. Add one with `app.addObserver`. */
export interface AppObserver {
  /** A node has its parent. Its hooks have not started, and it is not composed yet. */
  attached?(node: DomNode): void;
  /** A node has handled `Mount`. */
  mounted?(node: DomNode): void;
  detached?(node: DomNode): void;
  stateChanged?(owner: DomNode, change: StateChange): void;
  /** A message has been delivered to the nodes of `path`, in that order. */
  message?(message: Message, path: readonly DomNode[]): void;
  /** A frame has been worked out. `output` is empty when no cell changed. */
  frame?(output: string): void;
}
