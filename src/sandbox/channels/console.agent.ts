import type { DomNode } from "../../framework/app/dom-node.ts";
import { Enter, Leave, MouseMove } from "../../framework/app/events.ts";
import { type Message, messageName } from "../../framework/app/message.ts";
import type { Worker } from "../../framework/workers/worker.ts";
import type { Agent } from "../worker/agent.ts";
import { FloodGate } from "../worker/flood-gate.ts";
import { expandablePreview } from "../worker/preview.ts";
import { summary } from "../worker/summary.ts";
import type { consoleChannel, TracedMessage, TraceOptions, WorkerRow } from "./console.ts";

const POLL_MS = 250;
const MOST_WORKERS = 100;
/** The fields that every message has, or that say little. */
const PLUMBING = /^(?:_.*|sender|control|widget|style|delta)$/;

function toTraced([message, path]: readonly [Message, readonly DomNode[]]): TracedMessage {
  const fields = Object.entries(message).filter(([key, value]) => !PLUMBING.test(key) && value !== undefined);
  return {
    name: messageName(message.constructor),
    path: path.map(String),
    wasStopped: message._stopped === true,
    message: { ...expandablePreview(message, 0), text: summary(Object.fromEntries(fields)) },
  };
}

const agent: Agent<typeof consoleChannel> = ({ session, report, observe }) => {
  let trace: TraceOptions = { messages: false, pointer: false };
  const gate = new FloodGate<readonly [Message, readonly DomNode[]]>(50, (each, dropped) =>
    report({ type: "trace", messages: each.map(toTraced), dropped }),
  );
  observe(() => ({
    message(message, path): void {
      const isPointer = message instanceof MouseMove || message instanceof Enter || message instanceof Leave;
      if (trace.messages && (trace.pointer || !isPointer)) gate.push([message, path]);
    },
  }));

  const ids = new WeakMap<Worker, number>();
  let [lastId, lastReport] = [0, ""];
  const running = (): Worker[] => session.app?._workers.all ?? [];
  const toRow = (worker: Worker): WorkerRow => {
    const { name, description, node, group, state, totalSteps } = worker;
    const id = ids.get(worker) ?? ++lastId;
    ids.set(worker, id);
    const progress = totalSteps === undefined ? undefined : Math.round(worker.progress);
    return {
      id,
      name: String(name),
      description: String(description),
      owner: String(node),
      group: String(group),
      state,
      progress,
    };
  };
  const poll = (): void => {
    const all = running();
    const next = { type: "workers", workers: all.slice(0, MOST_WORKERS).map(toRow), count: all.length } as const;
    const text = JSON.stringify(next);
    if (text !== lastReport) report(next);
    lastReport = text;
  };
  const timer = setInterval(poll, POLL_MS);
  poll();

  return {
    command(command): void {
      if (command.type === "trace") trace = command;
      else for (const worker of running()) if (ids.get(worker) === command.worker) worker.cancel();
    },
    stop(): void {
      clearInterval(timer);
      gate.clear();
    },
  };
};
export default agent;
