import type { BindingSpec } from "../app/binding.ts";
import type { Click, Enter, Leave } from "../app/events.ts";
import { Message } from "../app/message.ts";
import { Phase } from "../app/message-pump.ts";
import { type ContainerArguments, splitArguments, Widget, type WidgetOptions } from "../app/widget.ts";
import { property } from "../reactivity/property.ts";
import { clampIndex, type Direction, describeRange, enabledFrom, nextEnabled } from "./collection/navigation.ts";
import { VerticalScroll } from "./containers.ts";

export interface ListItemOptions extends WidgetOptions {}

/**
 * An entry of a `ListView`, which holds any widgets.
 *
 * @example
 * yield new ListView(new ListItem(new Label("Inbox")), new ListItem({ disabled: true }, new Label("Archive")));
 */
export class ListItem extends Widget {
  /** Whether the list's highlight is on it. The list sets this. */
  declare highlighted: boolean;

  constructor(...args: ContainerArguments<ListItemOptions>) {
    super(...args);
    property(this, "highlighted", false, { transient: true, watch: (on) => this.setClass(on, "-highlight") });
  }

  /** @internal */
  _onEnter(_event: Enter): void {
    this.addClass("-hovered");
  }

  /** @internal */
  _onLeave(_event: Leave): void {
    this.removeClass("-hovered");
  }

  /** @internal */
  _onClick(_event: Click): void {
    const list = this.parent;
    if (!(list instanceof ListView)) return;
    list.focus();
    list.index = list.children.indexOf(this);
    list.actionSelectCursor();
  }
}

export interface ListViewOptions extends WidgetOptions {
  /** The item that is highlighted at first, or `null` for none. Default 0. */
  readonly initialIndex?: number | null;
}

/** The highlight has moved. */
class ListViewHighlighted extends Message {
  constructor(
    readonly listView: ListView,
    /** Undefined when no item is highlighted now. */
    readonly item: ListItem | undefined,
  ) {
    super();
  }
}

/** An item was clicked, or Enter was pressed on it. */
class ListViewSelected extends Message {
  constructor(
    readonly listView: ListView,
    readonly item: ListItem,
    readonly index: number,
  ) {
    super();
  }
}

/**
 * A list of widgets to choose one from. For many rows of text, `OptionList` is lighter.
 *
 * @example
 * yield new ListView(new ListItem(new Label("One")), new ListItem(new Label("Two")), new ListItem(new Label("Three")));
 */
export class ListView extends VerticalScroll {
  static readonly Highlighted: typeof ListViewHighlighted = ListViewHighlighted;
  static readonly Selected: typeof ListViewSelected = ListViewSelected;
  static override canFocusChildren: boolean = false;
  static override bindings: readonly BindingSpec[] = [
    { key: "enter", action: "select_cursor", description: "Select", show: false },
    { key: "up", action: "cursor_up", description: "Cursor up", show: false },
    { key: "down", action: "cursor_down", description: "Cursor down", show: false },
  ];
  static override defaultCss: string = `
    ListView {
      background: $surface;

      & > ListItem {
        width: 1fr;
        height: auto;
        overflow: hidden hidden;
        color: $foreground;
        &.-hovered { background: $block-hover-background; }
        &.-highlight {
          color: $block-cursor-blurred-foreground;
          background: $block-cursor-blurred-background;
          text-style: $block-cursor-blurred-text-style;
        }
      }

      &:focus {
        background-tint: $foreground 5%;
        & > ListItem.-highlight {
          color: $block-cursor-foreground;
          background: $block-cursor-background;
          text-style: $block-cursor-text-style;
        }
      }
    }
  `;
  /** The place of the highlighted item, if any. */
  declare index: number | undefined;
  readonly #initialIndex: number | null;
  #marked: ListItem | undefined;

