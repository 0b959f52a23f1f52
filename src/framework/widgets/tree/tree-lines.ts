import type { Tree } from "./tree.ts";
import type { TreeNode } from "./tree-node.ts";

/** With more changed nodes than this, listing all lines once is cheaper than mending each place. */
const MOST_MENDED = 16;
/** More arguments than this would overflow the stack. */
const MOST_SPLICED = 10_000;

/** The nodes that show, from the top, and their greatest width. A change costs only the lines that it adds or removes. */
export class TreeLines<T> {
  /** The root is always first, also while it is hidden. */
  #nodes: TreeNode<T>[];
  /** The nodes before this place know their `_place`. The others learn it when they are asked for. */
  #numbered: number = 0;
  /** Nodes whose children have changed, each with the index of the first such child. */
  readonly #changed = new Map<TreeNode<T>, number>();
  /** How many lines there are of each width, without the root's. */
  readonly #widths = new Map<number, number>();
  #unmeasured: TreeNode<T>[] = [];

  constructor(private readonly tree: Tree<T>) {
    this.#nodes = [tree.root];
    tree.root._span = 1;
    this.changed(tree.root, 0);
  }

  get isStale(): boolean {
    return this.#changed.size > 0;
  }

  get length(): number {
    return this.#nodes.length - this.#hidden;
  }

  /** The width of the widest line. */
  get width(): number {
    const { root, showRoot, guideDepth } = this.tree;
    for (const node of this.#unmeasured.splice(0)) {
      if (node._span === 0 || node._countedWidth >= 0 || node === root) continue;
      node._countedWidth = this.#labelWidth(node) + (node._depth - this.#hidden) * guideDepth;
      this.#widths.set(node._countedWidth, (this.#widths.get(node._countedWidth) ?? 0) + 1);
    }
    return Math.max(showRoot ? this.#labelWidth(root) : 0, ...this.#widths.keys());
  }

  at(line: number): TreeNode<T> | undefined {
    return line < 0 ? undefined : this.#nodes[line + this.#hidden];
  }

  /** The line of a node, or -1 while it is hidden. */
  lineOf(node: TreeNode<T>): number {
    return node._span === 0 ? -1 : this.#placeOf(node) - this.#hidden;
  }

  /** Notes that the children that show of `node` have changed, from an index on. */
  changed(node: TreeNode<T>, from: number): void {
    if (node._span === 0) return;
    if (this.#changed.size < MOST_MENDED) this.#changed.set(node, Math.min(from, this.#changed.get(node) ?? from));
    else this.#changed.set(this.tree.root, 0);
  }

  /** Notes that a node's label may have another width. */
  resized(node: TreeNode<T>): void {
    node._width = -1;
    if (node._countedWidth < 0) return;
    this.#uncount(node);
    this.#unmeasured.push(node);
  }

  /** Brings the lines up to date with the changes noted. */
  mend(): void {
    const { root } = this.tree;
    const changes = this.#changed.get(root) === 0 ? [[root, 0] as const] : [...this.#changed];
    this.#changed.clear();
    for (const [node, from] of changes) if (node._span > 0) this.#relist(node, from);
    if (this.#unmeasured.length > 2 * this.#nodes.length) this.#unmeasured = [...this.#nodes];
  }

  get #hidden(): number {
    return this.tree.showRoot ? 0 : 1;
  }

  #labelWidth(node: TreeNode<T>): number {
    if (node._width < 0) node._width = this.tree.getLabelWidth(node);
    return node._width;
  }

  #placeOf(node: TreeNode<T>): number {
    while (this.#nodes[node._place] !== node) this.#nodes[this.#numbered]._place = this.#numbered++;
    return node._place;
  }

  #uncount(node: TreeNode<T>): void {
    const count = this.#widths.get(node._countedWidth) ?? 0;
    if (count > 1) this.#widths.set(node._countedWidth, count - 1);
    else this.#widths.delete(node._countedWidth);
    node._countedWidth = -1;
  }

  #relist(parent: TreeNode<T>, from: number): void {
    const isOpen = parent.isExpanded || (parent.isRoot && !this.tree.showRoot);
    const kept = isOpen ? parent.children[from - 1] : undefined;
    const start = kept ? this.#placeOf(kept) + kept._span : this.#placeOf(parent) + 1;
    const end = this.#placeOf(parent) + parent._span;
    for (let at = start; at < end; at++) {
      this.#uncount(this.#nodes[at]);
      this.#nodes[at]._span = 0;
    }
    const fresh = isOpen ? listFrom(parent.children.slice(from)) : [];
    for (const node of fresh) this.#unmeasured.push(node);
    if (fresh.length <= MOST_SPLICED) this.#nodes.splice(start, end - start, ...fresh);
    else this.#nodes = this.#nodes.slice(0, start).concat(fresh, this.#nodes.slice(end));
    this.#numbered = Math.min(this.#numbered, start);
    for (let above: TreeNode<T> | undefined = parent; above; above = above.parent)
      above._span += fresh.length - (end - start);
  }
}

/** Some siblings and all that shows below them. Each learns its span. It uses up `siblings`. */
function listFrom<T>(siblings: TreeNode<T>[]): TreeNode<T>[] {
  const lines: TreeNode<T>[] = [];
  const stack = siblings.reverse();
  for (let node = stack.pop(); node; node = stack.pop()) {
    node._span = 1;
    lines.push(node);
    if (node.isExpanded) for (let at = node.children.length - 1; at >= 0; at--) stack.push(node.children[at]);
  }
  for (let at = lines.length - 1; at >= 0; at--) {
    const { parent, _span: span, _depth: depth } = lines[at];
    if (parent && depth > lines[0]._depth) parent._span += span;
  }
  return lines;
}
