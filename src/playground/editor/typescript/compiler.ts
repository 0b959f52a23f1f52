// The part of TypeScript 5.9's API that the editor uses. Monaco ships that compiler without its types.

export interface Span {
  readonly start: number;
  readonly length: number;
}

export interface FileSpan {
  readonly fileName: string;
  readonly textSpan: Span;
}

export interface TextChange {
  readonly span: Span;
  readonly newText: string;
}

export interface FileChanges {
  readonly fileName: string;
  readonly textChanges: readonly TextChange[];
}

export interface CodeAction {
  readonly description: string;
  readonly changes: readonly FileChanges[];
}

export type Parts = readonly { readonly text: string }[];

export interface Documented {
  readonly documentation?: Parts;
  readonly tags?: readonly { readonly name: string; readonly text?: Parts }[];
}

export interface CompilerDiagnostic extends Partial<Span> {
  readonly code: number;
  readonly messageText: unknown;
  readonly reportsUnnecessary?: unknown;
  readonly reportsDeprecated?: unknown;
}

export interface CompletionEntry {
  readonly name: string;
  readonly kind: string;
  readonly sortText: string;
  readonly insertText?: string;
  readonly filterText?: string;
  readonly replacementSpan?: Span;
  /** The module to import it from, if it is not in scope yet. */
  readonly source?: string;
  readonly data?: unknown;
}

interface SignatureItem extends Documented {
  readonly prefixDisplayParts: Parts;
  readonly suffixDisplayParts: Parts;
  readonly parameters: readonly (Documented & { readonly displayParts: Parts })[];
}

type At<Result, Rest extends unknown[] = []> = (file: string, offset: number, ...rest: Rest) => Result | undefined;

export interface LanguageService {
  getSyntacticDiagnostics(file: string): CompilerDiagnostic[];
  getSemanticDiagnostics(file: string): CompilerDiagnostic[];
  getSuggestionDiagnostics(file: string): CompilerDiagnostic[];
  getCompletionsAtPosition: At<{ entries: CompletionEntry[]; isIncomplete?: boolean }, [preferences: object]>;
  getCompletionEntryDetails: At<
    Documented & { displayParts: Parts; codeActions?: CodeAction[] },
    [name: string, format: object, source: string | undefined, preferences: object, data: unknown]
  >;
  getQuickInfoAtPosition: At<Documented & { textSpan: Span; displayParts?: Parts }>;
  getSignatureHelpItems: At<{ items: SignatureItem[]; selectedItemIndex: number; argumentIndex: number }>;
  getDefinitionAtPosition: At<FileSpan[]>;
  getReferencesAtPosition: At<FileSpan[]>;
  getRenameInfo: At<{ canRename: boolean; localizedErrorMessage?: string }, [preferences: object]>;
  findRenameLocations: At<
    (FileSpan & { prefixText?: string; suffixText?: string })[],
    [inStrings: boolean, inComments: boolean, preferences: object]
  >;
  getCodeFixesAtPosition: At<CodeAction[], [end: number, codes: number[], format: object, preferences: object]>;
  getFormattingEditsForDocument(file: string, format: object): TextChange[];
}

export interface Compiler {
  createLanguageService(host: object): LanguageService;
  convertCompilerOptionsFromJson(json: object, folder: string): { options: object };
  flattenDiagnosticMessageText(message: unknown, newLine: string): string;
  getDefaultFormatCodeSettings(newLine: string): object;
  getSupportedCodeFixes(): string[];
  ScriptSnapshot: { fromString(text: string): unknown };
}
