import type { AnimationOptions, Animator } from "../animation/animator.ts";
import type { FileSystem } from "../host/file-system.ts";
import { Ink } from "../paint/ink.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import type { CustomProperties } from "../tcss/declaration.ts";
import { Stylesheet } from "../tcss/stylesheet.ts";
import type { RenderContext } from "../text/renderable.ts";
import type { Theme } from "../theme/theme.ts";
import type { DomNode } from "./dom-node.ts";
import { Phase } from "./message-pump.ts";
import { STRUCTURAL } from "./pseudo-classes.ts";
import { StyleAnimations } from "./style-animations.ts";
import { StyleSources } from "./style-sources.ts";
import type { Widget } from "./widget.ts";

const NO_CUSTOM: CustomProperties = new Map();
// `display` can depend on `:odd` and the like, which depend on `display`.
const MOST_PASSES = 4;

/** Keeps the nodes' styles up to date, restyling only those that a change can reach. */
export class Styler {
  readonly sheet: Stylesheet;
  rootInk: Ink;
  readonly #root: DomNode;
  readonly #sources: StyleSources;
  readonly #animations: StyleAnimations;
  readonly #onStale: () => void;
  /** Stale nodes, and whether their descendants are stale too. */
  #stale = new Map<DomNode, boolean>();
  #restructured = new Set<DomNode>();
  #textContexts = new WeakMap<ComputedStyles, RenderContext>();
  #isFlushing: boolean = false;

  constructor(root: DomNode, theme: Theme, files: FileSystem | undefined, animator: Animator, onStale: () => void) {
    this.sheet = new Stylesheet(theme.variables);
    this.rootInk = Ink.root(theme.dark);
    this.#root = root;
    this.#sources = new StyleSources(this.sheet, files);
    this.#animations = new StyleAnimations(animator, () => this.flush());
    this.#onStale = onStale;
  }

  /** What text needs in order to be drawn with these styles. Widgets with the same styles share it. */
  textContext(styles: ComputedStyles): RenderContext {
    let context = this.#textContexts.get(styles);
    if (!context) {
      const { textAlign, textWrap, textOverflow, linePad } = styles;
      context = {
        textAlign,
        textWrap,
        textOverflow,
        linePad,
        variables: this.sheet.variables,
        dark: this.rootInk.dark,
      };
      this.#textContexts.set(styles, context);
    }
    return context;
  }

  /** Adds the stylesheets that a node's class brings, the first time that class is seen. */
  register(node: DomNode): void {
    if (this.#sources.register(node._info)) this.invalidate(this.#root, true);
  }

  /** Reads the TCSS files again. Faulty ones keep their last good text, and the first fault is thrown. */
  reloadFiles(): void {
    this.invalidate(this.#root, true);
    this.#sources.reloadFiles();
  }

  setTheme(theme: Theme): void {
    this.sheet.setVariables(theme.variables);
    this.rootInk = Ink.root(theme.dark);
    this.#textContexts = new WeakMap();
    this.invalidate(this.#root, true);
  }

  invalidate(node: DomNode, withDescendants: boolean): void {
    this.#stale.set(node, withDescendants || this.#stale.get(node) === true);
    this.#onStale();
  }

  invalidateAll(nodes: readonly DomNode[]): void {
    for (const node of nodes) this.invalidate(node, true);
  }

  structureChanged(parent: DomNode): void {
    this.#restructured.add(parent);
    this.#onStale();
  }

  animate(node: DomNode, property: string, from: ComputedStyles, options: AnimationOptions): void {
    this.flush();
    this.#animations.start(node, property, from, options);
  }

  stopAnimation(node: DomNode, name: string, complete: boolean): void {
    this.#animations.stop(node, name, complete);
  }

  flush(): void {
    if (this.#isFlushing || (this.#stale.size === 0 && this.#restructured.size === 0)) return;
    this.#isFlushing = true;
    try {
      for (let pass = 0; pass < MOST_PASSES && (this.#stale.size > 0 || this.#restructured.size > 0); pass++)
        this.#pass();
    } finally {
      this.#restructured.clear();
      this.#isFlushing = false;
    }
  }

  #pass(): void {
    const [stale, restructured] = [this.#stale, this.#restructured];
    this.#stale = new Map();
    this.#restructured = new Set();
    if (restructured.size > 0 && this.sheet.tests(STRUCTURAL))
      for (const parent of restructured) stale.set(parent, true);
    for (const [node, withDescendants] of stale) {
      let isCovered = false;
      for (let above = node._parent; above && !isCovered; above = above._parent) isCovered = stale.get(above) === true;
      if (!isCovered) this.#restyle(node, withDescendants);
    }
  }

  #restyle(node: DomNode, withDescendants: boolean): void {
    if (node._phase === Phase.detached) return;
    const before = node._resolved;
    const inline = node._inline?.declarations(this.sheet.variables);
    const resolved = this.sheet.resolve(node, node._parent?._resolved?.custom ?? NO_CUSTOM, inline);
    node._resolved = resolved;
    if (before && resolved.styles.transition.length > 0) this.#animations.startTransitions(node, before.styles);
    this.#animations.apply(node);
    if (!withDescendants && resolved.custom === before?.custom) return;
    for (const child of node._children) this.#restyle(child, true);
    const cover = node._asWidget?._layout.cover;
    if (cover) this.#restyle(cover as Widget, true);
  }
}
