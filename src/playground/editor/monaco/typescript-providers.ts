import { editor, languages, type Position, Range, Uri } from "monaco-editor/editor";
import type { TypeClient } from "../typescript/client.ts";
import type { CompletionEntry, FileChanges, FileSpan, TextChange } from "../typescript/compiler.ts";
import { LIBRARY_SCHEME, modelOf, PROJECT_SCHEME } from "./models.ts";
import { rangeIn } from "./ranges.ts";

type Model = editor.ITextModel;

interface Suggestion extends languages.CompletionItem {
  readonly origin: { readonly model: Model; readonly offset: number; readonly entry: CompletionEntry };
}

const IN_PROJECT = { language: "typescript", scheme: PROJECT_SCHEME };
const ANYWHERE = [IN_PROJECT, { language: "typescript", scheme: LIBRARY_SCHEME }];
const Kind = languages.CompletionItemKind;
const KINDS: Readonly<Record<string, languages.CompletionItemKind>> = {
  class: Kind.Class,
  const: Kind.Constant,
  directory: Kind.Folder,
  enum: Kind.Enum,
  function: Kind.Function,
  getter: Kind.Property,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  method: Kind.Method,
  module: Kind.Module,
  property: Kind.Property,
  script: Kind.File,
  string: Kind.Value,
  type: Kind.Interface,
};

const at = (model: Model, position: Position): [string, number] => [model.uri.path, model.getOffsetAt(position)];

const toEdits = (model: Model, changes: readonly TextChange[]): languages.TextEdit[] =>
  changes.map(({ span, newText }) => ({ range: rangeIn(model, span), text: newText }));

function toWorkspaceEdit(changes: readonly FileChanges[]): languages.WorkspaceEdit {
  const edits = changes.flatMap(({ fileName, textChanges }) => {
    const model = modelOf(fileName.slice(1));
    if (!model) return [];
    const file = { resource: model.uri, versionId: model.getVersionId() };
    return toEdits(model, textChanges).map((textEdit) => ({ ...file, textEdit }));
  });
  return { edits };
}

/** Places in the project, or in declarations, for which it makes models on demand. */
async function toLocations(client: TypeClient, places: readonly FileSpan[]): Promise<languages.Location[]> {
  const locations: languages.Location[] = [];
  for (const { fileName, textSpan } of places) {
    let model = modelOf(fileName.slice(1));
    if (!model) {
      const text = await client.ask("read", fileName);
      const uri = Uri.from({ scheme: LIBRARY_SCHEME, path: fileName });
      model = editor.getModel(uri) ?? editor.createModel(text ?? "", "typescript", uri);
    }
    locations.push({ uri: model.uri, range: rangeIn(model, textSpan) });
  }
  return locations;
}

function completionProvider(client: TypeClient): languages.CompletionItemProvider {
  return {
    triggerCharacters: [".", '"', "'", "/"],
    async provideCompletionItems(model, position, { triggerCharacter }) {
      const offset = model.getOffsetAt(position);
      const word = Range.fromPositions(
        position.with(undefined, model.getWordUntilPosition(position).startColumn),
        position,
      );
      const entries = await client.ask("completions", model.uri.path, offset, triggerCharacter);
      if (model.isDisposed()) return undefined;
      const suggestions = entries.map((entry): Suggestion => {
        const { name, kind, sortText, source, data, insertText = name, filterText, replacementSpan } = entry;
        return {
          label: { label: name, description: data ? source : undefined },
          kind: KINDS[kind] ?? Kind.Variable,
          range: replacementSpan ? rangeIn(model, replacementSpan) : word,
          sortText,
          insertText,
          filterText: filterText ?? (insertText.startsWith("[") ? `.${name}` : insertText),
          origin: { model, offset, entry },
        };
      });
      // TypeScript narrows the names to import by what has been typed, so it must be asked again.
      return { suggestions, incomplete: !triggerCharacter && word.isEmpty() };
    },
    async resolveCompletionItem(item) {
      const { model, offset, entry } = (item as Suggestion).origin;
      const details = await client.ask("completionDetails", model.uri.path, offset, entry);
      if (!details || model.isDisposed()) return item;
      const additionalTextEdits = toEdits(model, details.edits);
      return {
        ...item,
        detail: details.signature,
        documentation: { value: details.documentation },
        additionalTextEdits,
      };
    },
  };
}

function fixProvider(client: TypeClient): languages.CodeActionProvider {
  return {
    async provideCodeActions(model, _range, { markers }) {
      const actions: languages.CodeAction[] = [];
      for (const marker of markers.filter(({ source }) => source === "ts")) {
        if (model.isDisposed()) break;
        const start = model.getOffsetAt(Range.getStartPosition(marker));
        const span = { start, length: model.getValueLengthInRange(marker) };
        for (const { description, changes } of await client.ask("fixes", model.uri.path, span, Number(marker.code))) {
          actions.push({ title: description, kind: "quickfix", diagnostics: [marker], edit: toWorkspaceEdit(changes) });
        }
      }
      return { actions, dispose() {} };
    },
  };
}

/** Connects Monaco's TypeScript features to the language service. */
export function registerTypeScriptProviders(client: TypeClient): void {
  languages.registerCompletionItemProvider(IN_PROJECT, completionProvider(client));
  languages.registerCodeActionProvider(IN_PROJECT, fixProvider(client));
  languages.registerHoverProvider(ANYWHERE, {
    async provideHover(model, position) {
      const found = await client.ask("hover", ...at(model, position));
      if (!found || model.isDisposed()) return undefined;
      const contents = [{ value: `\`\`\`typescript\n${found.signature}\n\`\`\`` }, { value: found.documentation }];
      return { range: rangeIn(model, found), contents };
    },
  });
  languages.registerSignatureHelpProvider(IN_PROJECT, {
    signatureHelpTriggerCharacters: ["(", ","],
    async provideSignatureHelp(model, position) {
      const help = await client.ask("signatureHelp", ...at(model, position));
      if (!help) return undefined;
      const signatures = help.signatures.map((each) => ({ ...each, documentation: { value: each.documentation } }));
      return { value: { ...help, signatures }, dispose() {} };
    },
  });
  languages.registerDefinitionProvider(ANYWHERE, {
    async provideDefinition(model, position) {
      const places = await client.ask("definitions", ...at(model, position));
      return toLocations(client, places.slice(0, 1));
    },
  });
  languages.registerReferenceProvider(IN_PROJECT, {
    async provideReferences(model, position) {
      const places = await client.ask("references", ...at(model, position));
      return toLocations(
        client,
        places.filter(({ fileName }) => modelOf(fileName.slice(1))),
      );
    },
  });
  languages.registerRenameProvider(IN_PROJECT, {
    async provideRenameEdits(model, position, name) {
      const result = await client.ask("rename", ...at(model, position), name);
      return typeof result === "string" ? { edits: [], rejectReason: result } : toWorkspaceEdit(result);
    },
  });
  languages.registerDocumentFormattingEditProvider(IN_PROJECT, {
    provideDocumentFormattingEdits: async (model) => toEdits(model, await client.ask("format", model.uri.path)),
  });
}
