import type { DomNode } from "../../../framework/app/dom-node.ts";
import { type Box, type InspectorReport, MOST_NODES, type TreeNode } from "../inspector.ts";

const keys = new WeakMap<DomNode, number>();
// The page outlives a sandbox, and must not take the widgets of a new one for those it knew.
let lastKey = Math.floor(Math.random() * 2 ** 20) * 2 ** 24;

export function keyOf(node: DomNode): number {
  if (!keys.has(node)) keys.set(node, ++lastKey);
  return keys.get(node) as number;
}

const isCoveredScreen = (node: DomNode): boolean => node.parent === node.app && node !== node.app.screen;

export function boxOf(node: DomNode): Box {
  const { margin, padding, borderSpacing: border } = node.computedStyles;
  const { x, y, width, height } = node.region;
  const isInView = !node.ancestorsWithSelf.some(isCoveredScreen);
  const region = { x, y, width: isInView ? Math.max(0, width) : 0, height: isInView ? Math.max(0, height) : 0 };
  return { key: keyOf(node), label: String(node), region, margin, border, padding };
}

const isSame = (a: TreeNode, b: TreeNode): boolean =>
  a.key === b.key && a.depth === b.depth && a.classes === b.classes && a.isShown === b.isShown && a.id === b.id;

/** The tree as the page last heard of it. */
export class TreeMirror {
  /** The widgets by key, in document order. */
  nodes: ReadonlyMap<number, DomNode> = new Map();
  #rows: readonly TreeNode[] | undefined;

  /** Walks the app, and gives the report that brings the page up to date, if it needs one. */
  update(app: DomNode | undefined): InspectorReport | undefined {
    const [nodes, rows] = [new Map<number, DomNode>(), [] as TreeNode[]];
    const visit = (node: DomNode, depth: number, isParentShown: boolean): void => {
      if (rows.length === MOST_NODES) return;
      const key = keyOf(node);
      const isShown =
        isParentShown && node.computedStyles.display !== "none" && !(depth === 1 && isCoveredScreen(node));
      let classes = "";
      for (const name of node.classes) classes += `.${name}`;
      nodes.set(key, node);
      rows.push({ key, depth, type: node.constructor.name, id: node.id, classes, isShown });
      for (const child of node.children) visit(child, depth + 1, isShown);
    };
    if (app) visit(app, 0, true);
    const old = this.#rows;
    [this.nodes, this.#rows] = [nodes, rows];
    const shared = Math.min(old?.length ?? 0, rows.length);
    let [head, tail] = [0, 0];
    while (old && head < shared && isSame(old[head], rows[head])) head++;
    if (head === rows.length && head === old?.length) return undefined;
    while (old && head + tail < shared && isSame(old[old.length - 1 - tail], rows[rows.length - 1 - tail])) tail++;
    return { type: "tree", head, tail, nodes: rows.slice(head, rows.length - tail) };
  }
}
