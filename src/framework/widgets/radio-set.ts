import { signal } from "@preact/signals-core";
import type { BindingSpec } from "../app/binding.ts";
import { Message } from "../app/message.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import { keep } from "../reactivity/cell.ts";
import { property } from "../reactivity/property.ts";
import type { ContentText } from "../text/content.ts";
import { VerticalScroll } from "./containers.ts";
import { type ItemArguments, splitItems } from "./option-list/option.ts";
import { RadioButton } from "./radio-button.ts";

export interface RadioSetOptions extends WidgetOptions {
  /** Without border and padding. */
  readonly compact?: boolean;
}

/** A button, or the label of one. */
export type RadioChoice = Widget | ContentText;

/** Another button was pressed. */
class RadioSetChanged extends Message {
  constructor(
    readonly radioSet: RadioSet,
    /** The button that is now on. */
    readonly pressed: RadioButton,
    /** Its position among the buttons. */
    readonly index: number,
  ) {
    super();
  }
}

/**
 * Radio buttons of which at most one is on. Handle `RadioSet.Changed`.
 *
 * @example
 * yield new RadioSet({ id: "size" }, "Small", new RadioButton("Medium", { value: true }), "Large");
 */
export class RadioSet extends VerticalScroll {
  static readonly Changed: typeof RadioSetChanged = RadioSetChanged;
  static override canFocusChildren: boolean = false;
  static override bindings: readonly BindingSpec[] = [
    { key: "down,right", action: "next_button", description: "Next option", show: false },
    { key: "up,left", action: "previous_button", description: "Previous option", show: false },
    { key: "enter,space", action: "toggle_button", description: "Toggle", show: false },
  ];
  static override defaultCss: string = `
    RadioSet {
      width: 1fr;
      height: auto;
      padding: 0 1;
      border: tall $border-blurred;
      background: $surface;
      pointer: pointer;
      &.-textual-compact { padding: 0; border: none !important; }
      & > RadioButton {
        width: 1fr;
        padding: 0;
        border: none;
        background: transparent;
      }
      &:blur > RadioButton.-selected > .toggle--label { background: $block-cursor-blurred-background; }
      &:focus {
        border: tall $border;
        background-tint: $foreground 5%;
        & > RadioButton.-selected > .toggle--label {
          color: $block-cursor-foreground;
          background: $block-cursor-background;
          text-style: $block-cursor-text-style;
        }
      }
    }
  `;
  /** Whether it is without border and padding. */
  declare compact: boolean;
  readonly #pressed = signal<RadioButton | undefined>(undefined);
  #selected: RadioButton | undefined;

  constructor(...args: ItemArguments<RadioChoice, RadioSetOptions>) {
    const [given, options] = splitItems<RadioChoice, RadioSetOptions>(args);
    const choices = given.filter(Boolean);
    super(options, ...choices.map((choice) => (choice instanceof Widget ? choice : new RadioButton(choice))));
    const watch = (): unknown => this.setClass(this.compact, "-textual-compact");
    property(this, "compact", options.compact ?? false, { watch });
    watch();
    keep(
      this,
      "selectedIndex",
      () => this.#indexOf(this.#selected),
      (index) => this.#select(this.#buttons[index] ?? this.#selected),
    );
    this._whileMounted(() => void this.#adoptButtons());
  }

  /** The button that is on, if any. */
  get pressedButton(): RadioButton | undefined {
    const pressed = this.#pressed.value;
    return pressed?.isMounted ? pressed : undefined;
  }

  /** The position of the button that is on, or -1. */
  get pressedIndex(): number {
    return this.#indexOf(this.pressedButton);
  }

  actionNextButton(): void {
    this.#step(this.#buttons);
  }

  actionPreviousButton(): void {
    this.#step(this.#buttons.reverse());
  }

  actionToggleButton(): void {
    if (this.#selected?.isMounted && !this.#selected.disabled) this.#selected.toggle();
  }

  /** @internal */
  override _childrenChanged(): void {
    super._childrenChanged();
    if (this.isMounted) this.callLater(() => this.#adoptButtons());
  }

  /** @internal */
  _onRadioButtonChanged(event: RadioButton.Changed): void {
    event.stop();
    const [button, before] = [event.radioButton, this.pressedButton];
    if (button === before) this.#setQuietly(button, true);
    else if (button.value) {
      if (before) this.#setQuietly(before, false);
      this.#pressed.value = button;
      this.#select(button);
      this.postMessage(new RadioSetChanged(this, button, this.pressedIndex));
    }
  }

  get #buttons(): RadioButton[] {
    return [...this.query(RadioButton)];
  }

  #indexOf(button: RadioButton | undefined): number {
    return button ? this.#buttons.indexOf(button) : -1;
  }

  /** Takes charge of the buttons that are there now: they leave the focus to the set, and only one stays on. */
  #adoptButtons(): void {
    const buttons = this.#buttons;
    this.#pressed.value = this.pressedButton ?? buttons.find((button) => button.value);
    for (const button of buttons) {
      button.canFocus = false;
      if (button !== this.pressedButton) this.#setQuietly(button, false);
    }
    if (!this.#selected?.isMounted) this.#step(buttons);
  }

  #setQuietly(button: RadioButton, value: boolean): void {
    this.prevent(RadioButton.Changed, () => {
      button.value = value;
    });
  }

  /** Selects the next usable one of `buttons`, going round at the end. */
  #step(buttons: readonly RadioButton[]): void {
    const next = this.#selected ? buttons.indexOf(this.#selected) + 1 : 0;
    const candidates = [...buttons.slice(next), ...buttons.slice(0, next)];
    this.#select(candidates.find((button) => !button.disabled && button.display));
  }

  #select(button: RadioButton | undefined): void {
    const before = this.#selected?.removeClass("-selected");
    this.#selected = button?.addClass("-selected");
    if (before && button) this.scrollToWidget(button);
  }
}

export declare namespace RadioSet {
  type Changed = RadioSetChanged;
}
