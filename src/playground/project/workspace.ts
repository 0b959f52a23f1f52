import { create } from "zustand";
import {
  copyFiles,
  ENTRY_FILE,
  type Files,
  LIMITS_TEXT,
  MAX_FILES,
  newPathProblem,
  pathProblem,
  toFiles,
} from "./files.ts";

/** Where the open files came from. An example or a link becomes a project at its first edit. */
export type Source =
  | { kind: "none" }
  | { kind: "example"; id: string }
  | { kind: "link" }
  | { kind: "project"; id: string }
  | { kind: "feature"; id: string };

/** Files to show in the editor, and who keeps them. Without `onChange`, nobody does. */
export interface Workspace {
  name: string;
  files: Files;
  source: Source;
  activeFile?: string;
  readOnly?: boolean;
  /** Called after every edit. `checkpoint` names an edit that is worth a restorable version, such as a deletion. */
  onChange?(files: Files, previous: Files, checkpoint?: string): void;
  /** Resolves when the edits so far are stored, or storing has failed. */
  saved?(): Promise<void>;
}

export interface ProjectState {
  /** 0 until the first workspace opens; changes whenever another one does. */
  session: number;
  name: string;
  source: Source;
  /** Also changes from outside the editor: by an import, a restored version or another tab. */
  files: Files;
  activeFile: string;
  readOnly: boolean;
  /** Changes or creates a file. Like the other edits, it throws an Error whose message is meant for the user. */
  setFile(path: string, text: string): void;
  /** Creates a file and opens it. */
  addFile(path: string, text?: string): void;
  renameFile(from: string, to: string): void;
  deleteFile(path: string): void;
  /** Replaces all files in one edit. `checkpoint` labels the version kept from before it. */
  replaceFiles(files: Files, checkpoint?: string): void;
  openFile(path: string): void;
  /** Resolves when edits are stored, or storage has failed. Never rejects. */
  saved(): Promise<void>;
}

let keeper: Pick<Workspace, "onChange" | "saved"> = {};

function refuse(problem: string | undefined): void {
  if (problem) throw new Error(problem);
}

function fileToShow(files: Files, wanted: string | undefined): string {
  if (wanted !== undefined && wanted in files) return wanted;
  return ENTRY_FILE in files ? ENTRY_FILE : (Object.keys(files)[0] ?? ENTRY_FILE);
}

/** The open files. */
export const useProject = create<ProjectState>()((set, get) => {
  function edit(files: Files, activeFile: string, checkpoint?: string): void {
    const { files: previous, readOnly } = get();
    if (readOnly) throw new Error("These files are read-only. Open them in the playground to edit them.");
    // The keeper hears first, so that a subscriber who calls `saved()` waits for this edit.
    keeper.onChange?.(files, previous, checkpoint);
    set({ files, activeFile: fileToShow(files, activeFile) });
  }
  function withNewFile(path: string, text: string): Files {
    const paths = Object.keys(get().files);
    refuse(newPathProblem(path, paths));
    if (paths.length >= MAX_FILES) throw new Error(`${LIMITS_TEXT} Delete a file first.`);
    return toFiles([...Object.entries(get().files), [path, text]]);
  }
  function checkRemovable(path: string): void {
    if (!(path in get().files)) throw new Error(`There is no file named ${path}.`);
    if (path === ENTRY_FILE) throw new Error(`${ENTRY_FILE} is where the app starts, so it must stay.`);
  }
  return {
    session: 0,
    name: "",
    source: { kind: "none" },
    files: toFiles([]),
    activeFile: ENTRY_FILE,
    readOnly: false,
    setFile(path, text) {
      if (typeof path !== "string" || typeof text !== "string")
        throw new TypeError("setFile takes a path and a text, both strings.");
      const { files, activeFile } = get();
      if (files[path] === text) return;
      edit(path in files ? toFiles([...Object.entries(files), [path, text]]) : withNewFile(path, text), activeFile);
    },
    addFile(path, text = "") {
      edit(withNewFile(path, text), path);
    },
    renameFile(from, to) {
      if (from === to) return;
      checkRemovable(from);
      const { files, activeFile } = get();
      refuse(
        newPathProblem(
          to,
          Object.keys(files).filter((path) => path !== from),
        ),
      );
      const renamed = toFiles(Object.entries(files).map(([path, text]) => [path === from ? to : path, text]));
      edit(renamed, activeFile === from ? to : activeFile);
    },
    deleteFile(path) {
      checkRemovable(path);
      const { files, activeFile } = get();
      edit(toFiles(Object.entries(files).filter(([other]) => other !== path)), activeFile, `Before deleting ${path}`);
    },
    replaceFiles(files, checkpoint) {
      for (const path of Object.keys(files)) if (!(path in get().files)) refuse(pathProblem(path));
      edit(copyFiles(files), get().activeFile, checkpoint);
    },
    openFile(path) {
      if (path in get().files) set({ activeFile: path });
    },
    async saved() {
      await keeper.saved?.().catch(() => {});
    },
  };
});

/** Takes over the editor and the terminal. A feature that stores its own files calls this from its route. */
export function openWorkspace(workspace: Workspace): void {
  const files = copyFiles(workspace.files);
  keeper = workspace;
  useProject.setState((state) => ({
    session: state.session + 1,
    name: workspace.name,
    source: workspace.source,
    files,
    activeFile: fileToShow(files, workspace.activeFile),
    readOnly: workspace.readOnly ?? false,
  }));
}

/** Shows files that were changed elsewhere, such as in another tab, without calling `onChange`. */
export function receiveFiles(files: Files): void {
  const next = copyFiles(files);
  useProject.setState((state) => ({ files: next, activeFile: fileToShow(next, state.activeFile) }));
}
