import {
  type InspectorCommand,
  type InspectorReport,
  inspectorChannel,
  MOST_NODES,
  type Request,
  type TreeNode,
} from "../../sandbox/channels/inspector.ts";
import { type OpenChannel, openChannel } from "../run/connection.ts";
import { useRun } from "../run/store.ts";
import { replaceTree, useInspector } from "./store.ts";
import { Tree } from "./tree-model.ts";

export interface Answer {
  readonly key?: number;
  readonly error?: string;
}

const NO_APP: Answer = { error: "The app is not running." };
const waiting = new Map<number, (answer: Answer) => void>();
let channel: OpenChannel<InspectorCommand> | undefined;
let stopListening: (() => void)[] = [];
let holders = 0;
let lastId = 0;
let lastWatch = "";
let nodes: readonly TreeNode[] = [];

function sendWatch(): void {
  const { selected, hovered, search, forced } = useInspector.getState();
  const watch = { selected, hovered, search, forced: [...forced] };
  if (JSON.stringify(watch) === lastWatch) return;
  lastWatch = JSON.stringify(watch);
  channel?.send({ type: "watch", watch });
}

function receive(report: InspectorReport): void {
  const { selected, search } = useInspector.getState();
  if (report.type === "tree") {
    const tail = nodes.slice(Math.max(report.head, nodes.length - report.tail));
    nodes = nodes.slice(0, report.head).concat(report.nodes, tail).slice(0, MOST_NODES);
    replaceTree(new Tree(nodes));
  } else if (report.type === "details") {
    // Over a reload the old details stay until the successor's come, so that nothing flickers or loses the focus.
    if (report.details && report.details.box.key === selected) useInspector.setState({ details: report.details });
  } else if (report.type === "matches") {
    if (report.selector === search) useInspector.setState({ matches: new Set(report.keys) });
  } else if (report.type === "highlight") useInspector.setState({ highlight: report.box });
  else if (report.type === "variables") useInspector.setState({ variables: new Map(report.variables) });
  else {
    waiting.get(report.id)?.(report);
    waiting.delete(report.id);
  }
}

function forgetAgent(): void {
  for (const resolve of waiting.values()) resolve(NO_APP);
  waiting.clear();
  [nodes, lastWatch] = [[], ""];
}

function open(): void {
  const greet = (): void => {
    forgetAgent();
    sendWatch();
  };
  channel = openChannel(inspectorChannel, receive, greet);
  stopListening = [
    useInspector.subscribe(sendWatch),
    useRun.subscribe(({ status }) => status === "stopped" && replaceTree(new Tree())),
  ];
  if (useRun.getState().status === "stopped") replaceTree(new Tree());
  greet();
}

function closeIfUnheld(): void {
  if (holders > 0 || !channel) return;
  for (const stop of stopListening) stop();
  channel.close();
  channel = undefined;
  forgetAgent();
  useInspector.setState({ details: undefined, highlight: undefined, hovered: undefined, isPicking: false });
}

/** Keeps the store up to date with the app, and returns what lets go. With no holder, the app runs unwatched. */
export function followApp(): () => void {
  holders++;
  if (!channel) open();
  return () => {
    holders--;
    // One holder may hand over to another within a render.
    queueMicrotask(closeIfUnheld);
  };
}

export function ask(request: Request): Promise<Answer> {
  return new Promise((resolve) => {
    if (!channel || !useInspector.getState().hasApp) return resolve(NO_APP);
    waiting.set(++lastId, resolve);
    channel.send({ ...request, id: lastId });
  });
}

/** Has the app change something, and throws the reason if it refuses. */
export async function tell(request: Request): Promise<void> {
  const { error } = await ask(request);
  if (error !== undefined) throw new Error(error);
}
