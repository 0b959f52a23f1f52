import { editor, Uri } from "monaco-editor/editor";
import { type ProjectState, useProject } from "../../project/store.ts";
import { toast } from "../../ui/toast.tsx";
import { minimalEdits } from "../minimal-edits.ts";
import { rangeIn } from "./ranges.ts";

export const PROJECT_SCHEME = "project";
export const LIBRARY_SCHEME = "library";

interface OpenFile {
  readonly model: editor.ITextModel;
  /** The store's text that the model stands for. They differ when the file mixes kinds of line ends. */
  text: string;
}

const open = new Map<string, OpenFile>();
let isApplying = false;

export const modelOf = (path: string): editor.ITextModel | undefined => open.get(path)?.model;
export const projectModels = (): editor.ITextModel[] => [...open.values()].map(({ model }) => model);
export const pathOf = (uri: Uri): string => uri.path.slice(1);

function createFile(path: string, text: string): OpenFile {
  const model = editor.createModel(text, undefined, Uri.from({ scheme: PROJECT_SCHEME, path: `/${path}` }));
  model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true });
  if (!text.includes("\r")) model.setEOL(editor.EndOfLineSequence.LF);
  const file: OpenFile = { model, text };
  model.onDidChangeContent(() => {
    if (isApplying) return;
    file.text = model.getValue();
    try {
      useProject.getState().setFile(path, file.text);
    } catch (error) {
      toast((error as Error).message, { tone: "danger" });
      queueMicrotask(() => follow(useProject.getState()));
    }
  });
  return file;
}

/** Brings in a change from outside the editor, as one step of undo. */
function applyText(file: OpenFile, text: string): void {
  const { model } = file;
  file.text = text;
  isApplying = true;
  try {
    model.pushStackElement();
    model.pushEOL(editor.EndOfLineSequence[text.includes("\r\n") ? "CRLF" : "LF"]);
    const wanted = text.replace(/^\ufeff/, "").replace(/\r\n?|\n/g, model.getEOL());
    const edits = minimalEdits(model.getValue(), wanted).map((edit) => ({
      range: rangeIn(model, edit),
      text: edit.text,
    }));
    model.pushEditOperations(null, edits, () => null);
    model.pushStackElement();
  } finally {
    isApplying = false;
  }
}

function follow({ files }: ProjectState, isNewSession: boolean = false): void {
  for (const [path, { model }] of open) {
    if (!isNewSession && Object.hasOwn(files, path)) continue;
    open.delete(path);
    model.dispose();
  }
  for (const [path, text] of Object.entries(files)) {
    const file = open.get(path);
    if (!file) open.set(path, createFile(path, text));
    else if (file.text !== text) applyText(file, text);
  }
}

/** Keeps one model for each file of the project, in step with the store both ways. */
export function trackProject(): void {
  let { session } = useProject.getState();
  follow(useProject.getState());
  useProject.subscribe(() => {
    // A subscriber before this one may have edited again, so only the store's present state will do.
    const state = useProject.getState();
    const isNewSession = state.session !== session;
    session = state.session;
    follow(state, isNewSession);
  });
}
