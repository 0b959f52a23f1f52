import type { TreeNode } from "./tree-node.ts";

/** What was done to a node and below it, as plain data. Nodes that nothing was done to are left out. */
export interface KeptNode {
  readonly expanded?: boolean;
  readonly hasCursor?: boolean;
  /** By label; a repeated label also has its number. */
  readonly children?: readonly (readonly [key: string, kept: KeptNode])[];
}

/** Names the children of one node in turn, so that they can be recognised once they have been made anew. */
function keyMaker(): (node: { readonly label: { readonly plain: string } }) => string {
  const counts = new Map<string, number>();
  return ({ label: { plain } }) => {
    const count = counts.get(plain) ?? 0;
    counts.set(plain, count + 1);
    return count === 0 ? plain : `${plain}\n${count}`;
  };
}

/** Notes which nodes from `node` down were expanded or collapsed, and where the cursor is. */
export function remember<T>(node: TreeNode<T>, cursor: TreeNode<T> | undefined): KeptNode | undefined {
  let children: [string, KeptNode][] | undefined;
  const below = node.children.map((child) => remember(child, cursor));
  if (below.some(Boolean)) {
    const keys = node.children.map(keyMaker());
    children = below.flatMap((kept, at): [string, KeptNode][] => (kept ? [[keys[at], kept]] : []));
  }
  const wasToggled = node.isExpanded !== node._wasExpandedAtFirst;
  if (!children && !wasToggled && node !== cursor) return undefined;
  return {
    ...(wasToggled && { expanded: node.isExpanded }),
    ...(node === cursor && { hasCursor: true }),
    ...(children && { children }),
  };
}

/** Puts back what `remember` noted. What is noted of children that do not exist yet waits for them to be added. */
export class TreeRestorer<T> {
  readonly #waiting = new Map<TreeNode<T> | undefined, (child: TreeNode<T>) => void>();

  constructor(private readonly placeCursor: (node: TreeNode<T>) => void) {}

  restore(node: TreeNode<T>, kept: KeptNode | undefined): void {
    if (!kept) return;
    if (kept.expanded) node.expand();
    else if (kept.expanded === false) node.collapse();
    if (kept.hasCursor) this.placeCursor(node);
    if (!kept.children) return;
    const wanted = new Map(kept.children);
    const keyOf = keyMaker();
    const offer = (child: TreeNode<T>): void => {
      const key = keyOf(child);
      const found = wanted.get(key);
      wanted.delete(key);
      if (wanted.size === 0) this.#waiting.delete(node);
      this.restore(child, found);
    };
    this.#waiting.set(node, offer);
    for (const child of node.children) offer(child);
  }

  added(child: TreeNode<T>): void {
    this.#waiting.get(child.parent)?.(child);
  }

  /** Gives up waiting, so that late nodes do not undo what has been done since. */
  cancel(): void {
    this.#waiting.clear();
  }
}
