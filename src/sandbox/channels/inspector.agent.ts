import type { DomNode } from "../../framework/app/dom-node.ts";
import { cellName } from "../../framework/reactivity/cell.ts";
import { toLayers } from "../../framework/tcss/stylesheet.ts";
import { type Agent, throttled } from "../worker/agent.ts";
import { preview } from "../worker/preview.ts";
import type { inspectorChannel, NodeDetails, TreeNode } from "./inspector.ts";

function listTree(node: DomNode, path: string, isParentShown: boolean, nodes: TreeNode[]): TreeNode[] {
  const isShown = isParentShown && node.computedStyles.display !== "none";
  nodes.push({ path, type: node.constructor.name, id: node.id, classes: [...node.classes], isShown });
  for (const [index, child] of node.children.entries()) listTree(child, `${path}/${index}`, isShown, nodes);
  return nodes;
}

function findNode(app: DomNode, path: string): DomNode | undefined {
  return path
    .split("/")
    .slice(1)
    .reduce<DomNode | undefined>((node, index) => node?.children[Number(index)], app);
}

/** The declarations that reach a node, with the strongest one of each property. */
function declaredStyles(node: DomNode): [string, string][] {
  const sheet = node._runtime?.styler.sheet;
  if (!sheet) return [];
  const rules = sheet.matchedRules(node);
  const declarations = [
    ...toLayers(rules).flatMap((layer) => layer.declarations),
    ...(node._inline?.declarations(sheet.variables) ?? []),
  ];
  return [...new Map(declarations.map(({ name, value }) => [name, value]))].sort(([a], [b]) => a.localeCompare(b));
}

function stateOf(node: DomNode): NodeDetails["state"] {
  return node._cells.map((cell, index) => {
    let value: unknown;
    try {
      value = cell.peek();
    } catch (error) {
      value = error;
    }
    return { name: cellName(node, cell) ?? `#${index}`, kind: cell.kind, value: preview(value) };
  });
}

const agent: Agent<typeof inspectorChannel> = ({ session, report, observe }) => {
  let selected: string | undefined;
  const lastSent = new Map<string, string>();
  const reportIfNew: typeof report = (next) => {
    const json = JSON.stringify(next);
    if (json !== lastSent.get(next.type)) report(next);
    lastSent.set(next.type, json);
  };
  const describe = (app: DomNode, path: string): NodeDetails | undefined => {
    const node = findNode(app, path);
    if (!node) return undefined;
    const { margin, padding, borderSpacing: border } = node.computedStyles;
    const source = session.findClass(node.constructor.name);
    return {
      path,
      region: node.region,
      margin,
      border,
      padding,
      styles: declaredStyles(node),
      state: stateOf(node),
      source,
    };
  };
  const sendAll = (): void => {
    const app = session.app?.isRunning ? session.app : undefined;
    reportIfNew({ type: "tree", nodes: app ? listTree(app, "0", true, []) : [] });
    reportIfNew({ type: "details", details: app && selected ? describe(app, selected) : undefined });
  };
  const { request, cancel } = throttled(150, sendAll);
  observe(() => ({ frame: request, stateChanged: request, detached: request }));
  sendAll();
  return {
    command({ path }) {
      selected = path;
      sendAll();
    },
    stop: cancel,
  };
};
export default agent;
