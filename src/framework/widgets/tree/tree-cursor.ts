import { keep } from "../../reactivity/cell.ts";
import { Reactive } from "../../reactivity/reactive.ts";
import type { Tree } from "./tree.ts";
import { remember, TreeRestorer } from "./tree-memory.ts";
import { NodeHighlighted } from "./tree-messages.ts";
import type { TreeNode } from "./tree-node.ts";

/** The cursor of a tree and the mark under the pointer: how they follow their nodes, repaint and announce themselves. */
export class TreeCursor<T> {
  node: TreeNode<T> | undefined;
  hovered: TreeNode<T> | undefined;
  readonly line: Reactive<number>;
  readonly restorer: TreeRestorer<T> = new TreeRestorer((node) => this.#restore(node));

  constructor(private readonly tree: Tree<T>) {
    this.line = new Reactive(tree, -1, { name: "cursorLine", transient: true, repaint: false }, "property");
    keep(
      tree,
      "nodes",
      () => remember(tree.root, this.node) ?? {},
      (kept) => this.restorer.restore(tree.root, kept),
    );
  }

  moveTo(node: TreeNode<T> | undefined): void {
    const line = node?.line ?? -1;
    const old = this.node;
    const isNews = line !== this.line.peek() || (old && !this.tree._holds(old));
    this.node = node;
    this.line.value = line;
    this.#repaint(old, node);
    if (node && isNews) this.tree.postMessage(new NodeHighlighted(node));
  }

  hover(node: TreeNode<T> | undefined): void {
    this.#repaint(this.hovered, node);
    this.hovered = node;
  }

  /** Called when lines have come or gone. */
  follow(): void {
    const { tree, node } = this;
    // The pointer's mark stays on its node, but for the root's, which would cover all the new lines.
    if (this.hovered?.isRoot || this.hovered?.line === -1) this.hovered = undefined;
    // The cursor follows its node or, if that no longer shows, stays on its line.
    if (node) this.moveTo(node.line >= 0 ? node : tree.getNodeAtLine(Math.min(this.line.peek(), tree.lastLine)));
  }

  #restore(node: TreeNode<T>): void {
    this.node = node;
    this.tree._linesChanged(this.tree.root, 0);
    this.tree.callLater(() => this.tree.scrollToNode(node));
  }

  #repaint(...nodes: (TreeNode<T> | undefined)[]): void {
    for (const node of nodes) if (node && node.line >= 0) this.tree.refreshLines(node.line, node._span);
  }
}
