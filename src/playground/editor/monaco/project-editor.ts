import { editor, type IRange, MarkerSeverity, Range } from "monaco-editor/editor";
import { create } from "zustand";
import { useLayout } from "../../layout/store.ts";
import { useProject } from "../../project/store.ts";
import { useRun } from "../../run/store.ts";
import { toast } from "../../ui/toast.tsx";
import { TypeClient } from "../typescript/client.ts";
import { rangeOfLocation, trackProblems } from "./markers.ts";
import { LIBRARY_SCHEME, modelOf, PROJECT_SCHEME, pathOf, projectModels, trackProject } from "./models.ts";
import { perVersion } from "./per-version.ts";
import { COMMON_OPTIONS, layoutOptions, setUpMonaco } from "./setup.ts";
import { registerTcssProviders } from "./tcss-providers.ts";
import { registerTypeScriptProviders } from "./typescript-providers.ts";

export interface EditorStatus {
  readonly line: number;
  readonly column: number;
  /** The declaration file that shows in place of the active file, after Go to Definition. */
  readonly libraryFile: string | undefined;
  /** The errors of the whole project, in order. */
  readonly errors: readonly { readonly file: string; readonly line: number; readonly column: number }[];
}

export const useEditorStatus = create<EditorStatus>(() => ({ line: 1, column: 1, libraryFile: undefined, errors: [] }));

const textOf = perVersion((model) => model.getValue());
const viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
let isStarted = false;

function listErrors(): void {
  const places = editor
    .getModelMarkers({})
    .filter(({ severity, resource }) => severity === MarkerSeverity.Error && resource.scheme === PROJECT_SCHEME)
    .map((marker) => ({ file: pathOf(marker.resource), line: marker.startLineNumber, column: marker.startColumn }))
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
  // The checker and the run often find the same fault.
  useEditorStatus.setState({ errors: [...new Map(places.map((place) => [JSON.stringify(place), place])).values()] });
}

function readCode(): Map<string, string> {
  const code = projectModels().filter((model) => ["typescript", "json"].includes(model.getLanguageId()));
  return new Map(code.map((model) => [model.uri.path, textOf(model)]));
}

/** Starts what outlives any one editor, so that undo and marks survive a change of layout. */
function startServices(): void {
  if (isStarted) return;
  isStarted = true;
  setUpMonaco();
  trackProject();
  const client = new TypeClient(readCode, () =>
    toast("Type checks and completion could not be loaded. Reload the page to try again.", { tone: "warning" }),
  );
  registerTypeScriptProviders(client);
  registerTcssProviders();
  editor.onDidChangeMarkers(listErrors);
  trackProblems(client);
}

/** A Monaco editor that shows the project's active file. It takes the focus only when the user asks for a place. */
export class ProjectEditor {
  readonly #editor: editor.IStandaloneCodeEditor;
  readonly #stops: readonly (() => void)[];

  constructor(element: HTMLElement) {
    startServices();
    this.#editor = editor.create(element, {
      ...COMMON_OPTIONS,
      ...layoutOptions(useLayout.getState()),
      model: null,
      colorDecoratorsActivatedOn: "click",
      defaultColorDecorators: "never",
      // A whole word followed by Enter starts a new line; only a completion that changes the text takes the key.
      acceptSuggestionOnEnter: "smart",
      quickSuggestions: { other: "on", comments: "off", strings: "off" },
      wordBasedSuggestions: "off",
    });
    this.#editor.onDidChangeCursorPosition(() => this.#reportCursor());
    const opener = editor.registerEditorOpener({
      openCodeEditor: (_source, uri, place) => {
        const model = editor.getModel(uri);
        if (model) this.#jump(model, Range.isIRange(place) ? place : place && Range.fromPositions(place));
        return model !== null;
      },
    });
    this.#stops = [
      () => opener.dispose(),
      useProject.subscribe(() => this.showActiveFile()),
      useLayout.subscribe((layout) => this.#editor.updateOptions(layoutOptions(layout))),
      useRun.subscribe(() => this.#reveal()),
    ];
    this.showActiveFile();
    this.#reveal();
  }

  showActiveFile(): void {
    this.#show(modelOf(useProject.getState().activeFile));
  }

  focus(): void {
    this.#editor.focus();
  }

  /** Runs one of Monaco's commands, as from its palette. */
  run(action: string): void {
    this.focus();
    this.#editor.trigger("playground", action, undefined);
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#show(undefined);
    this.#editor.dispose();
  }

  #show(model: editor.ITextModel | undefined): void {
    const old = this.#editor.getModel();
    const isLibrary = model?.uri.scheme === LIBRARY_SCHEME;
    if (model !== old) {
      if (old) viewStates.set(old, this.#editor.saveViewState());
      this.#editor.setModel(model ?? null);
      if (model) this.#editor.restoreViewState(viewStates.get(model) ?? null);
      useEditorStatus.setState({ libraryFile: isLibrary ? model.uri.path.replace("/node_modules/", "") : undefined });
      this.#reportCursor();
    }
    this.#editor.updateOptions({
      readOnly: isLibrary || useProject.getState().readOnly,
      ariaLabel: `${model ? pathOf(model.uri) : "Code"}, in the editor. Press F6 to leave it.`,
    });
  }

  #jump(model: editor.ITextModel, range: IRange | undefined): void {
    if (model.uri.scheme === PROJECT_SCHEME) useProject.getState().openFile(pathOf(model.uri));
    this.#show(model);
    if (range) {
      this.#editor.setSelection(range);
      this.#editor.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
    }
    this.focus();
  }

  #reveal(): void {
    const { reveal } = useRun.getState();
    if (!reveal) return;
    useRun.setState({ reveal: undefined });
    // At phone width the pane is still hidden, and can neither scroll nor take the focus before the next frame.
    requestAnimationFrame(() => {
      const model = modelOf(reveal.file);
      if (!model || !this.#editor.getModel()) return;
      this.#editor.layout();
      this.#jump(model, rangeOfLocation(model, reveal));
    });
  }

  #reportCursor(): void {
    const { lineNumber: line, column } = this.#editor.getSelection()?.getStartPosition() ?? {
      lineNumber: 1,
      column: 1,
    };
    useEditorStatus.setState({ line, column });
  }
}
