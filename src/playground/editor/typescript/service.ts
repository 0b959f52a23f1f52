import { typescript as ts } from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import type {
  CodeAction,
  CompilerDiagnostic,
  CompletionEntry,
  Documented,
  FileChanges,
  FileSpan,
  LanguageService,
  Parts,
  Span,
  TextChange,
} from "./compiler.ts";

export interface TypeProblem extends Span {
  readonly kind: "error" | "unused" | "deprecated";
  readonly code: number;
  readonly message: string;
}

/** A declaration as code, and its doc comment as Markdown. */
export interface Explanation {
  readonly signature: string;
  readonly documentation: string;
}

export interface SignatureHelp {
  readonly signatures: { label: string; documentation: string; parameters: { label: [number, number] }[] }[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

const OPTIONS = ts.convertCompilerOptionsFromJson(
  {
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    lib: ["es2023"],
    types: [],
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
  },
  "/",
).options;
const FORMAT = { ...ts.getDefaultFormatCodeSettings("\n"), indentSize: 2, tabSize: 2 };
const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  importModuleSpecifierEnding: "js",
  providePrefixAndSuffixTextForRename: true,
  quotePreference: "double",
};
/** Files that are always in the program, so that their exports can be imported by completion. */
const ALWAYS_LOADED = [
  "/node_modules/typescript/host.d.ts",
  "/node_modules/cellwork/framework/index.d.ts",
  "/node_modules/cellwork/state/index.d.ts",
  "/node_modules/cellwork/framework/testing/index.d.ts",
];
const IMPORTABLE = /^(cellwork(\/state|\/testing)?$|\.(?!.*node_modules))/;

const join = (parts: Parts = []): string => parts.map(({ text }) => text).join("");

function toMarkdown({ documentation, tags = [] }: Documented): string {
  const notes = tags.map(({ name, text }) =>
    name === "example" ? `\`\`\`typescript\n${join(text)}\n\`\`\`` : `*@${name}* ${join(text)}`,
  );
  // A picture in a shared project's comment would make the page fetch from any host that its author chose.
  return [join(documentation), ...notes].join("\n\n").replaceAll("![", "!\u200b[").trim();
}

/** TypeScript's language service over files in memory. The project is at `/`, libraries are under `/node_modules`. */
export class TypeService {
  readonly #files = new Map<string, { readonly text: string; readonly version: number }>();
  readonly #service: LanguageService;
  #version: number = 0;
  /** The version at which a file was last added or removed. */
  #listVersion: number = 0;
  #resolvedVersion: number = 0;

