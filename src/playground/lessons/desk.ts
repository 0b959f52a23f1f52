// Ties the editor to files that are stored as records, and the side panel to the editor.
import { embedMode } from "../embed/mode.ts";
import { setLayout, showSidePanel, useLayout } from "../layout/store.ts";
import { type Files, sameFiles } from "../project/files.ts";
import { applyChanges, changesBetween } from "../project/merge.ts";
import { openWorkspace, receiveFiles, useProject } from "../project/workspace.ts";
import { toast } from "../ui/toast.tsx";
import { editRecord, useRecords } from "./storage/records.ts";
import { type Learning, type Teaching, useLessons } from "./store.ts";

export interface Desk {
  readonly id: string;
  readonly name: string;
  readonly activeFile: string;
  readonly place: Learning | Teaching;
  /** The files as they are stored now. Undefined if they have been deleted. */
  read(): Files | undefined;
  write(files: Files): void;
  onDeleted?(): void;
}

let current: Desk | undefined;

function follow(): void {
  if (!current) return;
  const files = current.read();
  if (!files) current.onDeleted?.();
  else if (!sameFiles(files, useProject.getState().files)) receiveFiles(files);
}

/** Stores the edit rather than its outcome, so that what another tab wrote meanwhile stays. */
function save(edited: Files, previous: Files): void {
  const [desk, changes] = [current, changesBetween(previous, edited)];
  editRecord(() => {
    const { files, copies } = applyChanges(desk?.read() ?? previous, changes);
    desk?.write(files);
    if (copies[0]) toast(`Another tab changed the same text. Its version is in ${copies[0]}.`, { tone: "warning" });
  });
}

export function openDesk(desk: Desk): void {
  const { id, name, activeFile, place } = desk;
  const isOpen = current?.id === id;
  current = desk;
  if (isOpen) follow();
  else {
    const [files, readOnly] = [desk.read() ?? {}, embedMode?.readOnly];
    openWorkspace({ name, files, activeFile, readOnly, source: { kind: "feature", id }, onChange: save });
  }
  useLessons.setState({ place });
  if (!embedMode) showSidePanel(place.mode);
}

// Not at once: the edit that caused the change has yet to reach the editor's store.
useRecords.subscribe(() => queueMicrotask(follow));

useProject.subscribe(({ source }) => {
  if (!current || (source.kind === "feature" && source.id === current.id)) return;
  const { mode } = current.place;
  current = undefined;
  useLessons.setState({ place: undefined });
  if (useLayout.getState().sidePanel === mode) showSidePanel(undefined);
});

// The lesson comes back when a panel that took its place, such as the reference, closes.
useLayout.subscribe(({ sidePanel }) => {
  if (current && !embedMode && sidePanel === undefined) setLayout({ sidePanel: current.place.mode });
});

addEventListener("beforeunload", (event) => !embedMode && useRecords.getState().isUnsaved && event.preventDefault());
