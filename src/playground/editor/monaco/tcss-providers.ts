import widgets from "virtual:reference";
import { editor, type IMarkdownString, languages, type Position, Range } from "monaco-editor/editor";
import { Color } from "../../../framework/color/color.ts";
import type { Diagnostic } from "../../../framework/tcss/diagnostics.ts";
import { useLayout } from "../../layout/store.ts";
import { openReference } from "../../reference/store.ts";
import { minimalEdits } from "../minimal-edits.ts";
import { onVariablesChange, useRunningNames } from "../running-names.ts";
import { findColors, spellColor } from "../tcss/colors.ts";
import { type CompletionKind, complete } from "../tcss/completion.ts";
import { checkSheet, embeddedSheets, type Sheet } from "../tcss/embedded.ts";
import { formatTcss } from "../tcss/format.ts";
import { explain } from "../tcss/hover.ts";
import type { RoleToken } from "../tcss/roles.ts";
import { buildVocabulary, scanNames, type Vocabulary } from "../tcss/vocabulary.ts";
import { PROJECT_SCHEME, projectModels } from "./models.ts";
import { perVersion } from "./per-version.ts";
import { rangeIn } from "./ranges.ts";

type Model = editor.ITextModel;

const OPEN_REFERENCE = "cellwork.openReference";
const FILES = { language: "tcss", scheme: PROJECT_SCHEME };
const FILES_AND_CODE = [FILES, { language: "typescript", scheme: PROJECT_SCHEME }];
const Kind = languages.CompletionItemKind;
const KINDS: Record<CompletionKind, languages.CompletionItemKind> = {
  property: Kind.Property,
  value: Kind.Value,
  color: Kind.Color,
  function: Kind.Function,
  variable: Kind.Variable,
  type: Kind.Class,
  id: Kind.Reference,
  class: Kind.Field,
  pseudo: Kind.Keyword,
};

/** The service runs on the page's thread, so it leaves longer files to the run, which checks them in its worker. */
const LONGEST_FILE = 100_000;

const sheetsOf = perVersion((model): Sheet[] => {
  if (model.getValueLength() > LONGEST_FILE) return [];
  if (model.getLanguageId() === "tcss") return [{ offset: 0, text: model.getValue(), holes: [] }];
  return model.getLanguageId() === "typescript" ? embeddedSheets(model.getValue()) : [];
});

const lastCheckOf = perVersion((): { variables?: string; problems: Diagnostic[] } => ({ problems: [] }));

const namesOf = perVersion((model) => scanNames(model.getLanguageId() === "typescript" ? model.getValue() : ""));

function vocabulary(): Vocabulary {
  return buildVocabulary(widgets, [...projectModels().map(namesOf), useRunningNames.getState()]);
}

/** The faults and hints in a TCSS file, or in the stylesheets of a TypeScript file. */
export function tcssProblems(model: Model): Diagnostic[] {
  const last = lastCheckOf(model);
  if (sheetsOf(model).length === 0) return last.problems;
  const { variables } = vocabulary();
  const key = [...variables].join();
  if (last.variables !== key) last.problems = sheetsOf(model).flatMap((sheet) => checkSheet(sheet, variables));
  last.variables = key;
  return last.problems;
}

/** The stylesheet around a position, and the offset in it. */
function locate(model: Model, position: Position): { sheet: Sheet; at: number } | undefined {
  const offset = model.getOffsetAt(position);
  const sheet = sheetsOf(model).find((each) => offset >= each.offset && offset <= each.offset + each.text.length);
  if (!sheet) return undefined;
  const at = offset - sheet.offset;
  return sheet.holes.some(({ start, end }) => at > start && at < end) ? undefined : { sheet, at };
}

function rangeInSheet(model: Model, { offset }: Sheet, { start, end }: { start: number; end: number }): Range {
  return rangeIn(model, { start: offset + start, end: offset + end });
}

