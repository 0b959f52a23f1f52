import type { BindingSpec } from "../../app/binding.ts";
import type { ComposeResult } from "../../app/dom-node.ts";
import { Message } from "../../app/message.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { keep } from "../../reactivity/cell.ts";
import { deepEqual } from "../../reactivity/equal.ts";
import { property } from "../../reactivity/property.ts";
import { Content, type RenderResult } from "../../text/content.ts";
import { type KeptChoice, keepChoice } from "../collection/kept-value.ts";
import { Vertical } from "../containers.ts";
import { SelectCurrent, SelectOverlay, type SelectOwner } from "./select-parts.ts";

/** What a choice shows, and the value that it stands for. */
export type SelectOption<T> = readonly [prompt: RenderResult, value: T];

export interface SelectOptions<T = unknown> extends WidgetOptions {
  /** Shown while nothing is chosen. Default "Select". */
  readonly prompt?: string;
  /** False always has an option chosen, at first the first one. Default true. */
  readonly allowBlank?: boolean;
  /** The value that is chosen at first. */
  readonly value?: T;
  /** Whether typing in the open menu jumps to a matching option. Default true. */
  readonly typeToSearch?: boolean;
  /** One row high, without a border. */
  readonly compact?: boolean;
}

/** The value that a `Select` was given belongs to none of its options. */
export class InvalidSelectValueError extends Error {
  override name = "InvalidSelectValueError";
}

/** A `Select` that may not be blank has no options. */
export class EmptySelectError extends Error {
  override name = "EmptySelectError";
}

/** The value has changed. It is also sent on mount, unless the select is blank. */
class SelectChanged<T = unknown> extends Message {
  constructor(
    readonly select: Select<T>,
    /** Undefined when it is now blank. */
    readonly value: T | undefined,
  ) {
    super();
  }
}

const MOST_VALUES_NAMED = 8;
const describe = (value: unknown): string => (typeof value === "string" ? `"${value}"` : String(value));

/**
 * A drop-down menu to choose one value from. Handle `Select.Changed`.
 *
 * @example
 * yield new Select([["Small", 1], ["Medium", 2], ["Large", 3]], { prompt: "Size" });
 */
