import type { ComposeResult } from "../../app/dom-node.ts";
import type { Widget } from "../../app/widget.ts";
import { Size } from "../../geometry/geometry.ts";
import { highlightCode } from "../../highlight/highlight.ts";
import { measure } from "../../layout/measure.ts";
import { Content, type RenderResult } from "../../text/content.ts";
import { Style } from "../../text/style.ts";
import { Horizontal, Vertical } from "../containers.ts";
import { Label } from "../label.ts";
import { Static } from "../static.ts";
import { type MarkdownNode, plainText } from "./parse.ts";

/** What a block needs of the document that it is in. */
export interface MarkdownHost {
  /** Makes the widgets of nested blocks. */
  createBlocks(nodes: readonly MarkdownNode[], listDepth: number): Widget[];
  followLink(href: string): void;
}

/** Where a block stands in its document. */
export interface MarkdownPlace {
  readonly host: MarkdownHost;
  /** How many bullet lists are around it. */
  readonly listDepth: number;
  readonly id?: string | undefined;
}

/**
 * One block of a `Markdown` document. Subclass it, and return the class from `getBlockClass`, to draw a block yourself.
 *
 * @example
 * class Shout extends MarkdownBlock {
 *   override render() { return new Content(this.text.toUpperCase()); }
 * }
 * class LoudMarkdown extends Markdown {
 *   override getBlockClass(name: string) { return name === "h3" ? Shout : super.getBlockClass(name); }
 * }
 * yield new LoudMarkdown("### Attention\n\nThe heading is drawn by a class of your own.");
 */
export class MarkdownBlock extends Static {
  static override componentClasses: Readonly<Record<string, string>> = {
    em: "Emphasised text.",
    strong: "Strong text.",
    s: "Struck-out text.",
    code_inline: "Code within a line.",
  };
  static override defaultCss: string = `
    MarkdownBlock {
      width: 1fr;
      height: auto;
      & > .em { text-style: italic; }
      & > .strong { text-style: bold; }
      & > .s { text-style: strike; }
      &:dark > .code_inline { color: $text-warning 95%; background: $warning 8%; }
      &:light > .code_inline { color: $text-error 95%; background: $error 5%; }
    }
  `;

  constructor(
    /** What it shows. */
    readonly node: MarkdownNode,
    protected readonly place: MarkdownPlace,
  ) {
    super({ id: place.id, classes: `level-${node.token.level}` });
  }

  /** Its own text, without styles. */
  get text(): string {
    return plainText(this.node.runs);
  }

  override compose(): ComposeResult {
    return this.place.host.createBlocks(this.node.children, this.place.listDepth);
  }

  override render(): RenderResult {
    return Content.empty.join(
      this.node.runs.map(({ text, classes, href }) => {
        const link =
          href === undefined ? Style.none : Style.from({ meta: { "@click": `link(${JSON.stringify(href)})` } });
        const style = classes.reduce((under, name) => under.plus(this.getComponentPartialStyle(name)), link);
        return style === Style.none ? text : [text, style];
      }),
    );
  }

  /** A document's height changes with every append. Leaving it out keeps the blocks' measurements valid. */
  override getContentHeight(container: Size, viewport: Size, width: number): number {
    if (container.height === 0) return super.getContentHeight(container, viewport, width);
    return measure(this, new Size(container.width, 0), viewport, width);
  }

  actionLink(href: string): void {
    this.place.host.followLink(href);
  }
}

const headingCss = (level: number, more: string = ""): string => `
  MarkdownH${level} {
    color: $markdown-h${level}-color;
    background: $markdown-h${level}-background;
    text-style: $markdown-h${level}-text-style;
    ${more}
  }`;

class MarkdownHeader extends MarkdownBlock {
  static override defaultCss: string = "MarkdownHeader { margin: 2 0 1 0; }";
}

class MarkdownH1 extends MarkdownHeader {
  static override defaultCss: string = headingCss(1, "content-align: center middle;");
}

class MarkdownH2 extends MarkdownHeader {
  static override defaultCss: string = headingCss(2);
}

class MarkdownH3 extends MarkdownHeader {
  static override defaultCss: string = headingCss(3, "margin: 1 0; width: auto; max-width: 100%;");
}

