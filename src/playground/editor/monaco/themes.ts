import { editor } from "monaco-editor/editor";

// Monaco cannot read CSS variables, so these follow ui/tokens.css by hand. Each pair is dark, then light.
type Pair = readonly [dark: string, light: string];

const TEXT: Pair = ["#e4e7f2", "#1b2033"];
const MUTED: Pair = ["#9ba3bc", "#565e78"];
const FAINT: Pair = ["#8890aa", "#636b85"];
const SURFACE: Pair = ["#141722", "#ffffff"];
const RAISED: Pair = ["#1c2030", "#f7f8fc"];
const BORDER: Pair = ["#3b425b", "#b9bfd3"];
const ACCENT: Pair = ["#a5abff", "#4043c6"];
const SELECTED: Pair = ["#2f3560", "#dfe0fa"];
const VIOLET: Pair = ["#c4a7ff", "#6f32c9"];
const BLUE: Pair = ["#7fd0f0", "#09618c"];
const GREEN: Pair = ["#9bdc9a", "#1c7030"];
const ORANGE: Pair = ["#f7b584", "#a04500"];
const YELLOW: Pair = ["#f5c56b", "#805400"];
const RED: Pair = ["#ff9199", "#b81f35"];

const TOKENS: Record<string, Pair> = {
  "": TEXT,
  comment: MUTED,
  delimiter: MUTED,
  keyword: VIOLET,
  "keyword.json": VIOLET,
  number: ORANGE,
  "number.hex": ORANGE,
  regexp: RED,
  string: GREEN,
  "string.key.json": BLUE,
  "string.value.json": GREEN,
  type: BLUE,
  variable: YELLOW,
  "class.tcss": YELLOW,
  "id.tcss": ORANGE,
  "pseudo.tcss": VIOLET,
  "property.tcss": ACCENT,
  "function.tcss": BLUE,
  "value.tcss": GREEN,
};

const COLORS: Record<string, Pair> = {
  focusBorder: ACCENT,
  "editor.background": SURFACE,
  "editor.foreground": TEXT,
  "editor.lineHighlightBackground": RAISED,
  "editor.lineHighlightBorder": RAISED,
  "editor.selectionBackground": SELECTED,
  "editor.wordHighlightBackground": ["#8b93ff24", "#4f52dd1a"],
  "editorCursor.foreground": ACCENT,
  "editorError.foreground": RED,
  "editorWarning.foreground": YELLOW,
  "editorIndentGuide.background1": ["#252a3b", "#e6e8f1"],
  "editorIndentGuide.activeBackground1": BORDER,
  "editorLineNumber.foreground": FAINT,
  "editorLineNumber.activeForeground": TEXT,
  "editorWidget.background": RAISED,
  "editorWidget.border": BORDER,
  "editorSuggestWidget.selectedBackground": SELECTED,
  "editorSuggestWidget.selectedForeground": TEXT,
  "editorSuggestWidget.selectedIconForeground": TEXT,
  "input.background": SURFACE,
  "list.highlightForeground": ACCENT,
  "list.focusHighlightForeground": ACCENT,
  "menu.background": RAISED,
  "textLink.foreground": ACCENT,
  "diffEditor.insertedLineBackground": ["#5ad6a018", "#0b744912"],
  "diffEditor.insertedTextBackground": ["#5ad6a01a", "#0b74491c"],
  "diffEditor.removedLineBackground": ["#ff919918", "#b81f3510"],
  "diffEditor.removedTextBackground": ["#ff91991c", "#b81f351a"],
  "editorBracketHighlight.foreground1": MUTED,
  "editorBracketHighlight.foreground2": MUTED,
  "editorBracketHighlight.foreground3": MUTED,
};

/** Defines `cellwork-dark` and `cellwork-light`. */
export function defineThemes(): void {
  (["dark", "light"] as const).forEach((name, side) => {
    editor.defineTheme(`cellwork-${name}`, {
      base: name === "dark" ? "vs-dark" : "vs",
      inherit: true,
      rules: Object.entries(TOKENS).map(([token, pair]) => ({ token, foreground: pair[side].slice(1) })),
      colors: Object.fromEntries(Object.entries(COLORS).map(([key, pair]) => [key, pair[side]])),
    });
  });
}