export class Select<T = unknown> extends Vertical {
  static readonly Changed: typeof SelectChanged = SelectChanged;
  /** The value of a blank select, which is `undefined`. */
  static readonly NULL: undefined = undefined;
  /** The same as `NULL`. */
  static readonly BLANK: undefined = undefined;
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "enter,down,space,up", action: "show_overlay", description: "Show menu", show: false },
  ];
  static override defaultCss: string = `
    Select {
      height: auto;
      color: $foreground;

      & > SelectOverlay {
        display: none;
        overlay: screen;
        constrain: none inside;
        width: 1fr;
        height: auto;
        max-height: 12;
        color: $foreground;
        background: $surface;
        border: tall $border-blurred;
        &:focus { background-tint: $foreground 5%; }
        & > .option-list--option { padding: 0 1; }
      }
      .up-arrow { display: none; }

      &:focus > SelectCurrent { border: tall $border; background-tint: $foreground 5%; }
      &.-textual-compact > SelectCurrent { padding: 0 1 0 0; border: none !important; }
      &.-expanded {
        .down-arrow { display: none; }
        .up-arrow { display: block; }
        & > SelectOverlay { display: block; }
      }
    }
  `;
  /** The chosen value, or undefined while it is blank. Setting a value that no option has throws. */
  declare value: T | undefined;
  /** Whether the menu is open. */
  declare expanded: boolean;
  /** Shown while nothing is chosen. */
  declare prompt: string;
  /** Whether it is one row high. */
  declare compact: boolean;
  readonly #allowBlank: boolean;
  readonly #current: SelectCurrent;
  readonly #menu: SelectOverlay;
  #options: readonly SelectOption<T>[];

  constructor(choices: Iterable<SelectOption<T>> = [], options: SelectOptions<NoInfer<T>> = {}) {
    super(options);
    const select = this;
    const owner: SelectOwner = {
      get expanded(): boolean {
        return select.expanded;
      },
      set expanded(expanded: boolean) {
        select.expanded = expanded;
      },
      typeToSearch: options.typeToSearch ?? true,
      choose: (row) => this.#choose(row),
    };
    this.#current = new SelectCurrent(owner);
    this.#menu = new SelectOverlay(owner);
    this.#allowBlank = options.allowBlank ?? true;
    this.#options = this.#checkOptions(choices);
    const isGiven = options.value !== undefined && options.value !== null;
    property(this, "value", isGiven ? this.#checkValue(options.value) : this.#firstValue, {
      transient: true,
      validate: (value) => this.#checkValue(value),
      watch: () => this.#valueChanged(),
    });
    property(this, "prompt", options.prompt ?? "Select", { watch: () => this.#fillMenu() });
    property(this, "compact", options.compact ?? false, { watch: () => this.#updateCompact() });
    property(this, "expanded", false, { transient: true, watch: () => this.#expandedChanged() });
    keep(
      this,
      "selection",
      () => (this.isBlank() ? null : keepChoice(this.value, this.#indexOf(this.value))),
      (kept) => this.#restore(kept),
    );
    this.#updateCompact();
    this.#fillMenu();
  }

  /** A select whose options show their own values. */
  static fromValues<T>(values: Iterable<T>, options?: SelectOptions<NoInfer<T>>): Select<T> {
    return new this(
      Array.from(values, (value): SelectOption<T> => [new Content(String(value)), value]),
      options,
    );
  }

  /** The chosen value, or undefined while it is blank. */
  get selection(): T | undefined {
    return this.value;
  }

  /** Replaces the options. It becomes blank or, where that is not allowed, takes the first one. */
  setOptions(choices: Iterable<SelectOption<T>>): void {
    this.#options = this.#checkOptions(choices);
    this.value = this.#firstValue;
    this.#fillMenu();
  }

  /** Whether nothing is chosen. */
  isBlank(): boolean {
    return this.value === undefined;
  }

  /** Makes it blank; throws with `allowBlank: false`. */
  clear(): void {
    this.value = undefined;
  }

  /** Opens the menu. */
  actionShowOverlay(): void {
    this.expanded = true;
    if (this.#menu.highlighted === undefined) this.#menu.actionFirst();
  }

  override compose(): ComposeResult {
    return [this.#current, this.#menu];
  }

  /** @internal */
  _onMount(): void {
    if (!this.isBlank()) this.#valueChanged();
    if (this.expanded) this.#expandedChanged();
  }

  get #firstValue(): T | undefined {
    return this.#allowBlank ? undefined : this.#options[0][1];
  }

  #indexOf(value: unknown): number {
    const same = this.#options.findIndex((option) => option[1] === value);
    return same >= 0 ? same : this.#options.findIndex((option) => deepEqual(option[1], value));
  }

  #checkOptions(choices: Iterable<SelectOption<T>>): SelectOption<T>[] {
    const options = Symbol.iterator in Object(choices) ? [...choices] : undefined;
    if (!options?.every((option) => Array.isArray(option) && option.length === 2)) {
      throw new Error(
        'Select takes pairs of a prompt and a value, as in [["One", 1], ["Two", 2]]. For plain values, use Select.fromValues().',
      );
    }
    if (options.length === 0 && !this.#allowBlank)
      throw new EmptySelectError(`${this} has no options. Give it at least one, or leave allowBlank on.`);
    return options;
  }

  #checkValue(value: T | undefined): T | undefined {
    const index = this.#indexOf(value);
    if (index >= 0) return this.#options[index][1];
    if (value === undefined || value === null) {
      if (this.#allowBlank) return undefined;
      throw new InvalidSelectValueError(`${this} cannot be blank. Set one of its values, or leave allowBlank on.`);
    }
    const values = this.#options.slice(0, MOST_VALUES_NAMED).map((option) => describe(option[1]));
    if (this.#options.length > MOST_VALUES_NAMED) values.push("…");
    const advice = values.length > 0 ? `Choose from: ${values.join(", ")}.` : "Call setOptions() first.";
    throw new InvalidSelectValueError(`${this} has no option with the value ${describe(value)}. ${advice}`);
  }

  #restore(kept: KeptChoice | null): void {
    const index = kept === null ? -1 : typeof kept === "object" ? kept.index : this.#indexOf(kept);
    if (this.#options[index]) this.value = this.#options[index][1];
    else if (kept === null && this.#allowBlank) this.clear();
  }

  #choose(row: number): void {
    this.value = this.#options[row - Number(this.#allowBlank)]?.[1];
    this.expanded = false;
  }

  #fillMenu(): void {
    const blank = this.#allowBlank ? [Content.styled(this.prompt, "dim")] : [];
    this.#menu.setOptions([...blank, ...this.#options.map(([prompt]) => prompt ?? "")]);
    this.#showValue();
  }

  #showValue(): void {
    const index = this.#indexOf(this.value);
    this.#current.show(index < 0 ? this.prompt : this.#options[index][0], index >= 0);
    this.#menu.highlighted = index < 0 ? undefined : index + Number(this.#allowBlank);
  }

  #valueChanged(): void {
    this.#showValue();
    if (this.isMounted) this.postMessage(new SelectChanged(this, this.value));
  }

  #expandedChanged(): void {
    const hadFocus = this.#menu.hasFocus;
    this.setClass(this.expanded, "-expanded");
    if (!this.isMounted) return;
    if (this.expanded) {
      // The menu can take the focus only once its new `display` has been worked out.
      this._runtime?.styler.flush();
      this.#menu.focus({ scrollVisible: false });
      this.#showValue();
    } else if (hadFocus) this.focus();
  }

  #updateCompact(): void {
    this.setClass(this.compact, "-textual-compact");
    this.#menu.compact = this.compact;
  }
}

export declare namespace Select {
  type Changed<T = unknown> = SelectChanged<T>;
}
