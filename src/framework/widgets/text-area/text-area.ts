import { computed } from "@preact/signals-core";
import type { BindingSpec } from "../../app/binding.ts";
import { Message } from "../../app/message.ts";
import type { Size } from "../../geometry/geometry.ts";
import { findLanguage, LANGUAGES } from "../../highlight/languages.ts";
import { packIfLoaded } from "../../packs/packs.ts";
import { property } from "../../reactivity/property.ts";
import { Content, type ContentText } from "../../text/content.ts";
import type { Span } from "../../text/markup.ts";
import { oneOf } from "../../text/one-of.ts";
import { Strip } from "../../text/strip.ts";
import { parseStyle } from "../../text/style-parser.ts";
import { indexAfter } from "../editing/clusters.ts";
import { CursorBlink } from "../editing/cursor-blink.ts";
import type { TextSelection } from "../editing/text-selection.ts";
import { TEXT_AREA_BINDINGS } from "./bindings.ts";
import type { TextLocation } from "./document.ts";
import { drawRow, partStyle, type RowState } from "./draw-row.ts";
import type { TextAreaOptions } from "./options.ts";
import { DocumentSyntax } from "./syntax.ts";
import { TextEditor } from "./text-editor.ts";
import { DEFAULT_INDENT_WIDTH } from "./text-model.ts";
import { BUILTIN_THEMES, TextAreaTheme, type TextAreaThemeOptions } from "./themes.ts";
import type { Section } from "./wrapped-document.ts";

/** Accepted so that apps carry over from Textual, and shown without highlighting. */
const PLAIN_LANGUAGES = ["bash", "go", "html", "java", "regex", "rust", "sql", "toml", "xml", "yaml"];

/** The text has changed, by typing or from code. */
class TextAreaChanged extends Message {
  constructor(readonly textArea: TextArea) {
    super();
  }
}

/** The cursor has moved, or the selection has changed. */
class TextAreaSelectionChanged extends Message {
  constructor(
    readonly selection: TextSelection<TextLocation>,
    readonly textArea: TextArea,
  ) {
    super();
  }
}

function checkIndentWidth(width: number): number {
  if (Number.isInteger(width) && width > 0) return width;
  throw new Error(`indentWidth must be a whole number of at least 1; got ${width}.`);
}

/**
 * Text of many lines to edit, with undo and optional highlighting. Read `text`, or handle `TextArea.Changed`.
 *
 * @example
 * yield TextArea.codeEditor('const greeting = "Hello";\nconsole.log(greeting);', { language: "typescript" });
 */
export class TextArea extends TextEditor {
  static readonly Changed: typeof TextAreaChanged = TextAreaChanged;
  static readonly SelectionChanged: typeof TextAreaSelectionChanged = TextAreaSelectionChanged;
  static override bindings: readonly BindingSpec[] = TEXT_AREA_BINDINGS;
  static override componentClasses: Readonly<Record<string, string>> = {
    "text-area--cursor": "The cursor.",
    "text-area--cursor-gutter": "The line number of the cursor's line.",
    "text-area--cursor-line": "The line that the cursor is on.",
    "text-area--gutter": "The line numbers.",
    "text-area--matching-bracket": "The bracket at the cursor and its partner.",
    "text-area--placeholder": "The text shown while it is empty.",
    "text-area--selection": "The selected text.",
    "text-area--suggestion": "The completion on offer.",
  };
  static override defaultCss: string = `
    TextArea {
      width: 1fr;
      height: 1fr;
      padding: 0 1;
      border: tall $border-blurred;
      color: $foreground;
      background: $surface;
      pointer: text;
      &:focus { border: tall $border; }
      &.-textual-compact { border: none !important; }
      & > .text-area--cursor {
        color: $input-cursor-foreground;
        background: $input-cursor-background;
        text-style: $input-cursor-text-style;
      }
      &:light > .text-area--cursor { color: $text 90%; background: $foreground 70%; }
      & > .text-area--gutter { color: $foreground 40%; }
      & > .text-area--cursor-gutter { color: $foreground 60%; background: $boost; text-style: bold; }
      & > .text-area--cursor-line { background: $boost; }
      & > .text-area--selection { color: $input-selection-foreground; background: $input-selection-background; }
      & > .text-area--matching-bracket { background: $foreground 30%; }
      & > .text-area--suggestion { color: $text-muted; }
      & > .text-area--placeholder { color: $text 40%; }
    }
  `;
  /** What the text is highlighted as, if anything. */
  declare language: string | undefined;
  /** The name of its colour theme. */
  declare theme: string;
  /** Whether it is without a border. */
  declare compact: boolean;
  /** Whether the cursor blinks. */
  declare cursorBlink: boolean;
  /** Whether the cursor's line is shaded. */
  declare highlightCursorLine: boolean;
  /** Whether the bracket at the cursor and its partner are marked. */
  declare matchCursorBracket: boolean;
  /** Whether `suggestion` shows only while it has the focus. */
  declare hideSuggestionOnBlur: boolean;
  /** Shown dimmed while it is empty. A string is markup. */
  declare placeholder: ContentText;
  readonly #blink = new CursorBlink(this, () => this.cursorBlink && !this.readOnly);
  readonly #themes = new Map(BUILTIN_THEMES.map((theme) => [theme.name, theme]));
  readonly #ownLanguages = new Map<string, (line: string, row: number) => Content>();
  readonly #brackets = computed(() => this.#findBrackets());
  #syntax: DocumentSyntax | undefined;
  #isThemeColoured: boolean = false;

