import { embedMode } from "../embed/mode.ts";
import { copyFiles, type Files } from "./files.ts";
import { local } from "./local.ts";
import { showNotice } from "./notices.ts";
import { beginVisit, navigate, setAddress } from "./router.ts";
import type { Saver } from "./saver.ts";
import { createSaver } from "./savers.ts";
import { openWorkspace, useProject, type Workspace } from "./workspace.ts";

export const LAST_PROJECT_KEY = "cellwork:last-project";

function save(saver: Saver, files: Files, checkpoint?: string): void {
  saver.edit(files, checkpoint);
  local.setItem(LAST_PROJECT_KEY, saver.id);
  // A reload must come back to these edits, whatever the address was before.
  if (location.hash === `#project/${saver.id}`) return;
  beginVisit();
  setAddress(`project/${saver.id}`, { replace: true });
}

export function showProject(saver: Saver): void {
  local.setItem(LAST_PROJECT_KEY, saver.id);
  openWorkspace({
    name: saver.name,
    files: saver.files,
    source: { kind: "project", id: saver.id },
    onChange: (files, _previous, checkpoint) => save(saver, files, checkpoint),
    saved: () => saver.saved(),
  });
}

/** Shows an example or a link. Nothing is stored until the first edit, which makes it a project of its own. */
export function showDraft(draft: Pick<Workspace, "name" | "files" | "source" | "activeFile">): void {
  let saver: Saver | undefined;
  openWorkspace({
    ...draft,
    readOnly: embedMode?.readOnly,
    onChange(files, previous, checkpoint) {
      if (embedMode) return useProject.setState({ source: { kind: "link" } });
      const isFirst = !saver;
      saver ??= createSaver(draft.name, previous);
      save(saver, files, checkpoint);
      if (isFirst) useProject.setState({ source: { kind: "project", id: saver.id } });
    },
    saved: async () => saver?.saved(),
  });
}

/** Stores `files` as a new project and opens it. What was open stays as it is, and Back returns to it. */
export function openAsNewProject(name: string, files: Files): void {
  if (embedMode) {
    showDraft({ name, files, source: { kind: "link" } });
    return;
  }
  const saver = createSaver(name, copyFiles(files));
  saver.edit(saver.files);
  beginVisit();
  showNotice(undefined);
  setAddress(`project/${saver.id}`);
  showProject(saver);
}

export function openExample(id: string): Promise<void> {
  return navigate(`example/${id}`);
}

export function openProject(id: string): Promise<void> {
  return navigate(`project/${id}`);
}
