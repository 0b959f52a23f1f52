import type { Files } from "../../project/files.ts";
import { navigate } from "../../project/router.ts";
import { useProject } from "../../project/workspace.ts";
import { revealLocation } from "../../run/store.ts";
import { toast } from "../../ui/toast.tsx";
import { addLesson, arrange, freshId, type Side } from "../format/edit.ts";
import { type FormatProblem, filesIn, type Lesson, parseWorkshop } from "../format/workshop.ts";
import { keepWritten, readFolder } from "../storage/shelf.ts";
import type { Teaching } from "../store.ts";

export const editLesson = (key: string, id: string, side: Side = "starter"): Promise<void> =>
  navigate(`teach/${key}/${id}${side === "solution" ? "/solution" : ""}`);

/** Stores a folder as a workshop of the user's own, and opens it for editing. */
export function startWriting(files: Files): Promise<void> {
  const { title, lessons } = parseWorkshop(files).workshop;
  const key = freshId(title);
  keepWritten(key, lessons.length > 0 ? arrange(files, (all) => all) : addLesson(files, "First lesson"));
  return navigate(`teach/${key}`);
}

/** Changes the workshop as it is stored now, whichever tab wrote last. */
export function changeWorkshop(key: string, change: (files: Files) => Files): void {
  const folder = readFolder("written", key);
  if (folder) keepWritten(key, change(folder.files));
}

export function appendLesson(key: string, title: string): void {
  changeWorkshop(key, (files) => addLesson(files, title));
  const added = readFolder("written", key)?.workshop.lessons.at(-1);
  if (added) void editLesson(key, added.id);
}

export function deleteLesson(key: string, { id, title, folder }: Lesson): void {
  changeWorkshop(key, (files) => {
    const at = parseWorkshop(files).workshop.lessons.findIndex((lesson) => lesson.id === id);
    const deleted = { id, files: filesIn(files, folder) };
    const run = (): void => changeWorkshop(key, (now) => arrange(now, (all) => all.toSpliced(at, 0, deleted)));
    toast(`Deleted “${title}”.`, { action: { label: "Undo", run }, seconds: 30 });
    return arrange(files, (all) => all.filter((lesson) => lesson.id !== id));
  });
}

/** Opens the file that a problem names, and creates it if it is missing. */
export async function showProblem({ key, lessonId }: Teaching, { file, line }: FormatProblem): Promise<void> {
  const lesson = readFolder("written", key)?.workshop.lessons.find(({ folder }) => file.startsWith(`${folder}/`));
  const name = lesson ? file.slice(lesson.folder.length + 1).replace(/^starter\//, "") : file;
  await editLesson(key, lesson?.id ?? lessonId);
  const { files, addFile } = useProject.getState();
  if (!(name in files) && /^(app\.ts|lesson\.md|workshop\.md)$/.test(name)) addFile(name);
  revealLocation({ file: name, line, column: 1 });
}
