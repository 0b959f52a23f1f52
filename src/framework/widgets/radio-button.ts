import { ToggleButton, ToggleButtonChanged } from "./toggle-button.ts";

/** The button was switched on or off. A `RadioSet` stops this message and sends `RadioSet.Changed`. */
class RadioButtonChanged extends ToggleButtonChanged<RadioButton> {
  get radioButton(): RadioButton {
    return this.toggleButton;
  }
}

/**
 * One of the choices of a `RadioSet`.
 *
 * @example
 * yield new RadioSet(new RadioButton("Tea", { value: true }), new RadioButton("Coffee"));
 */
export class RadioButton extends ToggleButton {
  static override readonly Changed: typeof RadioButtonChanged = RadioButtonChanged;
  static override buttonInner: string = "●";
}

export declare namespace RadioButton {
  type Changed = RadioButtonChanged;
}
