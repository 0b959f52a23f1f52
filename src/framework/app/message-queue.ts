import type { DomNode } from "./dom-node.ts";
import type { Message, MessageClass } from "./message.ts";
import { Phase } from "./message-pump.ts";
import type { AppObserver } from "./observer.ts";

function pathOf(target: DomNode, message: Message): DomNode[] {
  return (message.constructor as MessageClass).bubble ? target.ancestorsWithSelf : [target];
}

/** An app's one queue of messages and deferred calls. */
export class MessageQueue {
  #tasks: (() => void)[] = [];
  #next: number = 0;

  constructor(
    private readonly wake: () => void,
    private readonly observers: ReadonlySet<AppObserver>,
  ) {}

  get isEmpty(): boolean {
    return this.#next === this.#tasks.length;
  }

  enqueue(task: () => void): void {
    this.#tasks.push(task);
    this.wake();
  }

  /** Queues a message. Its path is fixed now, so it still reaches the ancestors of a widget that is removed meanwhile. */
  post(target: DomNode, message: Message): void {
    const path = pathOf(target, message);
    this.enqueue(() => this.#deliver(message, path));
  }

  /** Delivers a message at once. */
  send(target: DomNode, message: Message): void {
    message.sender ??= target;
    message.control ??= target;
    this.#deliver(message, pathOf(target, message));
  }

  /** Runs the oldest task, and says whether there was one. */
  runNext(): boolean {
    if (this.isEmpty) return false;
    const task = this.#tasks[this.#next++];
    if (this.isEmpty || this.#next > 4096) {
      this.#tasks = this.#tasks.slice(this.#next);
      this.#next = 0;
    }
    task();
    return true;
  }

  #deliver(message: Message, path: readonly DomNode[]): void {
    let reached = 0;
    for (const node of path) {
      reached++;
      if (node._phase === Phase.detached) continue;
      message._arrive?.(node);
      node._handle(message);
      if (message._stopped) break;
    }
    for (const observer of this.observers) observer.message?.(message, path.slice(0, reached));
  }
}
