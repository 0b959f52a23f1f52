import {
  App,
  Button,
  HorizontalGroup,
  Input,
  Static,
} from "cellwork";

export default class CafeApp extends App {
  static cssPath = "app.tcss";

  *compose() {
    yield new HorizontalGroup(
      new Button("Tea"),
      new Button("Coffee"),
      new Button("Cocoa"),
    );
    yield new Input({ placeholder: "Your name" });
    yield new Static("What can I get you?", {
      id: "reply",
      markup: false,
    });
  }

  onButtonPressed(event: Button.Pressed) {
    const reply = this.queryOne("#reply", Static);
    reply.update(`One ${event.button.label}, coming up`);
  }

  onInputSubmitted(event: Input.Submitted) {
    const reply = this.queryOne("#reply", Static);
    reply.update(`Thank you, ${event.value}`);
    event.input.value = "";
  }
}
