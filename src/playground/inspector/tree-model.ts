import type { TreeNode } from "../../sandbox/channels/inspector.ts";

/** The widgets in document order, with what it takes to walk them. */
export class Tree {
  /** For each node, the index of its parent; -1 for the app. */
  readonly parents: readonly number[];
  readonly #indexes: ReadonlyMap<number, number>;
  #paths: readonly string[] | undefined;
  #byPath: ReadonlyMap<string, number> | undefined;

  constructor(readonly nodes: readonly TreeNode[] = []) {
    const open: number[] = [];
    this.parents = nodes.map(({ depth }, index) => {
      while (open.length > 0 && nodes[open[open.length - 1]].depth >= depth) open.pop();
      open.push(index);
      return open[open.length - 2] ?? -1;
    });
    this.#indexes = new Map(nodes.map(({ key }, index) => [key, index]));
  }

  indexOf(key: number | undefined): number {
    return (key === undefined ? undefined : this.#indexes.get(key)) ?? -1;
  }

  /** The keys above a node, its parent's first. */
  ancestorsOf(key: number): number[] {
    const keys: number[] = [];
    for (let at = this.parents[this.indexOf(key)]; at >= 0; at = this.parents[at]) keys.push(this.nodes[at].key);
    return keys;
  }

  /** Where a node stands, in terms that fit its successor after a reload too. */
  pathOf(key: number): string | undefined {
    return this.#allPaths[this.indexOf(key)];
  }

  keyAt(path: string | undefined): number | undefined {
    if (path === undefined) return undefined;
    this.#byPath ??= new Map(this.#allPaths.map((each, index) => [each, this.nodes[index].key]));
    return this.#byPath.get(path);
  }

  /** The key that a node of an earlier tree has in this one: its own, or that of the widget in its place. */
  successorOf(key: number, earlier: Tree): number | undefined {
    if (this.indexOf(key) >= 0) return key;
    const node = earlier.nodes[earlier.indexOf(key)];
    const isNew = (other: number | undefined): boolean => other !== undefined && earlier.indexOf(other) < 0;
    const inPlace = this.keyAt(earlier.pathOf(key));
    if (isNew(inPlace)) return inPlace;
    // An edit may have moved it into another container.
    const namesakes = node?.id ? this.nodes.filter(({ id, type }) => id === node.id && type === node.type) : [];
    return namesakes.length === 1 && isNew(namesakes[0].key) ? namesakes[0].key : undefined;
  }

  get #allPaths(): readonly string[] {
    if (this.#paths) return this.#paths;
    const [paths, counts] = [[] as string[], new Map<string, number>()];
    for (const [index, { type, id }] of this.nodes.entries()) {
      const parent = this.parents[index];
      // Only the end of a very long path is kept, so that deep trees stay cheap.
      const stem = parent < 0 ? "" : `${paths[parent].slice(-2000)}/${id === undefined ? type : `#${id}`}`;
      const nth = counts.get(stem) ?? 0;
      counts.set(stem, nth + 1);
      paths.push(`${stem}:${nth}`);
    }
    this.#paths = paths;
    return paths;
  }
}

export interface Row {
  readonly node: TreeNode;
  readonly parentKey: number | undefined;
  /** Undefined for a row with nothing below it. */
  readonly isOpen: boolean | undefined;
  /** Its place among its siblings, from 1, and how many they are. */
  readonly position: number;
  readonly siblings: number;
}

/** The rows to show: none below a collapsed one, and with `matches` only those and their ancestors. */
export function visibleRows(tree: Tree, collapsed: ReadonlySet<number>, matches?: ReadonlySet<number>): Row[] {
  const { nodes, parents } = tree;
  const isKept = nodes.map(({ key }) => !matches || matches.has(key));
  const childCounts = nodes.map(() => 0);
  for (let index = nodes.length - 1; index > 0; index--) {
    if (!isKept[index] || parents[index] < 0) continue;
    isKept[parents[index]] = true;
    childCounts[parents[index]]++;
  }
  const [rows, seen] = [[] as Row[], nodes.map(() => 0)];
  for (const [index, node] of nodes.entries()) {
    const parent = parents[index];
    if (parent >= 0 && (!isKept[parent] || collapsed.has(nodes[parent].key))) isKept[index] = false;
    if (!isKept[index]) continue;
    rows.push({
      node,
      parentKey: nodes[parent]?.key,
      isOpen: childCounts[index] > 0 ? !collapsed.has(node.key) : undefined,
      position: parent < 0 ? 1 : ++seen[parent],
      siblings: childCounts[parent] ?? 1,
    });
  }
  return rows;
}
