import { isPlainObject } from "../../reactivity/equal.ts";
import type { Content, ContentText } from "../../text/content.ts";
import type { Tree } from "./tree.ts";

export interface TreeLeafOptions<T = unknown> {
  /** Any value of your own. */
  readonly data?: T;
  /** Puts it before a child, given itself or its index. */
  readonly before?: number | TreeNode<T>;
  /** Puts it after a child, given itself or its index. */
  readonly after?: number | TreeNode<T>;
}

export interface TreeNodeOptions<T = unknown> extends TreeLeafOptions<T> {
  /** Whether it is expanded at first. Default false. */
  readonly expand?: boolean;
  /** Whether the user can expand it, even while it has no children. Default true. */
  readonly allowExpand?: boolean;
}

/** A node was to be added at a place that does not exist. */
export class AddNodeError extends Error {
  override name = "AddNodeError";
}

/** The root of a tree cannot be removed. */
export class RemoveRootError extends Error {
  override name = "RemoveRootError";
}

const NO_CHILDREN: readonly never[] = [];
const LEAF = { allowExpand: false };
const OPTION_NAMES: ReadonlySet<string> = new Set(["data", "before", "after", "expand", "allowExpand"]);

function checkOptions(options: unknown): void {
  if (isPlainObject(options) && Object.keys(options).every((name) => OPTION_NAMES.has(name))) return;
  throw new AddNodeError(
    `A node's options are ${[...OPTION_NAMES].join(", ")}. Pass a value of your own as add(label, { data: value }).`,
  );
}

/** A node of a `Tree`. Get one from `tree.root`, `add` or `addLeaf`. */
export class TreeNode<T = unknown> {
  /** Any value of your own. */
  data: T | undefined;
  /** @internal Its place in the tree's lines when it was last counted. */
  _place: number = 0;
  /** @internal The lines of it and its descendants; 0 while it is hidden. */
  _span: number = 0;
  /** @internal The width of its line as the tree has counted it, or -1. */
  _countedWidth: number = -1;
  /** @internal The width of its label, or -1 until that is measured. */
  _width: number = -1;
  /** @internal */
  readonly _depth: number;
  /** @internal */
  readonly _wasExpandedAtFirst: boolean;
  /** Made on first use, as is the label's content: most nodes of a large tree are leaves that never show. */
  #children: TreeNode<T>[] | undefined;
  #label: Content | string;
  #isExpanded: boolean;
  #allowExpand: boolean;

  /** @internal */
  constructor(
    readonly tree: Tree<T>,
    readonly parent: TreeNode<T> | undefined,
    /** Unique in its tree; see `getNodeById`. */
    readonly id: number,
    label: Content | string,
    { data, expand = false, allowExpand = true }: TreeNodeOptions<T>,
  ) {
    this.data = data;
    this._depth = parent ? parent._depth + 1 : 0;
    this._wasExpandedAtFirst = this.#isExpanded = expand;
    this.#label = label;
    this.#allowExpand = allowExpand;
  }

