// The projects that this tab has open or has yet to store.
import { readProject, type StoredProject } from "./database.ts";
import type { Files } from "./files.ts";
import { dropJournal, readJournals, replayJournals } from "./journal.ts";
import { applyChanges } from "./merge.ts";
import { showNotice } from "./notices.ts";
import { newId, Saver, type SaverEvents } from "./saver.ts";
import { reportStorageError, useStorageStatus } from "./storage-status.ts";
import { receiveFiles, useProject } from "./workspace.ts";

const savers = new Map<string, Saver>();
let channel: BroadcastChannel | undefined;

export function isOpen(id: string): boolean {
  const { source } = useProject.getState();
  return source.kind === "project" && source.id === id;
}

const events: SaverEvents = {
  received(saver) {
    if (!isOpen(saver.id)) return;
    useProject.setState({ name: saver.name });
    receiveFiles(saver.files);
  },
  stored(saver, copies) {
    announce(saver.id);
    if (copies.length === 0) return;
    const text = `Nothing is lost: its text is now in ${copies.join(", ")}.`;
    showNotice({ tone: "warning", title: "Another tab changed the same words.", text });
  },
};

/** Tells other tabs that a project has changed. */
export function announce(id: string): void {
  channel?.postMessage(id);
}

function track(saver: Saver): Saver {
  for (const [id, other] of savers) if (!other.unsaved && !isOpen(id)) savers.delete(id);
  savers.set(saver.id, saver);
  return saver;
}

export function saverOf(id: string): Saver | undefined {
  return savers.get(id);
}

export function unsavedProjects(): Saver[] {
  return [...savers.values()].filter((saver) => saver.unsaved);
}

/** The project is stored at the saver's first edit. */
export function createSaver(name: string, files: Files): Saver {
  return track(new Saver({ id: newId(), name, files }, false, events));
}

/** Takes over the edits that an earlier page noted and the database will not take. */
export function recoverSaver(id: string, stored?: StoredProject): Saver | undefined {
  const journals = readJournals().filter(({ projectId }) => projectId === id);
  const origin = stored ?? journals.find(({ seed }) => seed)?.seed;
  if (!origin) return undefined;
  const saver = track(new Saver({ id, name: origin.name, files: origin.files }, stored !== undefined, events));
  const applied = new Map(stored?.applied);
  let files = origin.files;
  for (const { writer, steps } of journals) {
    for (const step of steps)
      if (step.number > (applied.get(writer) ?? 0)) files = applyChanges(files, step.changes).files;
    dropJournal(writer);
  }
  if (journals.length > 0) saver.edit(files);
  return saver;
}

/** Undefined if there is no such project. Rejects if the database cannot be read. */
export async function loadSaver(id: string): Promise<{ saver: Saver; deleted: boolean } | undefined> {
  const waiting = savers.get(id);
  if (waiting?.unsaved) return { saver: waiting, deleted: false };
  const replayed = await replayJournals().then(
    () => true,
    (error) => reportStorageError(error),
  );
  const stored = await readProject(id);
  const saver =
    savers.get(id) ?? (replayed ? stored && track(new Saver(stored, true, events)) : recoverSaver(id, stored));
  // One that this tab already had may be behind.
  saver?.sync();
  return saver && { saver, deleted: stored?.deletedAt !== undefined };
}

export function syncAll(): void {
  for (const saver of savers.values()) saver.sync();
}

/** Follows other tabs' edits, and asks before closing a page whose edits could not be stored. */
export function followOtherTabs(): void {
  try {
    channel = new BroadcastChannel("cellwork:projects");
    channel.onmessage = ({ data }) => savers.get(data)?.sync();
  } catch {
    // Firefox refuses channels where storage is blocked.
  }
  addEventListener("focus", syncAll);
  addEventListener("beforeunload", (event) => {
    const { problem } = useStorageStatus.getState();
    if (unsavedProjects().some((saver) => problem || !saver.isJournaled)) event.preventDefault();
  });
}
