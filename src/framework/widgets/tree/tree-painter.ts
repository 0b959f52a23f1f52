import { Segment, Strip } from "../../text/strip.ts";
import type { Style } from "../../text/style.ts";
import { partStyle } from "../collection/part-style.ts";
import { RenderCache } from "../collection/render-cache.ts";
import type { Tree } from "./tree.ts";
import type { TreeNode } from "./tree-node.ts";

/** The glyphs of a guide: running past, branching, ending, and reaching sideways. */
const THIN_GUIDES = "│├└─";
const BOLD_GUIDES = "┃┣┗━";
const NO_GUIDES = "    ";
const DEPTH_RANGE = 2 ** 24;

/** The depth of `above` if `node` is it or lies below it, else -1. */
function depthIfOver<T>(above: TreeNode<T> | undefined, node: TreeNode<T>): number {
  let step: TreeNode<T> | undefined = node;
  while (above && step && step._depth > above._depth) step = step.parent;
  return above && step === above ? above._depth : -1;
}

/** Draws the lines of a tree, and remembers those in view. */
export class TreePainter<T> {
  readonly #drawn = new RenderCache<TreeNode<T>, Strip>();

  constructor(private readonly tree: Tree<T>) {}

  forget(): void {
    this.#drawn.clear();
  }

  /** A node's line. The pointer's mark reaches as far as `width`. */
  line(node: TreeNode<T>, cursor: TreeNode<T> | undefined, hovered: TreeNode<T> | undefined, width: number): Strip {
    const cursorDepth = node === cursor || this.tree.hasFocus ? depthIfOver(cursor, node) : -1;
    const hoverDepth = depthIfOver(hovered, node);
    const state = cursorDepth * DEPTH_RANGE + hoverDepth;
    this.#drawn.check(this.tree.styleVersion, width);
    return (
      this.#drawn.get(node, state) ?? this.#drawn.set(node, state, this.#draw(node, cursorDepth, hoverDepth, width))
    );
  }

  #draw(node: TreeNode<T>, cursorDepth: number, hoverDepth: number, width: number): Strip {
    const { tree } = this;
    const ground = hoverDepth >= 0 ? partStyle(tree, "tree--highlight-line") : partStyle(tree);
    const guides: Segment[] = [];
    const topDepth = tree.showRoot ? 0 : 1;
    for (let step = node; step._depth > topDepth; step = step.parent as TreeNode<T>) {
      const isUnder = (depth: number): boolean => depth >= 0 && depth < step._depth;
      const part = isUnder(cursorDepth)
        ? "tree--guides-selected"
        : isUnder(hoverDepth)
          ? "tree--guides-hover"
          : undefined;
      guides.push(this.#guide(step, step === node, part, ground));
    }
    let style = tree.getComponentPartialStyle("tree--label");
    if (hoverDepth === node._depth) style = style.plus(tree.getComponentPartialStyle("tree--highlight"));
    if (cursorDepth === node._depth) style = style.plus(partStyle(tree, "tree--cursor"));
    const label = tree.renderLabel(node, ground, style).toStrip(tree.renderContext.variables).applyStyle(ground);
    const line = Strip.join([new Strip(guides.reverse()), label]);
    return hoverDepth < 0 ? line : line.pad(0, width - line.cellLength, ground);
  }

  #guide(step: TreeNode<T>, isOwn: boolean, part: string | undefined, ground: Style): Segment {
    const { tree } = this;
    const base = tree.getComponentPartialStyle("tree--guides");
    const style = part ? base.plus(tree.getComponentPartialStyle(part)) : base;
    const isHidden = !tree.showGuides || tree.getComponentStyles(part ?? "tree--guides").color?.a === 0;
    const [past, branch, end, sideways] = isHidden ? NO_GUIDES : style.has("bold") ? BOLD_GUIDES : THIN_GUIDES;
    const text = isOwn ? (step.isLast ? end : branch) + sideways.repeat(tree.guideDepth - 2) : step.isLast ? "" : past;
    return new Segment(text.padEnd(tree.guideDepth), ground.plus(style));
  }
}
