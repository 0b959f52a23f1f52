import type { BindingSpec } from "../app/binding.ts";
import { Message } from "../app/message.ts";
import type { WidgetOptions } from "../app/widget.ts";
import type { Size } from "../geometry/geometry.ts";
import { property } from "../reactivity/property.ts";
import { Content, type ContentText, type RenderResult } from "../text/content.ts";
import { Style } from "../text/style.ts";
import { Static } from "./static.ts";

export interface ToggleButtonOptions extends WidgetOptions {
  /** Whether it starts switched on. */
  readonly value?: boolean;
  /** False puts the label before the button. Default true. */
  readonly buttonFirst?: boolean;
  /** One row high, without a border. */
  readonly compact?: boolean;
}

/** It was switched on or off. */
export class ToggleButtonChanged<Button extends ToggleButton = ToggleButton> extends Message {
  constructor(
    readonly toggleButton: Button,
    /** Whether it is now on. */
    readonly value: boolean,
  ) {
    super();
  }
}

/**
 * A label with a mark that is on or off: the base of `Checkbox` and `RadioButton`.
 *
 * @example
 * yield new ToggleButton("Notify me", { value: true });
 */
export class ToggleButton extends Static {
  static readonly Changed: { new (button: never, value: boolean): ToggleButtonChanged; readonly bubble: boolean } =
    ToggleButtonChanged;
  /** The left edge of the button. */
  static buttonLeft: string = "▐";
  /** The mark inside the button. */
  static buttonInner: string = "X";
  /** The right edge of the button. */
  static buttonRight: string = "▌";
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "enter,space", action: "toggle_button", description: "Toggle", show: false },
  ];
  static override componentClasses: Readonly<Record<string, string>> = {
    "toggle--button": "The button with its mark.",
    "toggle--label": "The label.",
  };
  static override defaultCss: string = `
    ToggleButton {
      width: auto;
      padding: 0 1;
      border: tall $border-blurred;
      background: $surface;
      text-wrap: nowrap;
      text-overflow: ellipsis;
      pointer: pointer;
      & > .toggle--button { color: $panel-darken-2; background: $panel; }
      &.-on > .toggle--button { color: $text-success; }
      &:blur:hover > .toggle--label { background: $block-hover-background; }
      &:focus {
        border: tall $border;
        background-tint: $foreground 5%;
        & > .toggle--label {
          color: $block-cursor-foreground;
          background: $block-cursor-background;
          text-style: $block-cursor-text-style;
        }
      }
      &.-textual-compact { padding: 0; border: none !important; }
    }
  `;
  /** Whether it is on. */
  declare value: boolean;
  /** The text beside the button. A string is markup; only its first line shows. */
  declare label: ContentText;
  /** Whether it is one row high. */
  declare compact: boolean;
  readonly #buttonFirst: boolean;

  constructor(label?: ContentText, options?: ToggleButtonOptions);
  constructor(label: ContentText, value: boolean, options?: ToggleButtonOptions);
  constructor(options: ToggleButtonOptions);
  constructor(
    first: ContentText | ToggleButtonOptions = "",
    second?: boolean | ToggleButtonOptions,
    third?: ToggleButtonOptions,
  ) {
    const hasLabel = typeof first !== "object" || first instanceof Content;
    const options = hasLabel ? (typeof second === "boolean" ? { ...third, value: second } : (second ?? {})) : first;
    super("", options);
    this.#buttonFirst = options.buttonFirst ?? true;
    property(this, "label", hasLabel ? first : "");
    property(this, "value", !!options.value, { validate: Boolean, watch: () => this.#valueChanged() });
    property(this, "compact", options.compact ?? false, { watch: () => this.#updateClasses() });
    this.#updateClasses();
  }

  /** Switches it on if it is off, and off if it is on. */
  toggle(): this {
    this.value = !this.value;
    return this;
  }

  actionToggleButton(): void {
    this.toggle();
  }

  override getContentHeight(_container: Size, _viewport: Size, _width: number): number {
    return 1;
  }

  override render(): RenderResult {
    const { buttonLeft, buttonInner, buttonRight } = this.constructor as typeof ToggleButton;
    const face = this.getComponentStyle("toggle--button");
    const edge = new Style(face.background, this.getComponentStyle().background);
    const button = Content.assemble([buttonLeft, edge], [buttonInner, face], [buttonRight, edge]);
    const text = Content.from(this.label).lines[0].trimEnd();
    const label = text.pad(text.length && 1, text.length && 1).stylizeBefore(this.getComponentStyle("toggle--label"));
    return this.#buttonFirst ? button.append(label) : label.append(button);
  }

  /** @internal */
  _onClick(): void {
    this.toggle();
  }

  #valueChanged(): void {
    this.#updateClasses();
    const { Changed } = this.constructor as typeof ToggleButton;
    this.postMessage(new Changed(this as never, this.value));
  }

  #updateClasses(): void {
    this.setClass(this.value, "-on").setClass(this.compact, "-textual-compact");
  }
}

export declare namespace ToggleButton {
  type Changed = ToggleButtonChanged;
}
