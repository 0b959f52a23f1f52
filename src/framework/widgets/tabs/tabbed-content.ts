import { Message } from "../../app/message.ts";
import { MountError } from "../../app/tree.ts";
import { type ContainerArguments, splitArguments, Widget, type WidgetOptions } from "../../app/widget.ts";
import { property } from "../../reactivity/property.ts";
import { Content, type ContentText } from "../../text/content.ts";
import { ContentSwitcher } from "../content-switcher.ts";
import { findById } from "../find-by-id.ts";
import { Tab } from "./tab.ts";
import { TabPane } from "./tab-pane.ts";
import { ensureTabId, type TabPosition, Tabs } from "./tabs.ts";

export interface TabbedContentOptions extends WidgetOptions {
  /** The id of the pane to start on. By default, the first. */
  readonly initial?: string;
  /** Titles, in order, for children that are not `TabPane`s. */
  readonly titles?: readonly ContentText[];
}

/** A pane became the active one. This is also sent for the first pane, on mount. */
class TabbedContentTabActivated extends Message {
  constructor(
    readonly tabbedContent: TabbedContent,
    readonly tab: Tab,
    readonly pane: TabPane,
  ) {
    super();
  }
}

/** No pane is active any more. */
class TabbedContentCleared extends Message {
  constructor(readonly tabbedContent: TabbedContent) {
    super();
  }
}

/** Keeps `#id` selectors from finding a pane's tab instead of the pane. */
const TAB_ID_PREFIX = "--content-tab-";

class ContentTab extends Tab {
  constructor(readonly pane: TabPane) {
    super(pane._title, { id: TAB_ID_PREFIX + pane.id, disabled: pane.disabled });
    pane._reveal = (): void => {
      if (this.isMounted && this.display) this.queryAncestor(Tabs).active = this.id as string;
    };
  }
}

/** Reports to its owner at once instead of by message, so that tab and pane never disagree. */
class ContentTabs extends Tabs {
  constructor(
    private readonly onActivate: (tab: ContentTab | undefined) => void,
    initial: string,
    panes: readonly TabPane[],
  ) {
    super({ active: initial && TAB_ID_PREFIX + initial }, ...panes.map((pane) => new ContentTab(pane)));
  }

  /** @internal */
  override _announce(tab: Tab | undefined): void {
    this.onActivate(tab as ContentTab | undefined);
  }
}

/**
 * Tabs with a pane for each, of which one shows at a time.
 *
 * @example
 * yield new TabbedContent(
 *   new TabPane("Notes", { id: "notes" }, new Label("Nothing yet")),
 *   new TabPane("Tasks", { id: "tasks" }, new Button("Add a task")),
 * );
 */
export class TabbedContent extends Widget {
  static readonly TabActivated: typeof TabbedContentTabActivated = TabbedContentTabActivated;
  static readonly Cleared: typeof TabbedContentCleared = TabbedContentCleared;
  static override defaultCss: string = `
    TabbedContent {
      height: auto;
      & > ContentTabs { dock: top; }
    }
  `;
  /** The id of the active pane; empty for none. */
  declare active: string;
  readonly #titles: readonly ContentText[];
  #parts: { readonly tabs: ContentTabs; readonly switcher: ContentSwitcher } | undefined;
  #created: number = 0;