  /** Its text. Assign markup or content to change it. */
  get label(): Content {
    if (typeof this.#label === "string") this.#label = this.tree.processLabel(this.#label);
    return this.#label;
  }

  set label(label: ContentText) {
    this.#label = this.tree.processLabel(label);
    this.refresh();
  }

  /** Whether the user can expand it. */
  get allowExpand(): boolean {
    return this.#allowExpand;
  }

  set allowExpand(allowExpand: boolean) {
    this.#allowExpand = allowExpand;
    this.refresh();
  }

  get children(): readonly TreeNode<T>[] {
    return this.#children ?? NO_CHILDREN;
  }

  /** Its parent's children, itself included. */
  get siblings(): readonly TreeNode<T>[] {
    return this.parent?.children ?? [this];
  }

  get nextSibling(): TreeNode<T> | undefined {
    return this.siblings[this.siblings.indexOf(this) + 1];
  }

  get previousSibling(): TreeNode<T> | undefined {
    return this.siblings[this.siblings.indexOf(this) - 1];
  }

  get isExpanded(): boolean {
    return this.#isExpanded;
  }

  get isCollapsed(): boolean {
    return !this.#isExpanded;
  }

  get isRoot(): boolean {
    return this === this.tree.root;
  }

  /** Whether no sibling follows it. */
  get isLast(): boolean {
    return this.siblings.at(-1) === this;
  }

  /** The line that shows it, or -1 while it is hidden. */
  get line(): number {
    return this.tree._lines.lineOf(this);
  }

  setLabel(label: ContentText): void {
    this.label = label;
  }

  /** Adds a child that can be expanded, and returns it. */
  add(label: ContentText, options?: TreeNodeOptions<T>): TreeNode<T> {
    if (options !== undefined) checkOptions(options);
    return this.#add(label, options ?? {});
  }

  /** Adds a child that cannot be expanded, and returns it. */
  addLeaf(label: ContentText, options?: TreeLeafOptions<T>): TreeNode<T> {
    if (options !== undefined) checkOptions(options);
    return this.#add(label, options ? { ...options, ...LEAF } : LEAF);
  }

  expand(): this {
    return this.#setExpanded(true);
  }

  collapse(): this {
    return this.#setExpanded(false);
  }

  toggle(): this {
    return this.#setExpanded(!this.#isExpanded);
  }

  /** Expands it and everything below it. */
  expandAll(): this {
    return this.#setAllExpanded(true);
  }

  /** Collapses it and everything below it. */
  collapseAll(): this {
    return this.#setAllExpanded(false);
  }

  toggleAll(): this {
    return this.#setAllExpanded(!this.#isExpanded);
  }

  /** Takes it, with everything below it, out of the tree. */
  remove(): void {
    if (!this.parent) throw new RemoveRootError("The root cannot be removed. Use tree.clear() or tree.reset(label).");
    const siblings = this.parent.#children ?? [];
    const index = siblings.indexOf(this);
    if (index >= 0) this.tree._removed(this.parent, index, siblings.splice(index, 1));
  }

  removeChildren(): void {
    const removed = this.children;
    this.#children = undefined;
    this.tree._removed(this, 0, removed);
  }

  /** Draws it again, for a `renderLabel` that depends on its data. */
  refresh(): void {
    this.tree._labelChanged(this);
  }

  toString(): string {
    return `TreeNode("${this.label}")`;
  }

  #add(label: ContentText, options: TreeNodeOptions<T>): TreeNode<T> {
    const index = Math.min(this.#placeFor(options), this.children.length);
    const child = this.tree._createNode(this, label, options);
    if (!this.#children) this.#children = [child];
    else if (index === this.#children.length) this.#children.push(child);
    else this.#children.splice(index, 0, child);
    this.tree._added(child, index);
    return child;
  }

  #setExpanded(expanded: boolean): this {
    if (expanded === this.#isExpanded) return this;
    this.#isExpanded = expanded;
    this.tree._toggled(this);
    return this;
  }

  #setAllExpanded(expanded: boolean): this {
    const nodes: TreeNode<T>[] = [this];
    for (const node of nodes) {
      if (node.#allowExpand || node.children.length > 0) node.#setExpanded(expanded);
      for (const child of node.children) nodes.push(child);
    }
    return this;
  }

  #placeFor({ before, after }: TreeLeafOptions<T>): number {
    if (before !== undefined && after !== undefined)
      throw new AddNodeError('Give either "before" or "after", not both.');
    const spot = before ?? after;
    const shift = before === undefined ? 1 : 0;
    if (spot === undefined) return this.children.length;
    if (typeof spot === "number") return Math.max(0, (spot < 0 ? spot + this.children.length : spot) + shift);
    const index = this.children.indexOf(spot);
    if (index >= 0) return index + shift;
    throw new AddNodeError(`${spot} is no child of ${this}. Call add() on that node's parent.`);
  }
}
