import { untracked } from "@preact/signals-core";
import { Message } from "../../app/message.ts";
import { Widget, type WidgetOptions } from "../../app/widget.ts";
import { loadPack, type Pack, packIfLoaded } from "../../packs/packs.ts";
import { deepEqual } from "../../reactivity/equal.ts";
import { BLOCK_CLASSES, MarkdownBlock, type MarkdownHost } from "./blocks.ts";
import {
  fingerprint,
  GrowingDocument,
  type MarkdownNode,
  type MarkdownParser,
  type MarkdownToken,
  toAnchors,
} from "./parse.ts";
import { MarkdownStream } from "./stream.ts";
import { MarkdownTable } from "./table.ts";

/** Each heading's level, its text, and the id of its block. */
export type TableOfContents = readonly (readonly [level: number, title: string, blockId: string])[];

export interface MarkdownOptions extends WidgetOptions {
  /** Gives the parser to use. It gets the usual markdown-it parser, which it may change and return. */
  readonly parserFactory?: (usual: MarkdownParser & { disable(rules: string | string[]): unknown }) => MarkdownParser;
  /** Whether a click on a web link opens it, and one on `#anchor` scrolls there. Default true. */
  readonly openLinks?: boolean;
}

abstract class MarkdownMessage extends Message {
  constructor(readonly markdown: Markdown) {
    super();
    this.control = markdown;
  }
}

/** The headings have changed. */
class TableOfContentsUpdated extends MarkdownMessage {
  constructor(
    markdown: Markdown,
    readonly tableOfContents: TableOfContents,
  ) {
    super(markdown);
  }
}

/** A heading was chosen in a table of contents. */
class TableOfContentsSelected extends MarkdownMessage {
  constructor(
    markdown: Markdown,
    readonly blockId: string,
  ) {
    super(markdown);
  }
}

/** A link was clicked. */
class LinkClicked extends MarkdownMessage {
  constructor(
    markdown: Markdown,
    readonly href: string,
  ) {
    super(markdown);
  }
}

