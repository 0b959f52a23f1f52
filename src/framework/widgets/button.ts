import type { BindingSpec } from "../app/binding.ts";
import type { Click } from "../app/events.ts";
import { Message } from "../app/message.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import { property } from "../reactivity/property.ts";
import { checkOptions, isOptions } from "../renderables/check-arguments.ts";
import { Content, type ContentText, type RenderResult } from "../text/content.ts";
import { didYouMean } from "../text/suggest.ts";

const VARIANTS = ["default", "primary", "success", "warning", "error"] as const;
const FLASH_SECONDS = 0.2;

export type ButtonVariant = (typeof VARIANTS)[number];

export interface ButtonOptions extends WidgetOptions {
  /** Colours it after a role of the theme. */
  readonly variant?: ButtonVariant;
  /** An action to run when it is pressed, in place of sending `Button.Pressed`. */
  readonly action?: string;
  /** One row high, without a border. */
  readonly compact?: boolean;
  /** A plain block of colour instead of the raised look. */
  readonly flat?: boolean;
}

/** The button was clicked, or Enter was pressed on it. */
class ButtonPressed extends Message {
  constructor(readonly button: Button) {
    super();
  }
}

/** The raised look of a variant, from the shades of its colour. */
const raised = (color: string, top: string, hover: string): string => `
  color: $button-color-foreground;
  background: ${color};
  border-top: tall ${color}-${top};
  border-bottom: tall ${color}-darken-3;
  &:hover { background: ${color}-${hover}; border-top: tall ${color}; }
  &.-active { background: ${color}; border-top: tall ${color}-darken-3; border-bottom: tall ${color}-${top}; }`;

const flat = (role: string): string => `
  color: $text-${role};
  background: $${role}-muted;
  border: block $${role}-muted;
  &:hover { color: $text; background: $${role}; border: block $${role}; }`;

function checkVariant(variant: ButtonVariant): ButtonVariant {
  if (VARIANTS.includes(variant)) return variant;
  throw new Error(
    `"${variant}" is no button variant.${didYouMean(String(variant), VARIANTS)} Choose from: ${VARIANTS.join(", ")}.`,
  );
}

/**
 * A button. Handle `Button.Pressed`, or give it an action.
 *
 * @example
 * yield new Button("Save", { id: "save", variant: "primary" });
 */
export class Button extends Widget {
  static readonly Pressed: typeof ButtonPressed = ButtonPressed;
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "enter", action: "press", description: "Press button", show: false },
  ];
  static override defaultCss: string = `
    Button {
      width: auto;
      min-width: 16;
      height: auto;
      line-pad: 1;
      text-align: center;
      content-align: center middle;
      pointer: pointer;
      &:disabled { pointer: not-allowed; }

      &.-style-default {
        color: $button-foreground;
        background: $surface;
        text-style: bold;
        border-top: tall $surface-lighten-1;
        border-bottom: tall $surface-darken-1;
        &:focus { text-style: $button-focus-text-style; background-tint: $foreground 5%; }
        &:hover { background: $surface-darken-1; border-top: tall $surface; }
        &:disabled { text-opacity: 0.6; }
        &.-active { background: $surface; border-top: tall $surface-darken-1; border-bottom: tall $surface-lighten-1; tint: $background 30%; }
        &.-textual-compact { border: none !important; }
        &.-primary { ${raised("$primary", "lighten-3", "darken-2")} }
        &.-success { ${raised("$success", "lighten-2", "darken-2")} }
        &.-warning { ${raised("$warning", "lighten-2", "darken-2")} }
        &.-error { ${raised("$error", "lighten-2", "darken-1")} }
      }

      &.-style-flat {
        color: auto 90%;
        background: $surface;
        text-style: bold;
        border: block $surface;
        &:focus { text-style: $button-focus-text-style; }
        &:hover { background: $primary; border: block $primary; }
        &:disabled { color: auto 50%; }
        &.-active { background: $surface; border: block $surface; tint: $background 30%; }
        ${VARIANTS.slice(1)
          .map((role) => `&.-${role} { ${flat(role)} }`)
          .join("\n")}
      }
    }
  `;
  /** The text on it. A string is markup. */
  declare label: ContentText;
  /** The role of the theme that colours it. */
  declare variant: ButtonVariant;
  /** Whether it is one row high. */
  declare compact: boolean;
  /** Whether it is a plain block of colour. */
  declare flat: boolean;
  /** An action to run when it is pressed, in place of sending `Button.Pressed`. */
  action: string | undefined;

  constructor(label?: ContentText, options?: ButtonOptions);
  constructor(options: ButtonOptions & { readonly label?: ContentText });
  constructor(
    first: ContentText | (ButtonOptions & { readonly label?: ContentText }) = "",
    second: ButtonOptions = {},
  ) {
    const options: ButtonOptions & { readonly label?: ContentText } = isOptions(first) ? first : second;
    const label = isOptions(first) ? (options.label ?? "") : first;
    super(checkOptions(options, 'new Button("OK", { variant: "primary" })'));
    const watch = (): void => this.#updateClasses();
    property(this, "label", label);
    property(this, "variant", checkVariant(options.variant ?? "default"), { validate: checkVariant, watch });
    property(this, "compact", options.compact ?? false, { watch });
    property(this, "flat", options.flat ?? false, { watch });
    this.action = options.action;
    this.shrink = false;
    this.#updateClasses();
  }

  /** A button of the variant `success`. */
  static success(label: ContentText, options?: ButtonOptions): Button {
    return new Button(label, { ...options, variant: "success" });
  }

  /** A button of the variant `warning`. */
  static warning(label: ContentText, options?: ButtonOptions): Button {
    return new Button(label, { ...options, variant: "warning" });
  }

  /** A button of the variant `error`. */
  static error(label: ContentText, options?: ButtonOptions): Button {
    return new Button(label, { ...options, variant: "error" });
  }

  /** Acts as if it had been clicked. */
  press(): void {
    if (this.isDisabled || !this.display) return;
    if (this._runtime?.animator.enabled) {
      this.addClass("-active");
      this.setTimer(FLASH_SECONDS, () => this.removeClass("-active"));
    }
    if (this.action === undefined) this.postMessage(new ButtonPressed(this));
    else this.parent?.runAction(this.action);
  }

  actionPress(): void {
    this.press();
  }

  override render(): RenderResult {
    return Content.from(this.label);
  }

  /** @internal */
  _onClick(event: Click): void {
    event.stop();
    this.press();
  }

  #updateClasses(): void {
    for (const variant of VARIANTS.slice(1)) this.setClass(variant === this.variant, `-${variant}`);
    this.setClass(this.flat, "-style-flat")
      .setClass(!this.flat, "-style-default")
      .setClass(this.compact, "-textual-compact");
  }
}

export declare namespace Button {
  type Pressed = ButtonPressed;
}
