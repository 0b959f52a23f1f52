import { signal } from "@preact/signals-core";
import type { DomNode } from "../app/dom-node.ts";
import type { Worker } from "./worker.ts";

/** The workers of an app that are pending or running. Reading it in `render` or `watch` subscribes. */
export class WorkerManager implements Iterable<Worker> {
  readonly #workers = new Set<Worker>();
  readonly #version = signal(0);

  /** Oldest first. */
  get all(): Worker[] {
    this.#version.value;
    return [...this.#workers];
  }

  get length(): number {
    this.#version.value;
    return this.#workers.size;
  }

  [Symbol.iterator](): Iterator<Worker> {
    return this.all.values();
  }

  /** Starts those that were created with `start: false`. */
  startAll(): void {
    for (const worker of this.all) worker.start();
  }

  cancelAll(): void {
    this.#cancel(() => true);
  }

  /** Cancels the workers that a node started in a group, and returns them. */
  cancelGroup(node: DomNode, group: string): Worker[] {
    return this.#cancel((worker) => worker.node === node && worker.group === group);
  }

  /** Cancels the workers that a node started, and returns them. */
  cancelNode(node: DomNode): Worker[] {
    return this.#cancel((worker) => worker.node === node);
  }

  /** Resolves when the given workers have ended in any way. Without any, when no worker is left, even of those started meanwhile. */
  async waitForComplete(workers?: Iterable<Worker>): Promise<void> {
    do await Promise.allSettled(Array.from(workers ?? this.all, (worker) => worker.wait()));
    while (!workers && this.#workers.size > 0);
  }

  /** @internal Holds a worker until it ends, and cancels it when its node is removed. */
  _add(worker: Worker, exclusive: boolean): void {
    if (exclusive) this.cancelGroup(worker.node, worker.group);
    const withdraw = worker.node._addCleanUp(() => worker.cancel());
    this.#workers.add(worker);
    this.#changed();
    worker._whenFinished(() => {
      withdraw();
      this.#workers.delete(worker);
      this.#changed();
    });
  }

  #cancel(isWanted: (worker: Worker) => boolean): Worker[] {
    const workers = [...this.#workers].filter(isWanted);
    for (const worker of workers) worker.cancel();
    return workers;
  }

  #changed(): void {
    this.#version.value = this.#version.peek() + 1;
  }
}
