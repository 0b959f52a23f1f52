import {
  App,
  Content,
  Footer,
  Header,
  Input,
  MarkupError,
  reactive,
  Static,
  Table,
} from "cellwork";

const FIRST =
  "Make it [b]bold[/], [i tomato]warm[/] or [white on purple] loud [/]";
const TAGS = [
  "[b]bold[/] [i]italic[/] [u]underline[/]",
  "[tomato]colour[/] [on teal]background[/]",
  "[$text-success]from the theme[/]",
];

class Preview extends Static {
  source = reactive(this, FIRST);

  // Runs again whenever `source` changes.
  render() {
    try {
      return Content.fromMarkup(this.source.value);
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      return Content.styled(error.message, "$text-error");
    }
  }
}

export default class LivePreviewApp extends App {
  static title = "Live preview";
  static cssPath = "app.tcss";

  *compose() {
    const help = new Table(
      { box: "simple", expand: true },
      "Type this",
      "To get",
    );
    for (const tags of TAGS) help.addRow(new Content(tags), tags);

    yield new Header();
    yield new Input(FIRST, {
      placeholder: "Type some markup",
      selectOnFocus: false,
    });
    yield new Preview();
    yield new Static(help, { id: "help" });
    yield new Footer();
  }

  onInputChanged({ value }: Input.Changed) {
    this.queryOne(Preview).source.value = value;
  }
}
