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
}
