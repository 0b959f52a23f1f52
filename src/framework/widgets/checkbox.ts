import { ToggleButton, ToggleButtonChanged } from "./toggle-button.ts";

/** The checkbox was ticked or cleared. */
class CheckboxChanged extends ToggleButtonChanged<Checkbox> {
  get checkbox(): Checkbox {
    return this.toggleButton;
  }
}

/**
 * A box to tick, with a label. Read `value`, or handle `Checkbox.Changed`.
 *
 * @example
 * yield new Checkbox("Remember me", { value: true });
 * yield new Checkbox("Send [b]news[/]");
 */
export class Checkbox extends ToggleButton {
  static override readonly Changed: typeof CheckboxChanged = CheckboxChanged;
}

export declare namespace Checkbox {
  type Changed = CheckboxChanged;
}
