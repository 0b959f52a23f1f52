// Modules that build/plugins.ts generates.

declare module "virtual:declarations" {
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:zod-declarations" {
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:reference" {
  const widgets: readonly import("../reference/model.ts").WidgetPage[];
  export default widgets;
}

// Parts of Monaco that come without types.

declare module "monaco-editor/languages/features/typescript/lib/typescriptServices" {
  export const typescript: import("./typescript/compiler.ts").Compiler;
}

declare module "monaco-editor/languages/definitions/typescript/typescript" {
  export const conf: import("monaco-editor/editor").languages.LanguageConfiguration;
  export const language: import("monaco-editor/editor").languages.IMonarchLanguage;
}

declare module "monaco-editor/languages/features/json/tokenization" {
  export function createTokenizationSupport(comments: boolean): import("monaco-editor/editor").languages.TokensProvider;
}

declare module "monaco-editor/editor/contrib/*";
