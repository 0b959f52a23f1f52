import "./features.ts";
import { editor, languages } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript";
import { createTokenizationSupport } from "monaco-editor/languages/features/json/tokenization";
import { type LayoutState, selectEditorFontSize, useLayout } from "../../layout/store.ts";
import { STYLESHEET_FIELD } from "../tcss/embedded.ts";
import { registerTcssSyntax } from "./tcss-syntax.ts";
import { defineThemes } from "./themes.ts";

/** TypeScript's grammar, which hands the templates of `static css` and `static defaultCss` over to TCSS. */
const TYPESCRIPT: languages.IMonarchLanguage = {
  ...language,
  tokenizer: {
    ...language.tokenizer,
    root: [
      [new RegExp(`(?=${STYLESHEET_FIELD}\`)static`), { token: "keyword", next: "@stylesheetField" }],
      ...language.tokenizer.root,
    ],
    stylesheetField: [[/`/, { token: "string", switchTo: "@stylesheet", nextEmbedded: "tcss" }], { include: "common" }],
    stylesheet: [[/`/, { token: "string", next: "@pop", nextEmbedded: "@pop" }]],
  },
};

function registerLanguages(): void {
  languages.register({ id: "typescript", extensions: [".ts", ".mts", ".js", ".mjs"], aliases: ["TypeScript", "ts"] });
  languages.setLanguageConfiguration("typescript", conf);
  languages.setMonarchTokensProvider("typescript", TYPESCRIPT);
  languages.register({ id: "json", extensions: [".json"] });
  languages.setLanguageConfiguration("json", { brackets: conf.brackets, autoClosingPairs: conf.autoClosingPairs });
  languages.setTokensProvider("json", createTokenizationSupport(false));
  registerTcssSyntax();
}

let isSetUp = false;

/** Gives Monaco its worker, languages and themes. Call it before making a model or an editor. */
export function setUpMonaco(): void {
  if (isSetUp) return;
  isSetUp = true;
  self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
  // Monaco rejects its own pending work when a model is swapped, and leaves that unhandled.
  addEventListener("unhandledrejection", (event) => {
    if (event.reason?.name === "Canceled") event.preventDefault();
  });
  registerLanguages();
  defineThemes();
  editor.setTheme(`cellwork-${useLayout.getState().theme}`);
  useLayout.subscribe(({ theme }, old) => theme !== old.theme && editor.setTheme(`cellwork-${theme}`));
  document.fonts.addEventListener("loadingdone", () => editor.remeasureFonts());
}

/** The options that follow the page's layout. */
export function layoutOptions(layout: LayoutState): editor.IEditorOptions {
  return {
    fontSize: selectEditorFontSize(layout),
    wordWrap: layout.isNarrow || layout.embed || layout.sidePanel !== undefined || layout.presenter ? "on" : "off",
    folding: !layout.isNarrow,
    accessibilitySupport: layout.screenReader ? "on" : "auto",
  };
}

export const COMMON_OPTIONS: editor.IEditorOptions = {
  automaticLayout: true,
  editContext: false,
  fixedOverflowWidgets: true,
  fontFamily: '"JetBrains Mono", ui-monospace, Menlo, Consolas, monospace',
  lineHeight: 1.55,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  padding: { top: 8, bottom: 8 },
  renderFinalNewline: "on",
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
    useShadows: false,
    alwaysConsumeMouseWheel: false,
  },
};