  constructor() {
    this.#service = ts.createLanguageService({
      getCompilationSettings: () => OPTIONS,
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => [
        ...ALWAYS_LOADED.filter((path) => this.#files.has(path)),
        ...[...this.#files.keys()].filter((path) => !path.startsWith("/node_modules/") && !path.endsWith(".json")),
      ],
      getScriptVersion: (path: string) => String(this.#files.get(path)?.version),
      getScriptSnapshot: (path: string) => {
        const file = this.#files.get(path);
        return file && ts.ScriptSnapshot.fromString(file.text);
      },
      // An import that failed earlier may succeed once a library or a JSON file has arrived.
      hasInvalidatedResolutions: () => this.#resolvedVersion < this.#listVersion,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/node_modules/typescript/lib.es2023.d.ts",
      useCaseSensitiveFileNames: () => true,
      fileExists: (path: string) => this.#files.has(path),
      readFile: (path: string) => this.read(path),
      readDirectory: (folder: string) => this.#namesIn(folder).files.map((name) => folder.replace(/\/?$/, "/") + name),
      getDirectories: (folder: string) => this.#namesIn(folder).folders,
    });
  }

  /** Adds, replaces or (with undefined) removes files. */
  update(changes: Readonly<Record<string, string | undefined>>): void {
    const version = ++this.#version;
    for (const [path, text] of Object.entries(changes)) {
      if (text === undefined || !this.#files.has(path)) this.#listVersion = version;
      if (text === undefined) this.#files.delete(path);
      else this.#files.set(path, { text, version });
    }
  }

  read(path: string): string | undefined {
    return this.#files.get(path)?.text;
  }

  problems(path: string): TypeProblem[] {
    const convert = (kind: TypeProblem["kind"], found: CompilerDiagnostic): TypeProblem => {
      const { start = 0, length = 1, code, messageText } = found;
      return { kind, start, length, code, message: ts.flattenDiagnosticMessageText(messageText, "\n") };
    };
    const errors = [...this.#service.getSyntacticDiagnostics(path), ...this.#service.getSemanticDiagnostics(path)];
    this.#resolvedVersion = this.#version;
    const remarks = this.#service.getSuggestionDiagnostics(path);
    return [
      ...errors.map((each) => convert("error", each)),
      ...remarks.filter((each) => each.reportsUnnecessary).map((each) => convert("unused", each)),
      ...remarks.filter((each) => each.reportsDeprecated).map((each) => convert("deprecated", each)),
    ];
  }

  /** What may be written at `offset`, with the framework's and the project's exports that are not imported yet. */
  completions(path: string, offset: number, triggerCharacter?: string): CompletionEntry[] {
    const found = this.#service.getCompletionsAtPosition(path, offset, { ...PREFERENCES, triggerCharacter });
    return (found?.entries ?? []).filter(({ source, data }) => !data || IMPORTABLE.test(source ?? ""));
  }

  /** The help for a completion, and the edits that import it. */
  completionDetails(
    path: string,
    offset: number,
    { name, source, data }: CompletionEntry,
  ): (Explanation & { readonly edits: readonly TextChange[] }) | undefined {
    const found = this.#service.getCompletionEntryDetails(path, offset, name, FORMAT, source, PREFERENCES, data);
    if (!found) return undefined;
    const edits = found.codeActions?.[0]?.changes.flatMap(({ textChanges }) => textChanges) ?? [];
    return { signature: join(found.displayParts), documentation: toMarkdown(found), edits };
  }

  hover(path: string, offset: number): (Explanation & Span) | undefined {
    const found = this.#service.getQuickInfoAtPosition(path, offset);
    return found && { ...found.textSpan, signature: join(found.displayParts), documentation: toMarkdown(found) };
  }

  signatureHelp(path: string, offset: number): SignatureHelp | undefined {
    const found = this.#service.getSignatureHelpItems(path, offset);
    if (!found) return undefined;
    const signatures = found.items.map((item) => {
      let label = join(item.prefixDisplayParts);
      const parameters = item.parameters.map(({ displayParts }, at): { label: [number, number] } => {
        if (at > 0) label += ", ";
        const start = label.length;
        label += join(displayParts);
        return { label: [start, label.length] };
      });
      return { label: label + join(item.suffixDisplayParts), documentation: toMarkdown(item), parameters };
    });
    return { signatures, activeSignature: found.selectedItemIndex, activeParameter: found.argumentIndex };
  }

  definitions(path: string, offset: number): FileSpan[] {
    return this.#service.getDefinitionAtPosition(path, offset) ?? [];
  }

  references(path: string, offset: number): FileSpan[] {
    return this.#service.getReferencesAtPosition(path, offset) ?? [];
  }

  /** The edits that rename the symbol at `offset`, or why it cannot be renamed. */
  rename(path: string, offset: number, name: string): FileChanges[] | string {
    const info = this.#service.getRenameInfo(path, offset, PREFERENCES);
    if (!info?.canRename) return info?.localizedErrorMessage ?? "This cannot be renamed.";
    const places = this.#service.findRenameLocations(path, offset, false, false, PREFERENCES) ?? [];
    if (places.some(({ fileName }) => fileName.startsWith("/node_modules/"))) {
      return "This name comes from a library, so it cannot be renamed.";
    }
    return places.map(({ fileName, textSpan, prefixText = "", suffixText = "" }) => ({
      fileName,
      textChanges: [{ span: textSpan, newText: prefixText + name + suffixText }],
    }));
  }

  fixes(path: string, { start, length }: Span, code: number): CodeAction[] {
    if (!ts.getSupportedCodeFixes().includes(String(code))) return [];
    const found = this.#service.getCodeFixesAtPosition(path, start, start + length, [code], FORMAT, PREFERENCES) ?? [];
    const isOwn = ({ fileName }: FileChanges): boolean =>
      this.#files.has(fileName) && !fileName.startsWith("/node_modules/");
    return found
      .filter(
        ({ description, changes }) => changes.length > 0 && changes.every(isOwn) && !/node_modules/.test(description),
      )
      .map(({ description, changes }) => ({ description, changes }));
  }

  format(path: string): TextChange[] {
    return this.#service.getFormattingEditsForDocument(path, FORMAT);
  }

  #namesIn(folder: string): { files: string[]; folders: string[] } {
    const prefix = folder.replace(/\/?$/, "/");
    const inside = [...this.#files.keys()]
      .filter((path) => path.startsWith(prefix) && !path.startsWith("/node_modules/"))
      .map((path) => path.slice(prefix.length).split("/"));
    return {
      files: inside.filter((parts) => parts.length === 1).map(([name]) => name),
      folders: [...new Set(inside.filter((parts) => parts.length > 1).map(([name]) => name))],
    };
  }
}
