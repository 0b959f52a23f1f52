import {
  Button,
  HorizontalGroup,
  Label,
  ModalScreen,
  VerticalGroup,
} from "cellwork";

/** Asks for an amount. Its result says whether it was paid. */
export class Pay extends ModalScreen<boolean> {
  static bindings = [
    { key: "escape", action: "dismiss(false)" },
  ];

  constructor(readonly amount: number) {
    super();
  }

  *compose() {
    yield new VerticalGroup(
      new Label(`That is [b]$${this.amount}[/], please`),
      new HorizontalGroup(
        new Button("Confirm", {
          id: "confirm",
          variant: "success",
        }),
        new Button("Back"),
      ),
    );
  }

  onButtonPressed(event: Button.Pressed) {
    event.stop();
    this.dismiss(event.button.id === "confirm");
  }
}