/** Whether an address leads out of the app's own files. */
export const isExternal = (href: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/** Splits `guide.md#usage` into the path and the anchor. */
export function splitLocation(location: string): [path: string, anchor: string] {
  const at = location.indexOf("#");
  return at < 0 ? [location, ""] : [location.slice(0, at), location.slice(at + 1)];
}

function decode(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

let headingCount = 0;

/**
 * Shows a Markdown document: headings, lists, quotes, tables, code and links. Its blocks are widgets that TCSS can style:
 * `MarkdownH1` to `MarkdownH6`, `MarkdownParagraph`, `MarkdownBulletList`, `MarkdownOrderedList`, `MarkdownBlockQuote`,
 * `MarkdownFence`, `MarkdownTable` and `MarkdownHorizontalRule`.
 *
 * @example
 * yield new Markdown("## Notes\n\n- **Bold**, *italic* and `code`\n- A [link](https://example.com)");
 */
export class Markdown extends Widget {
  static readonly TableOfContentsUpdated: typeof TableOfContentsUpdated = TableOfContentsUpdated;
  static readonly TableOfContentsSelected: typeof TableOfContentsSelected = TableOfContentsSelected;
  static readonly LinkClicked: typeof LinkClicked = LinkClicked;
  static override defaultCss: string = `
    Markdown {
      height: auto;
      padding: 0 2;
      layout: vertical;
      color: $foreground;
      overflow-y: hidden;
    }
  `;
  /** Whether a click on a web link opens it, and one on `#anchor` scrolls there. */
  openLinks: boolean;
  readonly #parserFactory: MarkdownOptions["parserFactory"];
  readonly #host: MarkdownHost = {
    createBlocks: (nodes, listDepth) => nodes.flatMap((node) => this.#createBlock(node, listDepth) ?? []),
    followLink: (href) => {
      this.postMessage(new LinkClicked(this, isExternal(href) ? href : decode(href)));
    },
  };
  #source: string;
  #onlyGrew: boolean = false;
  #document: GrowingDocument | undefined;
  /** One for each top-level block of the document. */
  #shown: { readonly fingerprint: string; readonly widget: Widget | undefined }[] = [];
  #contents: TableOfContents | undefined;

  constructor(markdown?: string, options?: MarkdownOptions);
  constructor(options: MarkdownOptions);
  constructor(first?: string | MarkdownOptions, second: MarkdownOptions = {}) {
    const options = (typeof first === "object" && first) || second;
    super(options);
    this.#source = typeof first === "string" ? first : "";
    this.#parserFactory = options.parserFactory;
    this.openLinks = options.openLinks ?? true;
  }

  /** A stream that gathers pieces and appends them once a frame. Call its `stop` at the end. */
  static getStream(markdown: Markdown): MarkdownStream {
    return new MarkdownStream(
      (text) => markdown.append(text),
      (callback) => markdown.callAfterRefresh(callback),
    );
  }

  /** The document's text. */
  get source(): string {
    return this.#source;
  }

  /** The document's headings, in order. */
  get tableOfContents(): TableOfContents {
    return this.#contents ?? [];
  }

  /** Shows another document. It resolves when the blocks are mounted. */
  update(markdown: string): Promise<void> {
    this.#source = String(markdown ?? "");
    this.#onlyGrew = false;
    return this.#sync();
  }

  /** Adds text at the end. Only the last blocks are parsed again. */
  append(markdown: string): Promise<void> {
    this.#source += markdown;
    return this.#sync();
  }

  /** Shows one of the app's files. The path may end in `#anchor`. */
  async load(location: string): Promise<void> {
    const [path, anchor] = splitLocation(location);
    await this.update(this.app.files.readText(path));
    if (anchor) this.gotoAnchor(anchor);
  }

  /** Scrolls to the heading with this anchor, such as `getting-started`, and says whether there is one. */
  gotoAnchor(anchor: string): boolean {
    const contents = this.tableOfContents;
    const found =
      contents[toAnchors(contents.map(([, title]) => title)).indexOf(anchor.replace(/^#/, "").toLowerCase())];
    if (found) this.queryOptional(`#${found[2]}`)?.scrollVisible({ top: true });
    return found !== undefined;
  }

  /** Override to draw a kind of block yourself. `name` is `h1` to `h6`, or a token type such as `paragraph_open` or `fence`. */
  getBlockClass(name: string): typeof MarkdownBlock | undefined {
    return name === "table_open" ? MarkdownTable : Object.hasOwn(BLOCK_CLASSES, name) ? BLOCK_CLASSES[name] : undefined;
  }

  /** Override to show blocks that have no class, such as `html_block`. They are left out otherwise. */
  unhandledToken(_token: MarkdownToken): Widget | undefined {
    return undefined;
  }

  /** @internal Its blocks come from the source, so recomposing builds them afresh. */
  override async recompose(): Promise<void> {
    await super.recompose();
    await this._onMount();
  }

  /** @internal */
  _onMount(): Promise<void> {
    this.#shown = this.#shown.some(({ widget }) => widget && !widget.isMounted) ? [] : this.#shown;
    return this.update(this.#source);
  }

  /** @internal */
  _onMarkdownLinkClicked({ markdown, href }: LinkClicked): void {
    if (markdown !== this || !this.openLinks) return;
    if (isExternal(href)) this.app.openUrl(href);
    else if (href.startsWith("#")) this.gotoAnchor(href);
  }

  #sync(): Promise<void> {
    if (!this.isMounted) return Promise.resolve();
    return untracked(() => {
      const pack = packIfLoaded("markdown");
      if (pack) this.#show(pack);
      const shown = pack ? Promise.resolve() : loadPack("markdown").then(() => this.#sync());
      if (!pack) this._runtime?.track(shown);
      return shown;
    });
  }

  #show({ MarkdownIt }: Pack<"markdown">): void {
    if (!this.#document) {
      const usual = new MarkdownIt({ html: true, linkify: true });
      this.#document = new GrowingDocument(this.#parserFactory?.(usual) ?? usual);
    }
    const { nodes } = this.#document;
    let same = this.#document.read(this.#source.replace(/\r\n?/g, "\n"), this.#onlyGrew);
    this.#onlyGrew = true;
    while (same < nodes.length && this.#shown[same]?.fingerprint === fingerprint(nodes[same])) same++;
    for (const { widget } of this.#shown.splice(same)) void widget?.remove();
    const fresh = nodes
      .slice(same)
      .map((node) => ({ fingerprint: fingerprint(node), widget: this.#createBlock(node, 0) }));
    this.#shown = this.#shown.concat(fresh);
    void this.mountAll(fresh.flatMap(({ widget }) => widget ?? []));

    const contents: TableOfContents = this.#shown.flatMap(({ widget }) =>
      widget instanceof MarkdownBlock && widget.node.token.type === "heading_open"
        ? [[Number(widget.node.token.tag[1]), widget.text, widget.id ?? ""] as const]
        : [],
    );
    if (deepEqual(contents, this.#contents)) return;
    this.#contents = contents;
    this.postMessage(new TableOfContentsUpdated(this, contents));
  }

  #createBlock(node: MarkdownNode, listDepth: number): Widget | undefined {
    const isHeading = node.token.type === "heading_open";
    const type = this.getBlockClass(isHeading ? node.token.tag : node.token.type);
    if (!type) return this.unhandledToken(node.token);
    return new type(node, { host: this.#host, listDepth, id: isHeading ? `heading-${++headingCount}` : undefined });
  }
}

export declare namespace Markdown {
  type TableOfContentsUpdated = InstanceType<typeof Markdown.TableOfContentsUpdated>;
  type TableOfContentsSelected = InstanceType<typeof Markdown.TableOfContentsSelected>;
  type LinkClicked = InstanceType<typeof Markdown.LinkClicked>;
}