  /** Titles for children that are not panes may also stand before them: `new TabbedContent("One", "Two", a, b)`. */
  constructor(...given: ContainerArguments<TabbedContentOptions> | (ContentText | TabbedContentOptions | Widget)[]) {
    const isTitle = (each: unknown): each is ContentText => typeof each === "string" || each instanceof Content;
    const args = given.filter((each) => !isTitle(each)) as ContainerArguments<TabbedContentOptions>;
    super(...args);
    const [options] = splitArguments(args);
    this.#titles = options.titles ?? (given as unknown[]).filter(isTitle);
    property(this, "active", options.initial ?? "", {
      validate: (id) => (id && this.isMounted ? (this.getPane(id).id as string) : (id ?? "")),
      watch: (id) => {
        if (this.#parts?.tabs.isMounted) this.#parts.tabs.active = id && TAB_ID_PREFIX + id;
      },
    });
  }

  /** The pane that shows, if any. */
  get activePane(): TabPane | undefined {
    return this.#panes.find(({ id }) => id === this.active);
  }

  /** The number of tabs, hidden ones included. */
  get tabCount(): number {
    return this.#panes.length;
  }

  /** The pane with an id, or of a tab. */
  getPane(idOrTab: string | Tab): TabPane {
    return idOrTab instanceof ContentTab ? idOrTab.pane : findById(this, "pane", this.#panes, String(idOrTab));
  }

  /** The tab of a pane. Set its `label` to retitle the pane. */
  getTab(paneOrId: string | TabPane): Tab {
    return this.#mounted.tabs.getTab(this.#tabId(paneOrId)) as Tab;
  }

  /** Adds a pane, by default at the end. The first pane becomes active. */
  addPane(pane: TabPane, { before, after }: TabPosition<TabPane> = {}): Promise<void> {
    if (!(pane instanceof TabPane)) throw new MountError(`addPane() takes a pane: new TabPane("Title", ...children).`);
    if (before && after) throw new MountError('Give either "before" or "after", not both.');
    const { tabs, switcher } = this.#mounted;
    const position = { before: before && this.#tabId(before), after: after && this.#tabId(after) };
    ensureTabId(pane, this.#panes, ++this.#created);
    void switcher.addContent(pane);
    return tabs.addTab(new ContentTab(pane), position);
  }

  /** Removes a pane and its tab, if there is one with that id. */
  removePane(id: string): Promise<void> {
    void this.#mounted.tabs.removeTab(TAB_ID_PREFIX + id);
    return this.#panes.find((pane) => pane.id === id)?.remove() ?? Promise.resolve();
  }

  /** Removes all panes and tabs. */
  clearPanes(): Promise<void> {
    void this.#mounted.tabs.clear();
    return this.#mounted.switcher.removeChildren();
  }

  /** Disables a pane and its tab. */
  disableTab(id: string): void {
    this.getTab(id).disabled = this.getPane(id).disabled = true;
  }

  /** Enables a pane and its tab. */
  enableTab(id: string): void {
    this.getTab(id).disabled = this.getPane(id).disabled = false;
  }

  /** Hides a pane's tab. If it was active, a neighbour is. */
  hideTab(id: string): void {
    this.#mounted.tabs.hide(this.#tabId(id));
  }

  /** Shows a hidden tab again. */
  showTab(id: string): void {
    this.#mounted.tabs.show(this.#tabId(id));
  }

  /** @internal */
  override _initialChildren(): readonly Widget[] {
    const panes = super
      ._initialChildren()
      .map((child, at) => (child instanceof TabPane ? child : new TabPane(this.#titles[at] ?? `Tab ${at + 1}`, child)));
    this.#created = 0;
    for (const pane of panes) ensureTabId(pane, panes, ++this.#created);
    // After a recompose the active pane may be gone, which is nobody's mistake.
    const isGone = this.#parts !== undefined && !panes.some(({ id }) => id === this.active);
    const initial = this.active && !isGone ? (findById(this, "pane", panes, this.active).id as string) : "";
    this.#parts = {
      tabs: new ContentTabs((tab) => this.#show(tab), initial, panes),
      switcher: new ContentSwitcher(...panes),
    };
    return [this.#parts.tabs, this.#parts.switcher];
  }

  /** @internal */
  _onTabPaneFocused(event: TabPane.Focused): void {
    event.stop();
  }

  /** @internal */
  _onTabPaneDisabled(event: TabPane.Disabled): void {
    this.#copyToTab(event.stop().tabPane);
  }

  /** @internal */
  _onTabPaneEnabled(event: TabPane.Enabled): void {
    this.#copyToTab(event.stop().tabPane);
  }

  /** @internal */
  _onTabsTabDisabled(event: Tabs.TabDisabled): void {
    this.#copyToPane(event);
  }

  /** @internal */
  _onTabsTabEnabled(event: Tabs.TabEnabled): void {
    this.#copyToPane(event);
  }

  get #panes(): readonly TabPane[] {
    return (this.#parts?.switcher.children ?? this._givenChildren) as readonly TabPane[];
  }

  get #mounted(): { readonly tabs: ContentTabs; readonly switcher: ContentSwitcher } {
    if (this.#parts?.tabs.parent) return this.#parts;
    throw new MountError(
      `${this} is not mounted yet. Pass panes to its constructor, and change them in onMount or later.`,
    );
  }

  #tabId(paneOrId: string | TabPane): string {
    return TAB_ID_PREFIX + this.getPane(typeof paneOrId === "string" ? paneOrId : String(paneOrId.id)).id;
  }

  #show(tab: ContentTab | undefined): void {
    this.#mounted.switcher.current = tab?.pane.id;
    this.active = tab?.pane.id ?? "";
    this.postMessage(tab ? new TabbedContentTabActivated(this, tab, tab.pane) : new TabbedContentCleared(this));
  }

  #copyToTab(pane: TabPane): void {
    if (this.#panes.includes(pane)) this.getTab(pane).disabled = pane.disabled;
  }

  #copyToPane(event: Tabs.TabMessage): void {
    if (event.tab instanceof ContentTab) event.tab.pane.disabled = event.stop().tab.disabled;
  }
}

export declare namespace TabbedContent {
  type TabActivated = TabbedContentTabActivated;
  type Cleared = TabbedContentCleared;
}
