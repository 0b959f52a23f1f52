// What the project menu and the list of projects do.
import { toast } from "../ui/toast.tsx";
import { readProjects, type StoredProject, updateProject } from "./database.ts";
import { local } from "./local.ts";
import { LAST_PROJECT_KEY } from "./open.ts";
import { navigate } from "./router.ts";
import { announce, isOpen, saverOf, unsavedProjects } from "./savers.ts";
import { reportStorageError, watchStorage } from "./storage-status.ts";
import { useProject } from "./workspace.ts";

export type ListedProject = Pick<StoredProject, "id" | "name" | "files" | "updatedAt" | "deletedAt">;

/** Stored projects, and those that so far exist only in this tab. */
export async function listProjects(): Promise<ListedProject[]> {
  let stored: ListedProject[] = [];
  await watchStorage(
    readProjects().then((projects) => {
      stored = projects;
    }),
  );
  const unsaved = unsavedProjects().map(({ id, name, files }) => ({ id, name, files, updatedAt: Date.now() }));
  return [...unsaved, ...stored.filter(({ id }) => !unsaved.some((other) => other.id === id))];
}

async function update(id: string, fields: Parameters<typeof updateProject>[1]): Promise<boolean> {
  try {
    await saverOf(id)?.saved();
    await updateProject(id, fields);
    announce(id);
    return true;
  } catch (error) {
    reportStorageError(error);
    return false;
  }
}

export async function renameProject(id: string, name: string): Promise<void> {
  await update(id, { name });
  const saver = saverOf(id);
  if (saver) saver.name = name;
  if (isOpen(id)) useProject.setState({ name });
}

export async function restoreProject(id: string): Promise<void> {
  await update(id, { deletedAt: undefined });
}

export async function deleteProject({ id, name }: Pick<ListedProject, "id" | "name">): Promise<void> {
  if (!(await update(id, { deletedAt: Date.now() }))) return;
  const wasOpen = isOpen(id);
  if (local.getItem(LAST_PROJECT_KEY) === id) local.removeItem(LAST_PROJECT_KEY);
  if (wasOpen) await navigate("", { replace: true });
  const run = async (): Promise<void> => {
    await restoreProject(id);
    if (wasOpen) await navigate(`project/${id}`, { replace: true });
  };
  toast(`Deleted “${name}”.`, { action: { label: "Undo", run } });
}
