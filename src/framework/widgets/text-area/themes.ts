import { TOKEN_STYLES, type TokenKind } from "../../highlight/tokens.ts";
import type { Style } from "../../text/style.ts";

/** The look of a `TextArea`. Styles are written as in markup: `bold #f92672 on black`. What is left out comes from TCSS. */
export interface TextAreaThemeOptions {
  /** What `theme` is set to in order to use it. */
  readonly name: string;
  /** The text and its background. */
  readonly baseStyle?: Style | string;
  readonly gutterStyle?: Style | string;
  readonly cursorStyle?: Style | string;
  readonly cursorLineStyle?: Style | string;
  readonly cursorLineGutterStyle?: Style | string;
  readonly bracketMatchingStyle?: Style | string;
  readonly selectionStyle?: Style | string;
  /** The style of each kind of token. */
  readonly syntaxStyles?: Readonly<Partial<Record<TokenKind, Style | string>>>;
}

type Palette = Readonly<
  Record<
    "text" | "ground" | "line" | "selection" | "comment" | "string" | "number" | "keyword" | "call" | "type",
    string
  >
>;

function fromPalette(name: string, palette: Palette): TextAreaThemeOptions {
  const { text, ground, line, selection, comment, string, number, keyword, call, type } = palette;
  return {
    name,
    baseStyle: `${text} on ${ground}`,
    gutterStyle: comment,
    cursorStyle: `${ground} on ${text}`,
    cursorLineStyle: `on ${line}`,
    cursorLineGutterStyle: `${text} on ${line}`,
    bracketMatchingStyle: `bold underline on ${selection}`,
    selectionStyle: `on ${selection}`,
    syntaxStyles: {
      comment,
      string,
      number,
      keyword,
      type,
      boolean: number,
      constant: number,
      function: call,
      class: type,
      key: type,
      tag: keyword,
      heading: `bold ${keyword}`,
      bold: "bold",
      italic: "italic",
      link: `underline ${type}`,
      code: string,
      marker: keyword,
    },
  };
}

/** Colours for a `TextArea`. Give it to `registerTheme`, then set `theme` to its name. */
export class TextAreaTheme implements TextAreaThemeOptions {
  declare readonly name: string;
  declare readonly baseStyle?: Style | string;
  declare readonly gutterStyle?: Style | string;
  declare readonly cursorStyle?: Style | string;
  declare readonly cursorLineStyle?: Style | string;
  declare readonly cursorLineGutterStyle?: Style | string;
  declare readonly bracketMatchingStyle?: Style | string;
  declare readonly selectionStyle?: Style | string;
  declare readonly syntaxStyles?: Readonly<Partial<Record<TokenKind, Style | string>>>;

  constructor(options: TextAreaThemeOptions) {
    Object.assign(this, options);
  }

  /** One of `css`, `monokai`, `dracula`, `vscode_dark` and `github_light`, to base your own on. */
  static getBuiltinTheme(name: string): TextAreaTheme | undefined {
    return BUILTIN_THEMES.find((theme) => theme.name === name);
  }
}

export const BUILTIN_THEMES: readonly TextAreaTheme[] = [
  { name: "css", syntaxStyles: TOKEN_STYLES },
  fromPalette("monokai", {
    text: "#f8f8f2",
    ground: "#272822",
    line: "#3e3d32",
    selection: "#65686a",
    comment: "#90908a",
    string: "#e6db74",
    number: "#ae81ff",
    keyword: "#f92672",
    call: "#a6e22e",
    type: "#66d9ef",
  }),
  fromPalette("dracula", {
    text: "#f8f8f2",
    ground: "#1e1f35",
    line: "#282b45",
    selection: "#44475a",
    comment: "#6272a4",
    string: "#f1fa8c",
    number: "#bd93f9",
    keyword: "#ff79c6",
    call: "#50fa7b",
    type: "#8be9fd",
  }),
  fromPalette("vscode_dark", {
    text: "#cccccc",
    ground: "#1f1f1f",
    line: "#2b2b2b",
    selection: "#264f78",
    comment: "#6a9955",
    string: "#ce9178",
    number: "#b5cea8",
    keyword: "#c586c0",
    call: "#dcdcaa",
    type: "#4ec9b0",
  }),
  fromPalette("github_light", {
    text: "#24292e",
    ground: "#f0f0f0",
    line: "#e4e4e4",
    selection: "#c8c8fa",
    comment: "#6a737d",
    string: "#093069",
    number: "#005cc5",
    keyword: "#d73a49",
    call: "#6639bb",
    type: "#953800",
  }),
].map((options) => new TextAreaTheme(options));
