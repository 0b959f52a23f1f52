import type { BindingSpec } from "../../app/binding.ts";
import { Message } from "../../app/message.ts";
import { keep } from "../../reactivity/cell.ts";
import type { ContentText } from "../../text/content.ts";
import { Segment, Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";
import { itemContent } from "../collection/item-text.ts";
import { type KeptChoice, keepChoice } from "../collection/kept-value.ts";
import { outermostEnabled } from "../collection/navigation.ts";
import { type ItemArguments, Option, type OptionListContent, type OptionOptions, splitItems } from "./option.ts";
import { OptionList, type OptionListOptions } from "./option-list.ts";

export interface SelectionOptions extends OptionOptions {
  /** Whether it is ticked at first. */
  readonly initialState?: boolean;
}

/**
 * An entry of a `SelectionList`.
 *
 * @example
 * yield new SelectionList([new Selection("Olives", "olives", true), new Selection("Ham", "ham", { disabled: true })]);
 */
export class Selection<T = unknown> extends Option {
  /** Whether it is ticked when it is added. */
  readonly initialState: boolean;

  constructor(
    prompt: ContentText,
    /** What the list's `selected` holds while it is ticked. */
    readonly value: T,
    initialStateOrOptions: boolean | SelectionOptions = false,
    options: OptionOptions = {},
  ) {
    const given: SelectionOptions =
      typeof initialStateOrOptions === "object"
        ? initialStateOrOptions
        : { ...options, initialState: initialStateOrOptions };
    super(prompt, given);
    this.initialState = given.initialState ?? false;
  }
}

/** A selection, or its short form. */
export type SelectionListContent<T> = Selection<T> | readonly [prompt: ContentText, value: T, selected?: boolean];

export interface SelectionListOptions extends OptionListOptions {}

/** Something other than a selection was added to a `SelectionList`, or a value that it does not have was ticked. */
export class SelectionError extends Error {
  override name = "SelectionError";
}

/** The base of the messages about one selection. */
class SelectionMessage<T = unknown> extends Message {
  constructor(
    readonly selectionList: SelectionList<T>,
    readonly selection: Selection<T>,
    readonly selectionIndex: number,
  ) {
    super();
  }

  /** The same as `selectionIndex`. */
  get index(): number {
    return this.selectionIndex;
  }
}

/** The highlight has moved to a selection. */
class SelectionHighlighted<T = unknown> extends SelectionMessage<T> {}

/** A selection was toggled, by the user or by `toggle` or `toggleAll`. */
class SelectionToggled<T = unknown> extends SelectionMessage<T> {}

/** `selected` has changed. A change of many selections at once sends one message. */
class SelectedChanged<T = unknown> extends Message {
  constructor(readonly selectionList: SelectionList<T>) {
    super();
  }
}

function toSelection<T>(item: unknown): Selection<T> {
  if (item instanceof Selection) return item;
  if (Array.isArray(item) && (item.length === 2 || item.length === 3)) return new Selection(item[0], item[1], item[2]);
  throw new SelectionError(
    `A SelectionList cannot show ${String(item)}. Give [prompt, value], [prompt, value, selected] or a new Selection().`,
  );
}

const isShortForm = (array: readonly unknown[]): boolean =>
  array.length > 1 && !Array.isArray(array[0]) && !(array[0] instanceof Option);

/**
 * A list to tick any number of values in. Read `selected`, or handle `SelectionList.SelectedChanged`.
 *
 * @example
 * yield new SelectionList([["Cheese", "cheese", true], ["Olives", "olives"], ["Basil", "basil"]]);
 */
export class SelectionList<T = unknown> extends OptionList {
  static readonly SelectionMessage: typeof SelectionMessage = SelectionMessage;
  static readonly SelectionHighlighted: typeof SelectionHighlighted = SelectionHighlighted;
  static readonly SelectionToggled: typeof SelectionToggled = SelectionToggled;
  static readonly SelectedChanged: typeof SelectedChanged = SelectedChanged;
  static override bindings: readonly BindingSpec[] = [
    { key: "space", action: "select", description: "Toggle option", show: false },
  ];
  static override componentClasses: Readonly<Record<string, string>> = {
    "selection-list--button": "The box of a selection that is not ticked.",
    "selection-list--button-highlighted": "The box of the highlighted selection, if it is not ticked.",
    "selection-list--button-selected": "The box of a ticked selection.",
    "selection-list--button-selected-highlighted": "The box of the highlighted selection, if it is ticked.",
  };
  static override defaultCss: string = `
    SelectionList {
      text-wrap: nowrap;
      text-overflow: ellipsis;

      & > .selection-list--button, & > .selection-list--button-highlighted {
        color: $panel-darken-2;
        background: $panel;
      }
      & > .selection-list--button-selected, & > .selection-list--button-selected-highlighted {
        color: $text-success;
        background: $panel;
      }
    }
  `;
  readonly #selected = new Set<T>();
  readonly #byValue = new Map<T, Selection<T>>();

  constructor(...args: ItemArguments<SelectionListContent<T>, SelectionListOptions>) {
    const [selections, options] = splitItems<SelectionListContent<T>, SelectionListOptions>(args, isShortForm);
    super(options);
    this.addOptions(selections);
    this.highlighted = outermostEnabled(this.options, 1);
    keep(
      this,
      "selected",
      () => this.#keptSelections(),
      (kept) => this.#restore(kept),
    );
  }

  /** The ticked values, in the order in which they were ticked. */
  get selected(): T[] {
    return [...this.#selected];
  }

  override get options(): readonly Selection<T>[] {
    return super.options as readonly Selection<T>[];
  }

  /** Ticks a selection, given itself or its value. */
  select(selection: Selection<T> | T): this {
    return this.#set([this.#find(selection)], () => true);
  }

  /** Unticks an entry, given as itself or by its value. */
  deselect(selection: Selection<T> | T): this {
    return this.#set([this.#find(selection)], () => false);
  }

  /** Ticks or unticks an entry, given as itself or by its value. */
  toggle(selection: Selection<T> | T): this {
    const found = this.#find(selection);
    this._chosen(found, this.options.indexOf(found));
    return this;
  }

  /** Ticks every entry. */
  selectAll(): this {
    return this.#set(this.options, () => true);
  }

  /** Unticks every entry. */
  deselectAll(): this {
    return this.#set(this.options, () => false);
  }

  /** Ticks the entries that are not ticked, and unticks the others. */
  toggleAll(): this {
    this.#set([...this.#byValue.values()], (was) => !was);
    for (const [index, each] of this.options.entries()) this.postMessage(new SelectionToggled(this, each, index));
    return this;
  }

  override addOption(selection?: SelectionListContent<T> | OptionListContent): this {
    return this.addOptions([selection]);
  }

  override addOptions(items: Iterable<SelectionListContent<T> | OptionListContent>): this {
    const selections = Array.from(items, toSelection<T>);
    for (const each of selections) each._renderable = itemContent(each.prompt, this.markup).lines[0];
    super.addOptions(selections);
    for (const each of selections) this.#byValue.set(each.value, each);
    for (const each of selections) if (each.initialState) this.#selected.add(each.value);
    return this;
  }

  override setOptions(items: Iterable<SelectionListContent<T> | OptionListContent>): this {
    return super.setOptions(Array.from(items, toSelection<T>));
  }

  override clearOptions(): this {
    this.#selected.clear();
    this.#byValue.clear();
    return super.clearOptions();
  }

  override getOption(id: string): Selection<T> {
    return super.getOption(id) as Selection<T>;
  }

  override getOptionAtIndex(index: number): Selection<T> {
    return super.getOptionAtIndex(index) as Selection<T>;
  }

  override removeOptionAtIndex(index: number): this {
    const selection = this.getOptionAtIndex(index);
    super.removeOptionAtIndex(index);
    const twin = this.options.find(({ value }) => value === selection.value);
    if (twin) this.#byValue.set(twin.value, twin);
    else this.#set([selection], () => false).#byValue.delete(selection.value);
    return this;
  }

  /** @internal */
  override get _gutterWidth(): number {
    return 4;
  }

  /** @internal */
  override _drawGutter(option: Option, style: Style): Strip {
    const ticked = this.#selected.has((option as Selection<T>).value) ? "-selected" : "";
    const box = this.getComponentStyle(
      `selection-list--button${ticked}${option === this.highlightedOption ? "-highlighted" : ""}`,
    );
    const side = new Style(box.background, style.background).plus(Style.plain);
    return new Strip([new Segment("▐", side), new Segment("X", box), new Segment("▌", side), new Segment(" ", style)]);
  }

  /** @internal */
  override _highlightedOn(option: Option, index: number): void {
    this.postMessage(new SelectionHighlighted(this, option as Selection<T>, index));
  }

  /** @internal */
  override _chosen(option: Option, index: number): void {
    this.#set([option as Selection<T>], (was) => !was);
    this.postMessage(new SelectionToggled(this, option as Selection<T>, index));
  }

  #find(wanted: Selection<T> | T): Selection<T> {
    const value = wanted instanceof Selection ? (wanted.value as T) : wanted;
    const found = this.#byValue.get(value);
    if (found) return found;
    throw new SelectionError(
      `${this} has no selection with the value ${String(value)}. Add it with addOption() first.`,
    );
  }

  #set(selections: readonly Selection<T>[], decide: (was: boolean, value: T) => boolean): this {
    let changed = false;
    for (const { value } of selections) {
      const was = this.#selected.has(value);
      if (decide(was, value) === was) continue;
      changed = true;
      if (was) this.#selected.delete(value);
      else this.#selected.add(value);
    }
    if (changed) this._redraw().postMessage(new SelectedChanged(this));
    return this;
  }

  #keptSelections(): KeptChoice[] {
    const places = new Map(this.options.map(({ value }, index) => [value, index]));
    return this.selected.map((value) => keepChoice(value, places.get(value) as number));
  }

  #restore(kept: readonly KeptChoice[]): void {
    const ticked = kept.flatMap(
      (each) => (typeof each === "object" ? this.options[each.index] : this.#byValue.get(each as T)) ?? [],
    );
    const values = new Set(ticked.map(({ value }) => value));
    this.#set([...ticked, ...this.options], (_was, value) => values.has(value));
  }
}

export declare namespace SelectionList {
  type SelectionMessage<T = unknown> = InstanceType<typeof SelectionList.SelectionMessage<T>>;
  type SelectionHighlighted<T = unknown> = InstanceType<typeof SelectionList.SelectionHighlighted<T>>;
  type SelectionToggled<T = unknown> = InstanceType<typeof SelectionList.SelectionToggled<T>>;
  type SelectedChanged<T = unknown> = InstanceType<typeof SelectionList.SelectedChanged<T>>;
}