const completionProvider: languages.CompletionItemProvider = {
  triggerCharacters: ["$", ".", "#", ":", " "],
  provideCompletionItems(model, position, { triggerCharacter }) {
    const place = locate(model, position);
    if (!place) return undefined;
    // A space asks for values only right after a colon; anywhere else a list would get in the way of Enter.
    if (triggerCharacter === " " && place.sheet.text[place.at - 2] !== ":") return undefined;
    const { items, ...word } = complete(place.sheet.text, place.at, vocabulary());
    const range = rangeInSheet(model, place.sheet, word);
    const suggestions = items.map(({ label, kind, rank, detail, help, snippet, color }) => ({
      label: { label, description: detail },
      kind: color ? Kind.Color : KINDS[kind],
      // Monaco draws a swatch for a colour that it finds in `detail`.
      detail: color ?? detail,
      documentation: help === undefined ? undefined : { value: help },
      sortText: `${rank}${label}`,
      range,
      insertText: snippet ?? label,
      insertTextRules: snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      command: kind === "property" && snippet ? { id: "editor.action.triggerSuggest", title: "Values" } : undefined,
    }));
    return { suggestions };
  },
};

const fixProvider: languages.CodeActionProvider = {
  provideCodeActions(model, range) {
    const actions = tcssProblems(model).flatMap(({ fix, ...place }): languages.CodeAction[] => {
      if (!fix || !Range.areIntersectingOrTouching(range, rangeIn(model, place))) return [];
      const textEdit = { range: rangeIn(model, fix), text: fix.text };
      const old = model.getValueInRange(textEdit.range);
      const title = old && fix.text ? `Change to "${fix.text}"` : old ? `Remove "${old}"` : `Add "${fix.text}"`;
      const edits = [{ resource: model.uri, versionId: model.getVersionId(), textEdit }];
      return [{ title, kind: "quickfix", isPreferred: true, edit: { edits } }];
    });
    return { actions, dispose() {} };
  },
};

const colorProvider: languages.DocumentColorProvider = {
  provideDocumentColors: (model) =>
    sheetsOf(model).flatMap((sheet) =>
      findColors(sheet.text, vocabulary().variables).map(({ color: { r, g, b, a }, ...place }) => ({
        range: rangeInSheet(model, sheet, place),
        color: { red: r / 255, green: g / 255, blue: b / 255, alpha: a },
      })),
    ),
  provideColorPresentations(model, { range, color: { red, green, blue, alpha } }) {
    const [r, g, b] = [red, green, blue].map((channel) => Math.round(channel * 255));
    const written = model.getValueInRange(range);
    return spellColor(new Color(r, g, b, alpha), written).map((label) => ({ label }));
  },
};

function referenceLink({ role, text }: RoleToken): IMarkdownString[] {
  if (useLayout.getState().embed || (role !== "property" && role !== "type")) return [];
  const value = `[Open in the reference](command:${OPEN_REFERENCE}?${encodeURIComponent(JSON.stringify([text]))})`;
  return [{ value, isTrusted: { enabledCommands: [OPEN_REFERENCE] } }];
}

/** Connects Monaco to the TCSS language service, for .tcss files and for stylesheets in TypeScript. */
export function registerTcssProviders(): void {
  editor.registerCommand(OPEN_REFERENCE, (_services, name: string) => openReference(name));
  languages.registerCompletionItemProvider(FILES_AND_CODE, completionProvider);
  languages.registerCodeActionProvider(FILES_AND_CODE, fixProvider);
  let colors = languages.registerColorProvider(FILES_AND_CODE, colorProvider);
  // Monaco asks for swatches again only after an edit, or when the providers change.
  onVariablesChange(() => {
    colors.dispose();
    colors = languages.registerColorProvider(FILES_AND_CODE, colorProvider);
  });
  languages.registerHoverProvider(FILES_AND_CODE, {
    provideHover(model, position) {
      const place = locate(model, position);
      const found = place && explain(place.sheet.text, place.at, vocabulary());
      if (!found) return undefined;
      const contents = [{ value: found.markdown }, ...referenceLink(found)];
      return { range: rangeInSheet(model, place.sheet, found), contents };
    },
  });
  languages.registerDocumentFormattingEditProvider(FILES, {
    provideDocumentFormattingEdits(model) {
      const formatted = formatTcss(model.getValue()).replace(/\r?\n/g, model.getEOL());
      return minimalEdits(model.getValue(), formatted).map((edit) => ({
        range: rangeIn(model, edit),
        text: edit.text,
      }));
    },
  });
}