class MarkdownH4 extends MarkdownHeader {
  static override defaultCss: string = headingCss(4, "margin: 1 0;");
}

class MarkdownH5 extends MarkdownHeader {
  static override defaultCss: string = headingCss(5, "margin: 1 0;");
}

class MarkdownH6 extends MarkdownHeader {
  static override defaultCss: string = headingCss(6, "margin: 1 0;");
}

class MarkdownParagraph extends MarkdownBlock {
  static override scopedCss: boolean = false;
  static override defaultCss: string = "Markdown > MarkdownParagraph { margin: 0 0 1 0; }";
}

class MarkdownHorizontalRule extends MarkdownBlock {
  static override defaultCss: string = `
    MarkdownHorizontalRule {
      height: 1;
      padding-top: 1;
      margin-bottom: 1;
      border-bottom: solid $secondary;
    }
  `;
}

class MarkdownBlockQuote extends MarkdownBlock {
  static override defaultCss: string = `
    MarkdownBlockQuote {
      margin: 1 0;
      padding: 0 1;
      background: $boost;
      border-left: outer $text-primary 50%;
      &:light { border-left: outer $text-secondary; }
    }
  `;
}

class MarkdownBullet extends Label {
  static override defaultCss: string = `
    MarkdownBullet {
      color: $text-primary;
      &:light { color: $text-secondary; }
    }
  `;
}

class MarkdownList extends MarkdownBlock {
  static override scopedCss: boolean = false;
  static override defaultCss: string = `
    MarkdownList { margin: 0 0 1 0; }
    MarkdownList MarkdownList { margin: 0; }
    MarkdownList > Horizontal, MarkdownList > Horizontal > Vertical { width: 1fr; height: auto; }
  `;

  protected composeItems(symbolOf: (index: number) => string, listDepth: number): Widget[] {
    return this.node.children.map(
      (item, at) =>
        new Horizontal(
          new MarkdownBullet(symbolOf(at)),
          new Vertical(...this.place.host.createBlocks(item.children, listDepth)),
        ),
    );
  }
}

const BULLETS = "•▪‣⭑◦";

class MarkdownBulletList extends MarkdownList {
  override compose(): ComposeResult {
    const { listDepth } = this.place;
    return this.composeItems(() => `${BULLETS[listDepth % BULLETS.length]} `, listDepth + 1);
  }
}

class MarkdownOrderedList extends MarkdownList {
  override compose(): ComposeResult {
    const start = Number(this.node.token.attrGet("start") ?? 1);
    const digits = String(start + this.node.children.length - 1).length;
    return this.composeItems((at) => `${String(start + at).padStart(digits + 1)}. `, this.place.listDepth);
  }
}

class MarkdownCode extends Label {
  readonly #node: MarkdownNode;

  constructor(node: MarkdownNode) {
    super("", { id: "code-content" });
    this.#node = node;
  }

  override render(): RenderResult {
    const { content, info } = this.#node.token;
    return highlightCode(content.replace(/\n$/, ""), info.trim().split(/\s/)[0]);
  }
}

class MarkdownFence extends MarkdownBlock {
  static override defaultCss: string = `
    MarkdownFence {
      margin: 1 0;
      color: #d2d2d2;
      background: black 10%;
      overflow: scroll hidden;
      scrollbar-size: 0 0;
      &:light { color: $text; background: white 30%; }
      & > Label { padding: 1 2; }
    }
  `;

  override compose(): ComposeResult {
    return [new MarkdownCode(this.node)];
  }
}

/** By the name of a heading's tag, or else the type of the token that opens the block. */
export const BLOCK_CLASSES: Readonly<Record<string, typeof MarkdownBlock>> = {
  h1: MarkdownH1,
  h2: MarkdownH2,
  h3: MarkdownH3,
  h4: MarkdownH4,
  h5: MarkdownH5,
  h6: MarkdownH6,
  hr: MarkdownHorizontalRule,
  paragraph_open: MarkdownParagraph,
  blockquote_open: MarkdownBlockQuote,
  bullet_list_open: MarkdownBulletList,
  ordered_list_open: MarkdownOrderedList,
  fence: MarkdownFence,
  code_block: MarkdownFence,
};
