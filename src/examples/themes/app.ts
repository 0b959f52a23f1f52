import {
  App,
  Button,
  Footer,
  Grid,
  Header,
  Horizontal,
  HorizontalGroup,
  Input,
  OptionList,
  Static,
  Switch,
  VerticalScroll,
} from "cellwork";

// Every other colour is derived from the ones that you give.
const EMBER = {
  name: "ember",
  primary: "#ff6b35",
  secondary: "#9b5de5",
  accent: "#ffd166",
  success: "#06d6a0",
  warning: "#f4a261",
  error: "#ef476f",
  background: "#1a1210",
  surface: "#261b18",
};
const COLORS = [
  "primary",
  "secondary",
  "accent",
  "success",
  "warning",
  "error",
];

export default class ThemesApp extends App {
  static title = "Themes";
  static subTitle = "choose one with the arrows";
  static cssPath = "app.tcss";

  constructor() {
    super();
    this.registerTheme(EMBER);
  }

  *compose() {
    const names = new Set([EMBER.name, ...this.availableThemes.keys()]);
    const swatches = COLORS.map(
      (name) => new Static(`$${name}`, { classes: name }),
    );
    yield new Header();
    yield new Horizontal(
      new OptionList([...names]),
      new VerticalScroll(
        new Grid(...swatches),
        new Input({ placeholder: "An input" }),
        new HorizontalGroup(
          new Button("Primary", { variant: "primary" }),
          new Button("Default"),
          new Switch(true),
        ),
      ),
    );
    yield new Footer();
  }

  onOptionListOptionHighlighted({ option }: OptionList.OptionHighlighted) {
    this.theme = String(option.prompt);
  }
}
