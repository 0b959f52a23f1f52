import {
  App,
  Content,
  Footer,
  Header,
  OptionList,
  Screen,
  Static,
} from "cellwork";
import { useEffect, useState } from "cellwork/state";
import { Confirm } from "./confirm.ts";

const MAIL = [
  {
    from: "Library",
    subject: "Your book has arrived",
    body: "We will hold it until Friday.",
  },
  {
    from: "Climbing club",
    subject: "Saturday's trip",
    body: "We meet at eight. Bring a rope.",
  },
  {
    from: "Bakery",
    subject: "Your order",
    body: "Two rye loaves are ready for you.",
  },
  {
    from: "Observatory",
    subject: "Clear skies tonight",
    body: "Saturn rises at ten.",
  },
];
type Mail = (typeof MAIL)[number];

const heading = (mail: Mail) =>
  Content.fromMarkup("[b]$subject[/]\n[dim]$from[/]", mail);

class Reader extends Screen {
  static bindings = [
    { key: "escape", action: "app.pop_screen", description: "Back" },
  ];

  constructor(private mail: Mail) {
    super();
  }

  *compose() {
    yield new Header();
    yield new Static(heading(this.mail), { id: "heading" });
    yield new Static(this.mail.body, { id: "body", markup: false });
    yield new Footer();
  }
}

export default class InboxApp extends App {
  static title = "Inbox";
  static cssPath = "app.tcss";
  static bindings = [{ key: "d", action: "delete", description: "Delete" }];

  inbox = useState(this, MAIL);
  list = new OptionList();

  constructor() {
    super();
    useEffect(this, this.inbox, (_old, inbox) => this.show(inbox), {
      init: true,
    });
  }

  *compose() {
    yield new Header();
    yield this.list;
    yield new Footer();
  }

  show(inbox: Mail[]) {
    this.list.setOptions(
      inbox.flatMap((mail) => [heading(mail), null]),
    ).highlighted = 0;
    this.list.borderSubtitle =
      inbox.length > 0 ? "Enter opens a message" : "No mail";
  }

  onOptionListOptionSelected({ optionIndex }: OptionList.OptionSelected) {
    this.pushScreen(new Reader(this.inbox.value[optionIndex]));
  }

  async actionDelete() {
    const mail = this.inbox.value[this.list.highlighted ?? 0];
    if (
      !mail ||
      !(await this.pushScreenWait(new Confirm(`Delete “${mail.subject}”?`)))
    )
      return;
    this.inbox.set((inbox) => inbox.filter((other) => other !== mail));
    if (this.screen instanceof Reader) this.popScreen();
  }
}
