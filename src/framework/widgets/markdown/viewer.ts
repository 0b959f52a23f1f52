import type { ComposeResult } from "../../app/dom-node.ts";
import { Message } from "../../app/message.ts";
import { keep } from "../../reactivity/cell.ts";
import { property } from "../../reactivity/property.ts";
import { VerticalScroll } from "../containers.ts";
import { isExternal, Markdown, type MarkdownOptions, splitLocation } from "./markdown.ts";
import { Navigator, type NavigatorState } from "./navigator.ts";
import { MarkdownTableOfContents } from "./table-of-contents.ts";

export interface MarkdownViewerOptions extends MarkdownOptions {
  /** Shows the headings in a sidebar. Default true. */
  readonly showTableOfContents?: boolean;
}

/** The viewer has moved to another place in its history. */
class NavigatorUpdated extends Message {}

/**
 * A scrolling `Markdown` document with a table of contents. Links to the app's own files open in it, and it keeps a
 * history for `back` and `forward`.
 *
 * @example
 * yield new MarkdownViewer("# Guide\n\nRead this first.\n\n## Install\n\nThen this.");
 */
export class MarkdownViewer extends VerticalScroll {
  static readonly NavigatorUpdated: typeof NavigatorUpdated = NavigatorUpdated;
  static override canFocus: boolean = false;
  static override defaultCss: string = `
    MarkdownViewer {
      height: 1fr;
      background: $surface;
      scrollbar-gutter: stable;
      & > MarkdownTableOfContents { display: none; dock: left; }
      &.-show-table-of-contents > MarkdownTableOfContents { display: block; }
    }
  `;
  /** Whether it shows the headings in a sidebar. */
  declare showTableOfContents: boolean;
  /** The places visited. */
  readonly navigator: Navigator = new Navigator();
  /** The document that it shows. */
  readonly document: Markdown;
  /** The sidebar. */
  readonly tableOfContents: MarkdownTableOfContents;
  /** The text that it showed before it opened any file, for `back` to return to. */
  #home: string = "";
  #shownPath: string = "";

  constructor(markdown?: string, options?: MarkdownViewerOptions);
  constructor(options: MarkdownViewerOptions);
  constructor(first?: string | MarkdownViewerOptions, second: MarkdownViewerOptions = {}) {
    const {
      showTableOfContents = true,
      parserFactory,
      openLinks,
      ...options
    } = (typeof first === "object" && first) || second;
    super(options);
    this.document = new Markdown(typeof first === "string" ? first : "", { parserFactory, openLinks });
    this.document.canFocus = true;
    this.tableOfContents = new MarkdownTableOfContents(this.document);
    const showSidebar = (shown: boolean): void => void this.setClass(shown, "-show-table-of-contents");
    property(this, "showTableOfContents", showTableOfContents, { watch: showSidebar });
    showSidebar(showTableOfContents);
    keep(
      this,
      "history",
      () => this.navigator._state,
      (state) => this._guard(() => this.#open(state)),
    );
  }

  override *compose(): ComposeResult {
    yield this.document;
    yield this.tableOfContents;
  }

  /** Opens one of the app's files, or an `#anchor`. The path is relative to the file that it shows. */
  go(location: string): Promise<void> {
    const isBlank = this.navigator.location === "" && this.document.source === "";
    return this.#visit(this.navigator._after(location, isBlank));
  }

  /** Returns to the place before, if there is one. */
  async back(): Promise<void> {
    if (!this.navigator.start) await this.#visit(this.navigator._moved(-1));
  }

  /** Undoes `back`. */
  async forward(): Promise<void> {
    if (!this.navigator.end) await this.#visit(this.navigator._moved(1));
  }

  /** @internal */
  _onMarkdownLinkClicked(message: Markdown.LinkClicked): Promise<void> | undefined {
    const { href, markdown } = message;
    const [path] = splitLocation(this.navigator._resolve(href));
    // Whatever it cannot open goes on to the app, so that a broken link in a document is no error.
    const canOpen = href.startsWith("#") || this.app.files.stat(path)?.isDirectory === false;
    if (markdown !== this.document || isExternal(href) || !canOpen) return undefined;
    message.stop();
    return this.go(href);
  }

  /** @internal */
  _onMarkdownTableOfContentsUpdated({ markdown, tableOfContents }: Markdown.TableOfContentsUpdated): void {
    if (markdown === this.document) this.tableOfContents.tableOfContents = tableOfContents;
  }

  /** @internal */
  _onMarkdownTableOfContentsSelected(message: Markdown.TableOfContentsSelected): void {
    const block = this.document.queryOptional(`#${message.blockId}`);
    if (block) this.scrollToWidget(block, { top: true });
    message.stop();
  }

  /** The file is read first, so that a missing one leaves the history as it was. */
  #open(state: NavigatorState): Promise<void> {
    const [path] = splitLocation(state.stack[state.index]);
    if (this.#shownPath === "") this.#home = this.document.source;
    const text = path === "" ? this.#home : this.app.files.readText(path);
    this.#shownPath = path;
    this.navigator._state = state;
    return this.document.update(text);
  }

  async #visit(state: NavigatorState): Promise<void> {
    const opened = this.#open(state);
    this.scrollHome();
    await opened;
    if (this.navigator._state !== state) return;
    const [, anchor] = splitLocation(this.navigator.location);
    if (anchor) this.document.gotoAnchor(anchor);
    this.postMessage(new NavigatorUpdated());
  }
}

export declare namespace MarkdownViewer {
  type NavigatorUpdated = InstanceType<typeof MarkdownViewer.NavigatorUpdated>;
}
