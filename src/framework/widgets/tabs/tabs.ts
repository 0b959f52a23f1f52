import type { BindingSpec } from "../../app/binding.ts";
import type { Click } from "../../app/events.ts";
import { Message } from "../../app/message.ts";
import { MountError } from "../../app/tree.ts";
import { Widget, type WidgetOptions } from "../../app/widget.ts";
import { property } from "../../reactivity/property.ts";
import { Content, type ContentText } from "../../text/content.ts";
import { Container, Horizontal, Vertical } from "../containers.ts";
import { findById } from "../find-by-id.ts";
import { type ItemArguments, splitItems } from "../option-list/option.ts";
import { Tab } from "./tab.ts";
import { Underline } from "./underline.ts";

export interface TabsOptions extends WidgetOptions {
  /** The id of the tab to start on. By default, the first. */
  readonly active?: string;
}

/** A place next to a tab, given as itself or by its id. */
export interface TabPosition<Item = Tab> {
  readonly before?: Item | string;
  readonly after?: Item | string;
}

/** The base of the messages about one tab. */
class TabsTabMessage extends Message {
  constructor(
    readonly tabs: Tabs,
    readonly tab: Tab,
  ) {
    super();
  }
}

/** A tab became the active one. This is also sent for the first tab, on mount. */
class TabsTabActivated extends TabsTabMessage {}
/** A tab was disabled. */
class TabsTabDisabled extends TabsTabMessage {}
/** A tab was enabled. */
class TabsTabEnabled extends TabsTabMessage {}
/** A tab was hidden. */
class TabsTabHidden extends TabsTabMessage {}
/** A tab is shown again. */
class TabsTabShown extends TabsTabMessage {}

/** No tab is active any more. */
class TabsCleared extends Message {
  constructor(readonly tabs: Tabs) {
    super();
  }
}

/** The row of tabs. It reports each layout, since any change of a label or style may have moved the active tab. */
class TabsList extends Horizontal {
  constructor(
    private readonly onLayout: () => void,
    tabs: readonly Widget[],
  ) {
    super({ id: "tabs-list" }, ...tabs);
  }

  /** @internal */
  override _laidOut(resized: boolean): void {
    super._laidOut(resized);
    this.callLater(this.onLayout);
  }
}

const isLabel = (value: unknown): value is ContentText => typeof value === "string" || value instanceof Content;
const isSelectable = (tab: Tab): boolean => !tab.disabled && tab.display;

/** Gives a widget the first id of the form `tab-N`, from `number` on, that none of `others` has. */
export function ensureTabId(widget: Widget, others: readonly Widget[], number: number): void {
  const taken = new Set(widget.id === undefined ? others.map(({ id }) => id) : []);
  for (let at = number; widget.id === undefined; at++)
    if (!taken.has(`tab-${at}`)) Object.assign(widget, { id: `tab-${at}` });
}

/**
 * A row of tabs, of which one is active. For tabs that switch content, use `TabbedContent`.
 *
 * @example
 * yield new Tabs("Inbox", "Sent", new Tab("Spam", { id: "spam" }));
 */
