import { Button, Label, ModalScreen, VerticalGroup } from "cellwork";

export class ErrorDialog extends ModalScreen {
  static bindings = [
    { key: "escape", action: "dismiss", description: "Close" },
  ];

  constructor(
    private path: string,
    private problem: string,
  ) {
    super();
  }

  *compose() {
    yield new VerticalGroup(
      new Label(`Cannot open ${this.path}`, { id: "heading", markup: false }),
      new Label(this.problem, { markup: false }),
      new Button("Close", { variant: "primary", action: "screen.dismiss" }),
    );
  }
}