  constructor(...args: ContainerArguments<ListViewOptions>) {
    super(...args);
    const [{ initialIndex = 0 }] = splitArguments(args);
    this.#initialIndex = initialIndex;
    property(this, "index", undefined, {
      repaint: false,
      validate: (index) => clampIndex(index, this.isMounted ? this.length : Number.POSITIVE_INFINITY),
      watch: () => this.#mark(),
    });
  }

  /** The number of items. */
  get length(): number {
    return this.children.length;
  }

  /** The item under the cursor, if any. */
  get highlightedChild(): ListItem | undefined {
    const child = this.children[this.index ?? -1];
    return child instanceof ListItem ? child : undefined;
  }

  /** Adds an item at the end. */
  append(item: ListItem): Promise<void> {
    return this.extend([item]);
  }

  /** Adds items at the end. */
  extend(items: Iterable<ListItem>): Promise<void> {
    return this.insert(Number.POSITIVE_INFINITY, items);
  }

  /** Adds items before the one at `index`. The highlight stays on its item. */
  insert(index: number, items: Iterable<ListItem>): Promise<void> {
    const added = [...items];
    const stray = added.findIndex((item) => !(item instanceof ListItem));
    if (stray >= 0)
      throw new Error(`${this} holds only ListItems. Wrap ${String(added[stray])} in one: new ListItem(widget).`);
    if (this._phase === Phase.detached) {
      this._givenChildren = this._givenChildren.toSpliced(index, 0, ...added);
      return Promise.resolve();
    }
    const done = this.mountAll(added, { before: index });
    if (this.#marked?.parent === this) this.index = this.children.indexOf(this.#marked);
    return done;
  }

  /** Removes all items. */
  clear(): Promise<void> {
    this.index = undefined;
    return this.removeChildren();
  }

  /** Removes an item, by default the last. A negative index counts from the end. */
  pop(index: number = -1): Promise<void> {
    return this.removeItems([index]);
  }

  /** Removes the items at some indexes. The highlight stays on its item, or else takes its place. */
  removeItems(indexes: Iterable<number>): Promise<void> {
    const leaving = new Set(Array.from(indexes, (index) => this.#itemAt(index)));
    const staying = this.children.slice(0, this.index ?? 0).filter((child) => !leaving.has(child));
    for (const item of leaving) item.remove();
    if (this.index !== undefined) this.index = staying.length;
    this.#mark();
    return Promise.resolve();
  }

  /** Chooses the highlighted item. */
  actionSelectCursor(): void {
    const item = this.highlightedChild;
    if (item && !item.disabled) this.postMessage(new ListViewSelected(this, item, this.index as number));
  }

  actionCursorUp(): void {
    this.#step(-1);
  }

  actionCursorDown(): void {
    this.#step(1);
  }

  /** @internal */
  _onMount(): void {
    const wanted = this.index ?? this.#initialIndex;
    if (wanted === null) return;
    const start = wanted < this.length ? Math.max(0, wanted) : 0;
    this.index = nextEnabled(this.children, start - 1, 1);
    if (this.highlightedChild?.disabled) this.index = undefined;
    this.#mark();
  }

  #itemAt(index: number): Widget {
    const item = Number.isInteger(index) ? this.children.at(index) : undefined;
    if (item) return item;
    throw new Error(`${this} has no item at ${index}. ${describeRange(this.length, "items")}`);
  }

  #step(direction: Direction): void {
    const from = this.index ?? (direction === 1 ? -1 : this.length);
    this.index = enabledFrom(this.children, from + direction, direction) ?? this.index;
  }

  #mark(): void {
    const child = this.highlightedChild;
    const item = child?.disabled ? undefined : child;
    if (!this.isMounted || item === this.#marked) return;
    if (this.#marked) this.#marked.highlighted = false;
    this.#marked = item;
    if (item) {
      item.highlighted = true;
      this.scrollToWidget(item);
    }
    this.postMessage(new ListViewHighlighted(this, item));
  }
}

export declare namespace ListView {
  type Highlighted = ListViewHighlighted;
  type Selected = ListViewSelected;
}