export class Tabs extends Widget {
  static readonly TabMessage: typeof TabsTabMessage = TabsTabMessage;
  static readonly TabActivated: typeof TabsTabActivated = TabsTabActivated;
  static readonly TabDisabled: typeof TabsTabDisabled = TabsTabDisabled;
  static readonly TabEnabled: typeof TabsTabEnabled = TabsTabEnabled;
  static readonly TabHidden: typeof TabsTabHidden = TabsTabHidden;
  static readonly TabShown: typeof TabsTabShown = TabsTabShown;
  static readonly Cleared: typeof TabsCleared = TabsCleared;
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "left", action: "previous_tab", description: "Previous tab", show: false },
    { key: "right", action: "next_tab", description: "Next tab", show: false },
  ];
  static override defaultCss: string = `
    Tabs {
      width: 100%;
      height: 2;
      #tabs-list-bar, #tabs-list { width: auto; height: auto; min-width: 100%; min-height: 1; }
      &:focus .underline--bar { background: $foreground 30%; }
      &:focus .-active {
        color: $block-cursor-foreground;
        background: $block-cursor-background;
        text-style: $block-cursor-text-style;
      }
    }
  `;
  /** The id of the active tab; empty for none. */
  declare active: string;
  #parts: { readonly scroller: Widget; readonly list: Widget; readonly underline: Underline } | undefined;
  #created: number = 0;
  #wasMounted: boolean = false;

  constructor(...args: ItemArguments<Tab | ContentText, TabsOptions>) {
    const [given, options] = splitItems<Tab | ContentText, TabsOptions>(args);
    const tabs = given.filter((tab) => tab !== undefined).map((tab) => (isLabel(tab) ? new Tab(tab) : tab));
    super(options, ...tabs);
    property(this, "active", options.active ?? "", {
      validate: (id) => (id && this.isMounted ? (this.#find(id).id as string) : (id ?? "")),
      watch: () => this.isMounted && this.#activate(),
    });
  }

  /** All tabs, hidden ones too. */
  get tabs(): Tab[] {
    return [...((this.#parts?.list.children ?? this._givenChildren) as readonly Tab[])];
  }

  /** The number of tabs, hidden ones included. */
  get tabCount(): number {
    return this.tabs.length;
  }

  /** The tab that is chosen, if any. */
  get activeTab(): Tab | undefined {
    return this.getTab(this.active);
  }

  /** The tab with an id, if there is one. */
  getTab(id: string): Tab | undefined {
    return this.tabs.find((tab) => tab.id === id);
  }

  /** Adds a tab, by default at the end. The first tab becomes active. */
  addTab(source: Tab | ContentText, { before, after }: TabPosition = {}): Promise<void> {
    if (!this.#parts?.list.parent) throw new MountError(`${this} is not mounted yet. Pass tabs to its constructor.`);
    const tab = this.#prepare(isLabel(source) ? new Tab(source) : source, this.tabs);
    const mounted = this.#parts.list.mount(tab, {
      before: before && this.#find(before),
      after: after && this.#find(after),
    });
    if (this.tabCount === 1) this.active = tab.id as string;
    return mounted;
  }

  /** Removes a tab, if it is there. If it was active, the next one is, or else the one before. */
  removeTab(tabOrId: Tab | string | undefined): Promise<void> {
    const tab = this.tabs.find((each) => each === tabOrId || each.id === tabOrId);
    if (tab) this.#leave(tab);
    return tab?.remove() ?? Promise.resolve();
  }

  /** Removes all tabs. */
  clear(): Promise<void> {
    this.active = "";
    return this.#parts?.list.removeChildren() ?? Promise.resolve();
  }

  /** Keeps the user from choosing a tab, and returns it. */
  disable(id: string): Tab {
    return Object.assign(this.#find(id), { disabled: true });
  }

  /** Lets the user choose a tab again, and returns it. */
  enable(id: string): Tab {
    return Object.assign(this.#find(id), { disabled: false });
  }

  /** Hides a tab, and returns it. If it was active, a neighbour is. */
  hide(id: string): Tab {
    const tab = this.#find(id);
    this.#leave(tab);
    this.postMessage(new TabsTabHidden(this, tab.addClass("-hidden")));
    return tab;
  }

  /** Shows a hidden tab again, and returns it. If no tab is active, this one is. */
  show(id: string): Tab {
    const tab = this.#find(id).removeClass("-hidden");
    this.postMessage(new TabsTabShown(this, tab));
    if (!this.active) this.active = id;
    return tab;
  }

  actionNextTab(): void {
    this.#moveOn(this.tabs);
  }

  actionPreviousTab(): void {
    this.#moveOn(this.tabs.reverse());
  }

  /** @internal */
  override _initialChildren(): readonly Widget[] {
    const tabs = super._initialChildren();
    this.#created = 0;
    for (const tab of tabs) this.#prepare(tab, tabs);
    const [list, underline] = [new TabsList(() => this.#follow(false), tabs), new Underline()];
    const scroller = new Container({ id: "tabs-scroll" }, new Vertical({ id: "tabs-list-bar" }, list, underline));
    this.#parts = { scroller, list, underline };
    return [scroller];
  }

  override recompose(): Promise<void> {
    const done = super.recompose();
    if (this.isMounted) this.#start(this.activeTab?.id);
    return done;
  }

  /** @internal */
  _onMount(): void {
    // A tab that was added later does not come back with a second mount, which is nobody's mistake.
    this.#start(this.#wasMounted ? this.activeTab?.id : this.active);
    this.#wasMounted = true;
  }

  /** @internal */
  _onResize(): void {
    this.#follow(false);
  }

  /** @internal A click on the underline counts for the tab above it. */
  _onClick(event: Click): void {
    if (event.widget !== this.#parts?.underline) return;
    const tab = this.tabs.find((each) => each.region.contains(event.screenX, event.screenY - 1));
    if (tab && isSelectable(tab)) this.active = tab.id as string;
  }

  /** @internal */
  _onTabClicked(event: Tab.Clicked): void {
    event.stop();
    if (event.tab.isMounted) this.active = event.tab.id as string;
  }

  /** @internal */
  _onTabDisabled(event: Tab.Disabled): void {
    this.postMessage(new TabsTabDisabled(this, event.stop().tab));
  }

  /** @internal */
  _onTabEnabled(event: Tab.Enabled): void {
    this.postMessage(new TabsTabEnabled(this, event.stop().tab));
  }

  /** @internal */
  _onTabRelabelled(event: Tab.Relabelled): void {
    event.stop();
  }

  /** @internal Tells the world which tab is active now. */
  _announce(tab: Tab | undefined): void {
    this.postMessage(tab ? new TabsTabActivated(this, tab) : new TabsCleared(this));
  }

  #prepare(tab: Widget, others: readonly Widget[]): Tab {
    if (!(tab instanceof Tab))
      throw new MountError(`${this} holds only tabs and their labels, not ${tab}. Use TabbedContent for content.`);
    ensureTabId(tab, others, ++this.#created);
    return tab;
  }

  #find(tabOrId: Tab | string): Tab {
    return findById(this, "tab", this.tabs, typeof tabOrId === "string" ? tabOrId : tabOrId.id);
  }

  #start(wanted: string | undefined): void {
    const id = (wanted ? this.#find(wanted) : (this.tabs.find(isSelectable) ?? this.tabs.at(0)))?.id ?? "";
    if (id !== this.active) this.active = id;
    else if (id) this.#activate();
  }

  #activate(): void {
    const active = this.activeTab;
    for (const tab of this.tabs) tab.setClass(tab === active, "-active");
    this.callLater(() => this.#follow(true));
    this._announce(active);
  }

  /** Brings the underline and the scroll position to the active tab. */
  #follow(slide: boolean): void {
    const tab = this.activeTab;
    const text = tab?.virtualRegion.shrink(tab.computedStyles.gutter);
    this.#parts?.underline.moveTo(text?.x ?? 0, text?.right ?? 0, slide && tab !== undefined);
    if (tab) this.#parts?.scroller.scrollToCenter(tab, { force: true });
  }

  #moveOn(tabs: readonly Tab[]): void {
    const after = tabs.indexOf(this.activeTab as Tab) + 1;
    this.active = [...tabs.slice(after), ...tabs.slice(0, after)].find(isSelectable)?.id ?? this.active;
  }

  /** If `tab` is active, hands that to a neighbour. */
  #leave(tab: Tab): void {
    if (tab !== this.activeTab) return;
    const [tabs, at] = [this.tabs, this.tabs.indexOf(tab)];
    this.active = (tabs.slice(at + 1).find(isSelectable) ?? tabs.slice(0, at).findLast(isSelectable))?.id ?? "";
  }
}

export declare namespace Tabs {
  type TabMessage = TabsTabMessage;
  type TabActivated = TabsTabActivated;
  type TabDisabled = TabsTabDisabled;
  type TabEnabled = TabsTabEnabled;
  type TabHidden = TabsTabHidden;
  type TabShown = TabsTabShown;
  type Cleared = TabsCleared;
}
