import { Button, Grid, Label, ModalScreen } from "cellwork";

/** Asks a question, and closes with the answer. */
export class Confirm extends ModalScreen<boolean> {
  static autoFocus = "#no";
  static bindings = [
    { key: "escape", action: "dismiss(false)", description: "Keep" },
  ];

  constructor(private question: string) {
    super();
  }

  *compose() {
    yield new Grid(
      new Label(this.question, { markup: false }),
      new Button("Keep", { id: "no" }),
      new Button("Delete", { id: "yes", variant: "error" }),
    );
  }

  onButtonPressed({ button }: Button.Pressed) {
    this.dismiss(button.id === "yes");
  }
}
