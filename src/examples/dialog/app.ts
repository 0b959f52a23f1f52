import {
  App,
  Button,
  Footer,
  Header,
  HorizontalGroup,
  Input,
  Label,
  ModalScreen,
  VerticalGroup,
} from "cellwork";

class NameDialog extends ModalScreen<string> {
  static bindings = [
    { key: "escape", action: "dismiss", description: "Cancel" },
  ];

  *compose() {
    yield new VerticalGroup(
      new Label("What is your boat called?"),
      new Input({ placeholder: "Type a name" }),
      new HorizontalGroup(
        new Button("Cancel", { action: "screen.dismiss" }),
        new Button("OK", { variant: "primary", action: "screen.accept" }),
      ),
    );
  }

  onInputSubmitted() {
    this.actionAccept();
  }

  actionAccept() {
    this.dismiss(this.queryOne(Input).value.trim());
  }
}

export default class DialogApp extends App {
  static title = "Centred dialog";
  static cssPath = "app.tcss";

  *compose() {
    yield new Header();
    yield new Label("Your boat has no name yet.", {
      id: "boat",
      markup: false,
    });
    yield new Button("Name it…", {
      id: "ask",
      variant: "primary",
      action: "app.ask",
    });
    yield new Footer();
  }

  async actionAsk() {
    const name = await this.pushScreenWait(new NameDialog());
    if (name) this.queryOne("#boat", Label).update(`Fair winds, ${name}!`);
  }
}
