import type { DomNode } from "../../framework/app/dom-node.ts";
import { matches } from "../../framework/tcss/match.ts";
import { parseSelectors } from "../../framework/tcss/selector.ts";
import { type Agent, throttled } from "../worker/agent.ts";
import { detailsOf } from "./inspector/details.ts";
import { setState } from "./inspector/state.ts";
import { boxOf, keyOf, TreeMirror } from "./inspector/tree.ts";
import type { Cell, InspectorReport, inspectorChannel, Request, Watch } from "./inspector.ts";

const UPDATE_MS = 120;
/** A class that no rule tests changes without a frame. */
const POLL_MS = 1000;

const agent: Agent<typeof inspectorChannel> = ({ session, report, observe }) => {
  const tree = new TreeMirror();
  const lastSent = new Map<string, string>();
  let watch: Watch = { forced: [] };
  let forcedNodes: DomNode[] = [];
  let sentVariables: unknown;

  const reportIfNew = (next: InspectorReport): void => {
    const json = JSON.stringify(next);
    if (json !== lastSent.get(next.type)) report(next);
    lastSent.set(next.type, json);
  };
  const running = (): typeof session.app => (session.app?.isRunning ? session.app : undefined);
  const find = (target: number | Cell | undefined): DomNode | undefined => {
    const app = running();
    if (!app || target === undefined) return undefined;
    if (typeof target === "object") return app.getWidgetAt(target.x, target.y) ?? app.screen;
    const node = tree.nodes.get(target);
    return node?.ancestorsWithSelf.at(-1) === app ? node : undefined;
  };

  function force(forced: Watch["forced"]): void {
    for (const node of forcedNodes) node._forcedPseudoClasses = new Set();
    forcedNodes = forced.flatMap(([key, names]) => {
      const node = find(key);
      if (node) node._forcedPseudoClasses = new Set(names);
      return node ?? [];
    });
  }

  function sendHighlight(): void {
    const node = find(watch.hovered);
    reportIfNew({ type: "highlight", box: node && boxOf(node) });
  }

  function sendDetails(): void {
    const node = find(watch.selected);
    const variables = node?.app._running.styler.sheet.variables;
    if (variables && variables !== sentVariables) report({ type: "variables", variables: [...variables] });
    sentVariables = variables ?? sentVariables;
    reportIfNew({ type: "details", details: node && detailsOf(node, session) });
  }

  function sendMatches(): void {
    if (!watch.search) return;
    const selectors = parseSelectors(watch.search);
    const keys: number[] = [];
    for (const [key, node] of tree.nodes) if (selectors.some((selector) => matches(selector, node))) keys.push(key);
    reportIfNew({ type: "matches", selector: watch.search, keys });
  }

  function sendTree(): boolean {
    const change = tree.update(running());
    if (change) report(change);
    return change !== undefined;
  }

  function sendAll(): void {
    sendTree();
    sendMatches();
    sendDetails();
    sendHighlight();
  }

  function follow(next: Watch): void {
    const old = watch;
    watch = next;
    if (JSON.stringify(old.forced) !== JSON.stringify(next.forced)) force(next.forced);
    if (old.search !== next.search) {
      lastSent.delete("matches");
      sendMatches();
    }
    if (old.selected !== next.selected) sendDetails();
    sendHighlight();
  }

  function carryOut(request: Request): DomNode {
    const node = find(request.type === "pick" ? request.cell : request.key);
    if (!node) throw new Error("That widget is no longer in the app.");
    if (request.type === "set-class") node.setClass(request.isOn, request.name);
    else if (request.type === "set-state") setState(node._cells[request.index], request.code);
    else if (request.type === "set-inline") {
      if (request.value === undefined) node._inline?.set(request.name, undefined);
      else node.setStyles(`${request.name}: ${request.value}`);
    }
    return node;
  }

  const { request, cancel } = throttled(UPDATE_MS, sendAll);
  const poll = setInterval(() => sendTree() && request(), POLL_MS);
  observe(() => ({ frame: request, stateChanged: request, detached: request }));
  sendAll();
  return {
    command(command) {
      if (command.type === "watch") return follow(command.watch);
      let outcome: { key?: number; error?: string };
      try {
        outcome = { key: keyOf(carryOut(command)) };
      } catch (error) {
        outcome = { error: error instanceof Error ? error.message : String(error) };
      }
      sendAll();
      report({ type: "answer", id: command.id, ...outcome });
    },
    stop() {
      force([]);
      cancel();
      clearInterval(poll);
    },
  };
};
export default agent;