  constructor(text?: string, options?: TextAreaOptions);
  constructor(options: TextAreaOptions);
  constructor(first?: string | TextAreaOptions, second?: TextAreaOptions) {
    const options = (typeof first === "object" && first) || second || {};
    const text = (typeof first === "object" ? undefined : first) ?? options.text ?? "";
    super(String(text), options.maxCheckpoints ?? 50, options);
    const fit = { watch: (): void => this.#refit() };
    const classes = { watch: (): void => this.#updateClasses() };
    property(this, "softWrap", options.softWrap ?? true, fit);
    property(this, "showLineNumbers", options.showLineNumbers ?? false, fit);
    property(this, "lineNumberStart", options.lineNumberStart ?? 1, fit);
    property(this, "indentWidth", DEFAULT_INDENT_WIDTH, { ...fit, validate: checkIndentWidth });
    property(this, "readOnly", options.readOnly ?? false, classes);
    property(this, "compact", options.compact ?? false, classes);
    property(this, "showCursor", options.showCursor ?? true);
    property(this, "cursorBlink", true, { watch: () => this.#blink.restart() });
    property(this, "highlightCursorLine", options.highlightCursorLine ?? true);
    property(this, "matchCursorBracket", true);
    property(this, "suggestion", "", { transient: true });
    property(this, "hideSuggestionOnBlur", true);
    property(this, "placeholder", options.placeholder ?? "");
    const checkLanguage = (name: string | null | undefined): string | undefined => this.#checkLanguage(name);
    property(this, "language", checkLanguage(options.language), { validate: checkLanguage });
    const checkTheme = (name: string): string => oneOf("TextArea theme", [...this.#themes.keys()])(name);
    property(this, "theme", checkTheme(options.theme ?? "css"), {
      validate: checkTheme,
      watch: () => this.#applyTheme(),
    });
    this.tabBehavior = oneOf("tabBehavior", ["focus", "indent"])(options.tabBehavior ?? "focus");
    this.#updateClasses();
    this._fit();
    this._whileAttached(() => void this.#applyTheme());
    this.watch(
      () => findLanguage(this.language) && packIfLoaded("grammars"),
      () => this.refresh(),
    );
  }

  /** A `TextArea` set up for code: line numbers, no wrapping, Tab indents, and the `monokai` theme. */
  static codeEditor<Area extends TextArea>(
    this: new (
      text: string,
      options: TextAreaOptions,
    ) => Area,
    text: string = "",
    options: TextAreaOptions = {},
  ): Area {
    return new this(text, {
      theme: "monokai",
      softWrap: false,
      tabBehavior: "indent",
      showLineNumbers: true,
      ...options,
    });
  }

  /** The names that `theme` can be set to. */
  get availableThemes(): ReadonlySet<string> {
    return new Set(this.#themes.keys());
  }

  /** The languages that it can highlight. */
  get availableLanguages(): ReadonlySet<string> {
    return new Set([...LANGUAGES, ...this.#ownLanguages.keys()]);
  }

  /** Adds a theme to this widget, or replaces the one of that name. */
  registerTheme(theme: TextAreaThemeOptions): void {
    this.#themes.set(theme.name, new TextAreaTheme(theme));
    this.#applyTheme();
  }

  /** Adds a language to this widget. `highlight` gets each line that is drawn, and returns it with styles. */
  registerLanguage(name: string, highlight: (line: string, row: number) => Content): void {
    this.#ownLanguages.set(name, highlight);
    this.refresh();
  }

  /** A line as it is drawn, before highlighting. Override it to add styles, but keep the characters. */
  getLine(row: number): Content {
    const line = this.document.getLine(row);
    return this.#ownLanguages.get(this.language ?? "")?.(line, row) ?? new Content(line);
  }

  override getContentWidth(container: Size, _viewport: Size): number {
    const width = this._wrapped.widest + this.gutterWidth + 1;
    return this.softWrap ? Math.min(width, container.width) : width;
  }

  override renderLine(y: number): Strip {
    const state = this.#rowState();
    const { lineCount, lines } = this.document;
    if (this.placeholder && lineCount === 1 && lines[0] === "") return this.#placeholderRow(y, state);
    if (y + this.scrollY >= this._wrapped.height) return Strip.empty;
    const section = this._wrapped.sectionAt(y + this.scrollY);
    return drawRow(this, state, section, this.getLine(section.row), this.#syntaxOf(section, state.theme));
  }

  /** @internal */
  override _paintLines(top: number, bottom: number): readonly Strip[] | undefined {
    this.#advanceSyntax(this._wrapped.sectionAt(this.scrollY + bottom).row);
    return super._paintLines(top, bottom);
  }

  /** @internal */
  _rangeChanged(from: number, oldTo: number, newTo: number): void {
    this.#syntax?.highlighter.changed(from, oldTo, newTo);
  }

  /** @internal */
  _textChanged(): void {
    this.#blink.restart();
    this.postMessage(new TextAreaChanged(this));
  }

  /** @internal */
  _selectionChanged(): void {
    this.#blink.restart();
    if (this.isMounted) this.postMessage(new TextAreaSelectionChanged(this.selection, this));
  }

  /** @internal */
  _onFocus(): void {
    this.history.checkpoint();
    this.#blink.restart();
  }

  /** @internal */
  _onBlur(): void {
    this.#blink.restart();
  }

  get #theme(): TextAreaTheme {
    return this.#themes.get(this.theme) as TextAreaTheme;
  }

  #rowState(): RowState {
    return {
      theme: this.#theme,
      variables: this.renderContext.variables,
      drawsCursor: this._hasCursor && this.#blink.isVisible,
      shadesCursorLine: this._hasCursor && this.highlightCursorLine,
      brackets: this.#brackets.value,
      suggestion: this.hasFocus || !this.hideSuggestionOnBlur ? this.suggestion : "",
    };
  }

  #placeholderRow(y: number, state: RowState): Strip {
    let text = Content.from(this.placeholder).stylizeBefore(this.getComponentStyle("text-area--placeholder"));
    if (state.drawsCursor) text = text.stylize(partStyle(this, state, "cursor"), 0, indexAfter(text.plain, 0));
    return text.renderLines(this.renderContext, this._layout.windowSize.width)[y] ?? Strip.empty;
  }

  #findBrackets(): TextLocation[] {
    const { end, isEmpty } = this.selection;
    if (!isEmpty || !this.matchCursorBracket || !this._hasCursor) return [];
    const partner = this.findMatchingBracket(this.document.getLine(end[0]).charAt(end[1]), end);
    return partner ? [end, partner] : [];
  }

  /** Parses towards a line. A long way is spread over frames, so that keys are still answered. */
  #advanceSyntax(row: number): void {
    const { document } = this;
    const language = this.#ownLanguages.has(this.language ?? "") ? undefined : findLanguage(this.language);
    const pack = language && packIfLoaded("grammars");
    if (this.#syntax?.language !== language || this.#syntax?.document !== document)
      this.#syntax = pack && new DocumentSyntax(pack, language, document);
    if (this.#syntax?.reach(row) === false) this.callAfterRefresh(() => this.refresh());
  }

  #syntaxOf({ row, start, end }: Section, theme: TextAreaTheme): Span[] {
    return this.#syntax?.spans(row, start, end, theme.syntaxStyles) ?? [];
  }

  #checkLanguage(name: string | null | undefined): string | undefined {
    if (!name || findLanguage(name) || PLAIN_LANGUAGES.includes(name)) return name || undefined;
    return oneOf("language that TextArea knows", [...this.availableLanguages])(name);
  }

  /** The theme's colours become inline styles, so that padding and scrollbars match the text. */
  #applyTheme(): void {
    const { baseStyle } = this.#theme;
    if (baseStyle || this.#isThemeColoured) {
      const base = parseStyle(baseStyle ?? "", this.renderContext.variables);
      this.styles.color = base.color;
      this.styles.background = base.background;
    }
    this.#isThemeColoured = baseStyle !== undefined;
    this.refresh();
  }

  #refit(): void {
    this._fit();
    this.scrollCursorVisible();
  }

  #updateClasses(): void {
    this.setClass(this.compact, "-textual-compact").setClass(this.readOnly, "-read-only");
    this.#blink.restart();
  }
}

export declare namespace TextArea {
  type Changed = TextAreaChanged;
  type SelectionChanged = TextAreaSelectionChanged;
}
