import type { BindingSpec } from "../../app/binding.ts";
import type { RefreshOptions } from "../../app/dom-node.ts";
import type { Click, MouseEvent, MouseMove } from "../../app/events.ts";
import { ScrollView } from "../../app/scroll-view.ts";
import type { ScrollOptions } from "../../app/scrolling-node.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { clamp, Size } from "../../geometry/geometry.ts";
import { Region } from "../../geometry/region.ts";
import { keep } from "../../reactivity/cell.ts";
import { property } from "../../reactivity/property.ts";
import { Reactive } from "../../reactivity/reactive.ts";
import { cellLength } from "../../text/cells.ts";
import { Content, type ContentText } from "../../text/content.ts";
import { Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";
import { itemContent } from "../collection/item-text.ts";
import { clampIndex, pointerInWindow } from "../collection/navigation.ts";
import { TREE_BINDINGS, TREE_COMPONENTS, TREE_CSS } from "./tree-defaults.ts";
import { addJsonTo } from "./tree-json.ts";
import { listLines, TreePainter } from "./tree-lines.ts";
import { remember, TreeRestorer } from "./tree-memory.ts";
import * as messages from "./tree-messages.ts";
import { TreeNode, type TreeNodeOptions } from "./tree-node.ts";

export interface TreeOptions<T = unknown> extends WidgetOptions {
  /** The root's data. */
  readonly data?: T;
  /** False starts with the root's children. Default true. */
  readonly showRoot?: boolean;
  /** Whether lines join the nodes. Default true. */
  readonly showGuides?: boolean;
  /** The indent of each level, from 2 to 10. Default 4. */
  readonly guideDepth?: number;
  /** Whether selecting a node also expands or collapses it. Default true. */
  readonly autoExpand?: boolean;
  /** Keeps the cursor in the middle while scrolling. Default false. */
  readonly centerScroll?: boolean;
  /** False shows labels as they are, without reading `[b]` and the like. Default true. */
  readonly markup?: boolean;
}

/** No node of the tree has the id that was asked for. */
export class UnknownNodeID extends Error {
  override name = "UnknownNodeID";
}

const checkGuideDepth = (depth: number): number => clamp(Math.trunc(depth) || 0, 2, 10);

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
  readonly #nodes = new Map<number, TreeNode<T>>();
  readonly #painter: TreePainter<T> = new TreePainter(this);
  readonly #restorer = new TreeRestorer<T>((node) => this.#restoreCursor(node));
  readonly #cursorLine = new Reactive(this, -1, { name: "cursorLine", transient: true, repaint: false }, "property");
  #cursorNode: TreeNode<T> | undefined;
  #hoverNode: TreeNode<T> | undefined;
  #lines: readonly TreeNode<T>[] | undefined;
  #size: Size | undefined;
  #nextId: number = 1;

  constructor(label: ContentText = "", options: TreeOptions<T> = {}) {
    super(options);
    this.markup = options.markup ?? true;
    const watch = (): void => this.#linesChanged();
    property(this, "showRoot", options.showRoot ?? true, { watch });
    property(this, "showGuides", options.showGuides ?? true);
    property(this, "guideDepth", checkGuideDepth(options.guideDepth ?? 4), { validate: checkGuideDepth, watch });
    property(this, "autoExpand", options.autoExpand ?? true);
    property(this, "centerScroll", options.centerScroll ?? false);
    property(this, "hoverLine", -1, {
      transient: true,
      repaint: false,
      watch: (line) => this.#hover(this._lines[line]),
    });
    this.root = new TreeNode(this, undefined, 0, itemContent(label, this.markup).lines[0], { data: options.data });
    this.#nodes.set(0, this.root);
    keep(
      this,
      "nodes",
      () => remember(this.root, this.#cursorNode) ?? {},
      (kept) => this.#restorer.restore(this.root, kept),
    );
  }

  /** The line of the cursor, or -1 while there is none. */
  get cursorLine(): number {
    this._lines;
    return this.#cursorLine.value;
  }

  set cursorLine(line: number) {
    this.#restorer.cancel();
    this.#setCursor(this._lines[clampIndex(line, this._lines.length) ?? -1]);
  }

  /** The node under the cursor. */
  get cursorNode(): TreeNode<T> | undefined {
    return this._lines[this.cursorLine];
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
    return this._lines[line];
  }

  /** The node with this id; throws when there is none. */
  getNodeById(id: number): TreeNode<T> {
    const node = this.#nodes.get(id);
    if (node) return node;
    throw new UnknownNodeID(`${this} has no node with the id ${id}. Use the id of a node that has not been removed.`);
  }

  /** Puts the cursor on a node and shows it, expanding its ancestors if need be. Without a node, removes the cursor. */
  moveCursor(node: TreeNode<T> | null | undefined, options?: ScrollOptions): void {
    if (node && this.#nodes.get(node.id) !== node)
      throw new UnknownNodeID(`${node} is not in ${this}. Use one of its own nodes that has not been removed.`);
    if (node?.line === -1) for (let above = node.parent; above; above = above.parent) above.expand();
    if (node) this.#goTo(node.line, options);
    else this.unselect();
  }

  /** Like `moveCursor`, given a line. */
  moveCursorToLine(line: number, options?: ScrollOptions): void {
    const node = this._lines[line];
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
    this.#setCursor(undefined);
  }

  /** Scrolls so that a line shows. */
  scrollToLine(line: number, options: ScrollOptions = {}): void {
    this._whenLaidOut(() => {
      if (!this._lines[line] || !this._layout.placement) return;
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
    const node = this._lines[y + this.scrollY];
    if (!node) return Strip.empty;
    const right = this.scrollX + this._layout.windowSize.width;
    return this.#painter.line(node, this.#cursorNode, this.#hoverNode, right).crop(this.scrollX, right);
  }

  /** @internal The nodes that show. */
  get _lines(): readonly TreeNode<T>[] {
    if (this.#lines) return this.#lines;
    this.#lines = listLines(this.root, this.showRoot);
    // The pointer's mark stays on its node, but for the root's, which would cover all the new lines.
    if (this.#hoverNode?.isRoot || this.#hoverNode?.line === -1) this.#hoverNode = undefined;
    // The cursor follows its node or, if that no longer shows, stays on its line.
    const node = this.#cursorNode;
    if (node) this.#setCursor(node.line >= 0 ? node : this.#lines[Math.min(this.#cursorLine.peek(), this.lastLine)]);
    return this.#lines;
  }

  /** @internal */
  _measureLines(): Size {
    this.#size ??= new Size(
      this._lines.reduce((widest, node) => Math.max(widest, this.#painter.widthOf(node)), 0),
      this._lines.length,
    );
    return this.#size;
  }

  /** @internal */
  _iconOf(node: TreeNode<T>): string {
    const { iconNode, iconNodeExpanded } = this.constructor as typeof Tree;
    return node.allowExpand ? (node.isExpanded ? iconNodeExpanded : iconNode) : "";
  }

  /** @internal */
  _createNode(parent: TreeNode<T>, label: ContentText, options: TreeNodeOptions<T>): TreeNode<T> {
    const node = new TreeNode(this, parent, this.#nextId++, this.processLabel(label), options);
    if (this.#nodes.has(parent.id)) this.#nodes.set(node.id, node);
    return node;
  }

  /** @internal */
  _added(node: TreeNode<T>): void {
    this.#linesChanged();
    this.#restorer.added(node);
  }

  /** @internal */
  _removed(nodes: readonly TreeNode<T>[]): void {
    const gone = [...nodes];
    for (const node of gone) {
      this.#nodes.delete(node.id);
      for (const child of node.children) gone.push(child);
    }
    this.#linesChanged();
  }

  /** @internal */
  _toggled(node: TreeNode<T>): void {
    this.#linesChanged();
    this.postMessage(node.isExpanded ? new messages.NodeExpanded(node) : new messages.NodeCollapsed(node));
  }

  /** @internal */
  _labelChanged(node: TreeNode<T>): void {
    const wasWidest = this.#size && node._width >= 0 && this.#painter.widthOf(node) === this.#size.width;
    const old = node._width;
    node._width = -1;
    this.refresh();
    if (!this.#size || node.line < 0) return;
    if (this.#painter.widthOf(node) <= this.#size.width && (!wasWidest || node._width === old)) return;
    this.#size = undefined;
    this._relayout();
  }

  /** @internal Runs `rebuild`, and then expands the same nodes as before and puts the cursor back. */
  _rebuild(node: TreeNode<T>, rebuild: () => void): void {
    const kept = remember(node, this.cursorNode);
    rebuild();
    this.#restorer.restore(node, kept);
    this.#restorer.cancel();
  }

  /** @internal */
  _onMount(): void {
    if (!this.#cursorNode && this.showRoot) this.#setCursor(this._lines[0]);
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
    return spot && this._lines[spot.y + this.scrollY];
  }

  #goTo(line: number, options?: ScrollOptions): void {
    this.cursorLine = line;
    this.scrollToLine(this.cursorLine, options);
  }

  #goToNode(node: TreeNode<T> | undefined): void {
    if (node && node.line >= 0) this.#goTo(node.line);
  }

  #restoreCursor(node: TreeNode<T>): void {
    this.#cursorNode = node;
    this.#linesChanged();
    this.callLater(() => this.scrollToNode(node));
  }

  #setCursor(node: TreeNode<T> | undefined): void {
    const old = this.#cursorNode;
    const line = node?.line ?? -1;
    const isNews = line !== this.#cursorLine.peek() || (old && !this.#nodes.has(old.id));
    this.#cursorNode = node;
    this.#cursorLine.value = line;
    this.#repaint(old, node);
    if (node && isNews) this.postMessage(new messages.NodeHighlighted(node));
  }

  #hover(node: TreeNode<T> | undefined): void {
    this.#repaint(this.#hoverNode, node);
    this.#hoverNode = node;
  }

  #repaint(...nodes: (TreeNode<T> | undefined)[]): void {
    for (const node of nodes) if (node) this.refreshLines(node._line, Math.max(0, node._endLine - node._line));
  }

  #linesChanged(): void {
    if (!this.#lines) return;
    this.#lines = this.#size = undefined;
    this.refresh({ layout: true });
  }
}

export declare namespace Tree {
  type NodeCollapsed<T = unknown> = messages.NodeCollapsed<T>;
  type NodeExpanded<T = unknown> = messages.NodeExpanded<T>;
  type NodeHighlighted<T = unknown> = messages.NodeHighlighted<T>;
  type NodeSelected<T = unknown> = messages.NodeSelected<T>;
}
