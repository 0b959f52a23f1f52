import type { BindingSpec } from "../../app/binding.ts";
import type { RefreshOptions } from "../../app/dom-node.ts";
import type { Click, MouseEvent, MouseMove } from "../../app/events.ts";
import { ScrollView } from "../../app/scroll-view.ts";
import type { ScrollOptions } from "../../app/scrolling-node.ts";
import { Size } from "../../geometry/geometry.ts";
import { Region } from "../../geometry/region.ts";
import { property } from "../../reactivity/property.ts";
import { checkMainValue, checkOptions } from "../../renderables/check-arguments.ts";
import { cellLength } from "../../text/cells.ts";
import { Content, type ContentText } from "../../text/content.ts";
import { Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";
import { itemContent } from "../collection/item-text.ts";
import { clampIndex, pointerInWindow } from "../collection/navigation.ts";
import { TreeCursor } from "./tree-cursor.ts";
import { TREE_BINDINGS, TREE_COMPONENTS, TREE_CSS } from "./tree-defaults.ts";
import { addJsonTo } from "./tree-json.ts";
import { TreeLines } from "./tree-lines.ts";
import { remember } from "./tree-memory.ts";
import * as messages from "./tree-messages.ts";
import { TreeNode, type TreeNodeOptions } from "./tree-node.ts";
import { checkGuideDepth, type TreeOptions } from "./tree-options.ts";
import { TreePainter } from "./tree-painter.ts";

export type { TreeOptions };

/** No node of the tree has the id that was asked for. */
export class UnknownNodeID extends Error {
  override name = "UnknownNodeID";
}

/**
 * Nodes that expand and collapse. Add them below `root`, or lazily when `Tree.NodeExpanded` arrives. Only the lines
 * in view are drawn, so the tree may be very large.
 *
 * @example
 * const tree = new Tree("Planets");
 * tree.root.expand().add("Mars", { expand: true }).addLeaf("Phobos");
 * yield tree;
 */
export class Tree<T = unknown> extends ScrollView {
  static readonly NodeCollapsed: typeof messages.NodeCollapsed = messages.NodeCollapsed;
  static readonly NodeExpanded: typeof messages.NodeExpanded = messages.NodeExpanded;
  static readonly NodeHighlighted: typeof messages.NodeHighlighted = messages.NodeHighlighted;
  static readonly NodeSelected: typeof messages.NodeSelected = messages.NodeSelected;
  /** What stands before a collapsed node. */
  static iconNode: string = "▶ ";
  /** What stands before an expanded node. */
  static iconNodeExpanded: string = "▼ ";
  /** In `renderLabel`, text in this style expands or collapses the node when clicked. */
  static readonly toggleStyle: Style = Style.from({ meta: { toggle: true } });
  static override defaultCss: string = TREE_CSS;
  static override bindings: readonly BindingSpec[] = TREE_BINDINGS;
  static override componentClasses: Readonly<Record<string, string>> = TREE_COMPONENTS;
  /** Whether the root has a line of its own. */
  declare showRoot: boolean;
  /** Whether lines join the nodes. */
  declare showGuides: boolean;
  /** The indent of each level. */
  declare guideDepth: number;
  /** Whether selecting a node also expands or collapses it. */
  declare autoExpand: boolean;
  /** Whether the cursor stays in the middle while scrolling. */
  declare centerScroll: boolean;
  /** The line under the pointer, or -1. */
  declare hoverLine: number;
  /** The node that holds all others. */
  readonly root: TreeNode<T>;
  /** By id. Removed nodes leave holes. */
  readonly #nodes: (TreeNode<T> | undefined)[];
  readonly #painter: TreePainter<T> = new TreePainter(this);
  readonly #lines: TreeLines<T>;
  readonly #cursor: TreeCursor<T>;
  #size: Size | undefined;

  constructor(label: ContentText = "", options: TreeOptions<T> = {}) {
    super(checkOptions(options, 'new Tree("Root", { data })'));
    checkMainValue(label, 'new Tree("Root", { id: "tree" })');
    this.markup = options.markup ?? true;
    const watch = (): void => this._linesChanged(this.root, 0);
    property(this, "showRoot", options.showRoot ?? true, { watch });
    property(this, "showGuides", options.showGuides ?? true);
    property(this, "guideDepth", checkGuideDepth(options.guideDepth ?? 4), { validate: checkGuideDepth, watch });
    property(this, "autoExpand", options.autoExpand ?? true);
    property(this, "centerScroll", options.centerScroll ?? false);
    property(this, "hoverLine", -1, {
      transient: true,
      repaint: false,
      watch: (line) => this.#cursor.hover(this._lines.at(line)),
    });
    this.root = new TreeNode(this, undefined, 0, itemContent(label, this.markup).lines[0], { data: options.data });
    this.#nodes = [this.root];
    this.#lines = new TreeLines(this);
    this.#cursor = new TreeCursor(this);
  }

  /** The line of the cursor, or -1 while there is none. */
  get cursorLine(): number {
    this._lines;
    return this.#cursor.line.value;
  }

  set cursorLine(line: number) {
    this.#cursor.restorer.cancel();
    this.#cursor.moveTo(this._lines.at(clampIndex(line, this._lines.length) ?? -1));
  }

  /** The node under the cursor. */
  get cursorNode(): TreeNode<T> | undefined {
    return this._lines.at(this.cursorLine);
  }

  /** The index of the last line that shows a node. */
  get lastLine(): number {
    return this._lines.length - 1;
  }

  /** The size of all its lines together. */
  override get virtualSize(): Size {
    return this._measureLines();
  }

  /** Adds nodes that show JSON-like data, below `node` or the root. */
  addJson(data: unknown, node: TreeNode<T> = this.root): void {
    addJsonTo(node, data);
  }

  /** Removes all nodes but the root. */
  clear(): this {
    this.root.removeChildren();
    return this;
  }

  /** Removes all nodes but the root, and gives that a new label and new data. */
  reset(label: ContentText, data?: T): this {
    this.root.data = data;
    this.root.label = label;
    return this.clear();
  }

  /** The node on a line, counted from the top of the whole tree. */
  getNodeAtLine(line: number): TreeNode<T> | undefined {
    return this._lines.at(line);
  }

  /** The node with this id; throws when there is none. */
  getNodeById(id: number): TreeNode<T> {
    const node = this.#nodes[id];
    if (node) return node;
    throw new UnknownNodeID(`${this} has no node with the id ${id}. Use the id of a node that has not been removed.`);
  }

  /** Puts the cursor on a node and shows it, expanding its ancestors if need be. Without a node, removes the cursor. */
  moveCursor(node: TreeNode<T> | null | undefined, options?: ScrollOptions): void {
    if (node && !this._holds(node))
      throw new UnknownNodeID(`${node} is not in ${this}. Use one of its own nodes that has not been removed.`);
    if (node?.line === -1) for (let above = node.parent; above; above = above.parent) above.expand();
    if (node) this.#goTo(node.line, options);
    else this.unselect();
  }

  /** Like `moveCursor`, given a line. */
  moveCursorToLine(line: number, options?: ScrollOptions): void {
    const node = this._lines.at(line);
    if (!node) throw new RangeError(`${this} has no line ${line}. Use 0 to lastLine, which is ${this.lastLine}.`);
    this.moveCursor(node, options);
  }

  /** Moves the cursor to a node and selects it, as a click would. */
  selectNode(node: TreeNode<T> | null | undefined): void {
    this.moveCursor(node);
    if (node) this.postMessage(new messages.NodeSelected(node));
  }

  /** Removes the cursor. */
  unselect(): void {
    this.#cursor.moveTo(undefined);
  }

  /** Scrolls so that a line shows. */
  scrollToLine(line: number, options: ScrollOptions = {}): void {
    this._whenLaidOut(() => {
      if (!this._lines.at(line) || !this._layout.placement) return;
      const region = new Region(this.scrollX, line, this._layout.windowSize.width, 1);
      this.scrollToRegion(region, { force: true, center: this.centerScroll, ...options });
    });
  }

  /** Scrolls so that a node shows. */
  scrollToNode(node: TreeNode<T>, options?: ScrollOptions): void {
    this._whenLaidOut(() => this.scrollToLine(node.line, options));
  }

  /** Turns what a node was given as its label into one line of content. */
  processLabel(label: ContentText): Content {
    return itemContent(label, this.markup).lines[0];
  }

  /** Override to change how nodes look. `baseStyle` is the line's; `style` belongs over the label and shows the cursor. */
  renderLabel(node: TreeNode<T>, baseStyle: Style, style: Style): Content {
    return Content.assemble([this._iconOf(node), baseStyle.plus(Tree.toggleStyle)], node.label.stylize(style));
  }

  /** The width of what `renderLabel` gives. */
  getLabelWidth(node: TreeNode<T>): number {
    if (this.renderLabel === Tree.prototype.renderLabel) return cellLength(this._iconOf(node)) + node.label.cellLength;
    return this.renderLabel(node, Style.none, Style.none).cellLength;
  }

  actionCursorUp(): void {
    this.#goTo(this.cursorLine < 0 ? this.lastLine : this.cursorLine - 1);
  }

  actionCursorDown(): void {
    this.#goTo(this.cursorLine + 1);
  }

  override actionPageUp(): void {
    this.#goTo((this.cursorLine < 0 ? this.lastLine : this.cursorLine) - this.#pageLines);
  }

  override actionPageDown(): void {
    this.#goTo(Math.max(0, this.cursorLine) + this.#pageLines);
  }

  override actionScrollHome(): void {
    this.#goTo(0);
  }

  override actionScrollEnd(): void {
    this.#goTo(this.lastLine);
  }

  actionCursorParent(): void {
    this.#goToNode(this.cursorNode?.parent);
  }

  actionCursorParentNextSibling(): void {
    this.#goToNode(this.cursorNode?.parent?.nextSibling);
  }

  actionCursorPreviousSibling(): void {
    this.#goToNode(this.cursorNode?.previousSibling ?? this.cursorNode?.parent);
  }

  actionCursorNextSibling(): void {
    this.#goToNode(this.cursorNode?.nextSibling ?? this.cursorNode?.parent?.nextSibling);
  }

  actionSelectCursor(): void {
    if (this.cursorNode) this.postMessage(new messages.NodeSelected(this.cursorNode));
  }

  actionToggleNode(): void {
    if (this.cursorNode?.allowExpand) this.cursorNode.toggle();
  }

  /** Expands the cursor's node and its siblings if all are collapsed, and else collapses them. */
  actionToggleExpandAll(): void {
    const nodes = this.cursorNode?.siblings.filter((node) => node.allowExpand) ?? [];
    const open = nodes.filter((node) => node.isExpanded);
    for (const node of open.length > 0 ? open : nodes) node.toggle();
  }

  override refresh(options?: RefreshOptions): this {
    this.#painter.forget();
    return super.refresh(options);
  }

  override renderLine(y: number): Strip {
    const node = this._lines.at(y + this.scrollY);
    if (!node) return Strip.empty;
    const right = this.scrollX + this._layout.windowSize.width;
    return this.#painter.line(node, this.#cursor.node, this.#cursor.hovered, right).crop(this.scrollX, right);
  }

  /** @internal The nodes that show. */
  get _lines(): TreeLines<T> {
    if (this.#lines.isStale) {
      this.#lines.mend();
      this.#cursor.follow();
    }
    return this.#lines;
  }

  /** @internal */
  _measureLines(): Size {
    this.#size ??= new Size(this._lines.width, this._lines.length);
    return this.#size;
  }

  /** @internal */
  _iconOf(node: TreeNode<T>): string {
    const { iconNode, iconNodeExpanded } = this.constructor as typeof Tree;
    return node.allowExpand ? (node.isExpanded ? iconNodeExpanded : iconNode) : "";
  }

  /** @internal Whether a node is one of its own, and has not been removed. */
  _holds(node: TreeNode<T>): boolean {
    return this.#nodes[node.id] === node;
  }

  /** @internal */
  _createNode(parent: TreeNode<T>, label: ContentText, options: TreeNodeOptions<T>): TreeNode<T> {
    const canWait =
      typeof label === "string" && !label.includes("[") && this.processLabel === Tree.prototype.processLabel;
    const node = new TreeNode(this, parent, this.#nodes.length, canWait ? label : this.processLabel(label), options);
    this.#nodes.push(this._holds(parent) ? node : undefined);
    return node;
  }

  /** @internal */
  _added(node: TreeNode<T>, index: number): void {
    this._linesChanged(node.parent as TreeNode<T>, index);
    this.#cursor.restorer.added(node);
  }

  /** @internal */
  _removed(parent: TreeNode<T>, index: number, nodes: readonly TreeNode<T>[]): void {
    const gone = [...nodes];
    for (const node of gone) {
      delete this.#nodes[node.id];
      for (const child of node.children) gone.push(child);
    }
    this._linesChanged(parent, index);
  }

  /** @internal */
  _toggled(node: TreeNode<T>): void {
    this.#lines.resized(node);
    this._linesChanged(node, 0);
    this.postMessage(node.isExpanded ? new messages.NodeExpanded(node) : new messages.NodeCollapsed(node));
  }

  /** @internal Notes that the children of a node have changed, from an index on. */
  _linesChanged(node: TreeNode<T>, from: number): void {
    const wasStale = this.#lines.isStale;
    this.#lines.changed(node, from);
    if (wasStale || !this.#lines.isStale) return;
    this.#size = undefined;
    this.refresh({ layout: true });
  }

  /** @internal */
  _labelChanged(node: TreeNode<T>): void {
    this.#lines.resized(node);
    this.refresh();
    if (!this.#size || this.#size.width === this._lines.width) return;
    this.#size = undefined;
    this._relayout();
  }

  /** @internal Runs `rebuild`, and then expands the same nodes as before and puts the cursor back. */
  _rebuild(node: TreeNode<T>, rebuild: () => void): void {
    const kept = remember(node, this.cursorNode);
    rebuild();
    this.#cursor.restorer.restore(node, kept);
    this.#cursor.restorer.cancel();
  }

  /** @internal */
  _onMount(): void {
    if (!this.#cursor.node && this.showRoot) this.#cursor.moveTo(this._lines.at(0));
  }

  /** @internal */
  _onTreeNodeSelected({ node }: messages.NodeSelected<T>): void {
    if (this.autoExpand && node.allowExpand) node.toggle();
  }

  /** @internal */
  _onClick(event: Click): void {
    const node = this.#nodeUnder(event);
    if (!node) return;
    if (event.style.meta?.toggle && node.allowExpand) node.toggle();
    else {
      this.cursorLine = node.line;
      this.actionSelectCursor();
    }
  }

  /** @internal */
  _onMouseMove(event: MouseMove): void {
    this.hoverLine = this.#nodeUnder(event)?.line ?? -1;
  }

  /** @internal */
  _onLeave(): void {
    this.hoverLine = -1;
  }

  get #pageLines(): number {
    return Math.max(1, this._laidOutState.windowSize.height - 1);
  }

  #nodeUnder(event: MouseEvent): TreeNode<T> | undefined {
    const spot = pointerInWindow(this, event);
    return spot && this._lines.at(spot.y + this.scrollY);
  }

  #goTo(line: number, options?: ScrollOptions): void {
    this.cursorLine = line;
    this.scrollToLine(this.cursorLine, options);
  }

  #goToNode(node: TreeNode<T> | undefined): void {
    if (node && node.line >= 0) this.#goTo(node.line);
  }
}

export declare namespace Tree {
  type NodeCollapsed<T = unknown> = messages.NodeCollapsed<T>;
  type NodeExpanded<T = unknown> = messages.NodeExpanded<T>;
  type NodeHighlighted<T = unknown> = messages.NodeHighlighted<T>;
  type NodeSelected<T = unknown> = messages.NodeSelected<T>;
}
