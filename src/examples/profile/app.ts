import {
  App,
  Content,
  Footer,
  Header,
  Horizontal,
  Input,
  Static,
  VerticalScroll,
} from "cellwork";
import { ModelValidationError, useEffect, useModelState } from "cellwork/state";
import { z } from "zod";

const Profile = z.object({
  name: z.string().trim().min(1, "Enter a name"),
  email: z.email("Enter an email address"),
  age: z.coerce
    .number("Enter a number")
    .int("Use whole years")
    .min(13, "13 at least")
    .max(120, "120 at most"),
});

export default class ProfileApp extends App {
  static title = "Profile";
  static cssPath = "app.tcss";
  static autoFocus = "Input";

  profile = useModelState(this, Profile, {
    name: "Robin Park",
    email: "robin@example.com",
    age: 36,
  });

  constructor() {
    super();
    useEffect(this, this.profile, () => this.showCard(), { init: true });
  }

  *compose() {
    const inputs = Object.entries(this.profile.value).map(([field, value]) => {
      const input = new Input(String(value), { id: field });
      input.borderTitle = field;
      return input;
    });
    yield new Header();
    yield new Static(
      "Edit a field. The card takes only what the schema accepts.",
      {
        id: "help",
      },
    );
    yield new Horizontal(
      new VerticalScroll(...inputs),
      new Static("", { id: "card" }),
    );
    yield new Footer();
  }

  onInputChanged({ input, value }: Input.Changed) {
    let problem: string | undefined;
    try {
      this.profile.update({ [String(input.id)]: value });
    } catch (error) {
      if (!(error instanceof ModelValidationError)) throw error;
      problem = error.issues[0].message;
    }
    input.borderSubtitle = problem;
    input.setClass(problem !== undefined, "refused");
  }

  showCard() {
    const { name, email, age } = this.profile.value;
    // What fills a $variable stays text, even if it looks like markup.
    const card = Content.fromMarkup(
      "[b]$name[/]\n\n[u]$email[/]\n$age years old",
      {
        name,
        email,
        age,
      },
    );
    this.queryOne("#card", Static).update(card);
  }
}
