import type { Renderable, RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";
import { resolveStyle, type StyleSpec } from "./rich-style.ts";
import { asRenderable, type RenderableLike, withTextOptions } from "./text.ts";

const THIN = { fork: "├── ", end: "└── ", onward: "│   " };
const HEAVY = { fork: "┣━━ ", end: "┗━━ ", onward: "┃   " };
const GAP = "    ";
const NOT_BOLD = Style.from({ bold: false });

export interface RichTreeOptions {
  /** The style of its label, and of those below it. */
  readonly style?: StyleSpec;
  /** The style of the lines below it. Bold makes them heavy. */
  readonly guideStyle?: StyleSpec;
  /** False hides its children. Default true. */
  readonly expanded?: boolean;
  /** Shows only its children. It counts on the root alone. */
  readonly hideRoot?: boolean;
}

interface Visit {
  readonly node: RichTree;
  /** The guides before the label's first line, and before everything after that. */
  readonly first: Strip;
  readonly rest: Strip;
  readonly style: Style;
  readonly guideStyle: Style;
}

/**
 * A hierarchy drawn with guide lines. For one that the user can open and move through, use the `Tree` widget.
 *
 * @example
 * const tree = new RichTree("src");
 * tree.add("widgets").add("clock.ts");
 * yield new Static(tree);
 */
export class RichTree implements Renderable {
  readonly children: RichTree[] = [];
  label: RenderableLike;
  /** Whether its children are shown. */
  expanded: boolean;
  readonly #options: RichTreeOptions;

  constructor(label: RenderableLike, options: RichTreeOptions = {}) {
    this.label = label;
    this.expanded = options.expanded ?? true;
    this.#options = options;
  }

  /** Adds a child, and returns the child. */
  add(label: RenderableLike, options?: RichTreeOptions): RichTree {
    const child = new RichTree(label, options);
    this.children.push(child);
    return child;
  }

  measureWidth(context: RenderContext, available: number): number {
    let widest = 0;
    for (const { node, first } of this.#walk(context))
      widest = Math.max(widest, first.cellLength + asRenderable(node.label).measureWidth(context, available));
    return widest;
  }

  renderLines(outer: RenderContext, width: number): Strip[] {
    const context = withTextOptions(outer, { justify: "left" });
    return [...this.#walk(context)].flatMap(({ node, first, rest, style }) =>
      asRenderable(node.label)
        .renderLines(context, Math.max(1, width - first.cellLength))
        .map((line, y) => Strip.join([y === 0 ? first : rest, line.applyStyle(style)]).crop(0, width)),
    );
  }

  /** The nodes that show, top to bottom. */
  *#walk(context: RenderContext): Generator<Visit> {
    const visitOf = (node: RichTree, first: Strip, rest: Strip, parent?: Visit): Visit => ({
      node,
      first,
      rest,
      style: resolveStyle(context, parent?.style, node.#options.style),
      guideStyle: resolveStyle(context, parent?.guideStyle, node.#options.guideStyle),
    });
    const waiting = [visitOf(this, Strip.empty, Strip.empty)];
    for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
      const { node, rest, guideStyle } = visit;
      const isHidden = node === this && this.#options.hideRoot;
      if (!isHidden) yield visit;
      const glyphs = guideStyle.has("bold") ? HEAVY : THIN;
      const after = (guide: string): Strip =>
        isHidden ? rest : Strip.join([rest, Strip.of(guide, guideStyle.plus(NOT_BOLD))]);
      for (const [at, child] of (node.expanded ? node.children.toReversed() : []).entries()) {
        const [first, onward] = at === 0 ? [glyphs.end, GAP] : [glyphs.fork, glyphs.onward];
        waiting.push(visitOf(child, after(first), after(onward), visit));
      }
    }
  }
}
