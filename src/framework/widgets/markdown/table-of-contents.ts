import type { ComposeResult } from "../../app/dom-node.ts";
import { Widget, type WidgetOptions } from "../../app/widget.ts";
import { property } from "../../reactivity/property.ts";
import { Content } from "../../text/content.ts";
import { Tree } from "../tree/tree.ts";
import { Markdown, type TableOfContents } from "./markdown.ts";

const NUMERALS = "ⅠⅡⅢⅣⅤⅥ";

/**
 * The headings of a `Markdown` document as a tree: the sidebar of `MarkdownViewer`. Choosing one sends
 * `Markdown.TableOfContentsSelected`.
 *
 * @example
 * const contents = new MarkdownTableOfContents(new Markdown());
 * contents.tableOfContents = [[1, "Guide", "guide"], [2, "Install", "install"]];
 * yield contents;
 */
export class MarkdownTableOfContents extends Widget {
  static override defaultCss: string = `
    MarkdownTableOfContents {
      width: auto;
      max-width: 50%;
      height: 1fr;
      background: $panel;
      &:focus-within { background-tint: $foreground 5%; }
      & > Tree { width: auto; max-width: 50vw; height: 1fr; padding: 1; background: $panel; }
    }
  `;
  /** The headings that it shows. */
  declare tableOfContents: TableOfContents;
  readonly #tree = new Tree<string>("Contents");

  constructor(
    /** The document that it belongs to. */
    readonly markdown: Markdown,
    options: WidgetOptions = {},
  ) {
    super(options);
    this.#tree.showRoot = false;
    this.#tree.autoExpand = false;
    property(this, "tableOfContents", markdown.tableOfContents, { transient: true, watch: () => this.#rebuild() });
    this.#rebuild();
  }

  override *compose(): ComposeResult {
    yield this.#tree;
  }

  /** @internal */
  _onTreeNodeSelected(message: Tree.NodeSelected<string>): void {
    message.stop();
    if (message.node.data) this.postMessage(new Markdown.TableOfContentsSelected(this.markdown, message.node.data));
  }

  #rebuild(): void {
    this.#tree.clear();
    const open = [{ level: 0, node: this.#tree.root }];
    this.#tree.root.expand();
    for (const [at, [level, title, blockId]] of this.tableOfContents.entries()) {
      while (open.length > 1 && open[open.length - 1].level >= level) open.pop();
      const label = Content.assemble([`${NUMERALS[level - 1]} `, "dim"], title);
      const hasChildren = this.tableOfContents[at + 1]?.[0] > level;
      const node = open[open.length - 1].node.add(label, { data: blockId, expand: true, allowExpand: hasChildren });
      open.push({ level, node });
    }
  }
}
