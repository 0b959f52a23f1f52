import { type Files, toFiles } from "../../project/files.ts";
import type { Workshop } from "../format/workshop.ts";
import { listFolders } from "../storage/shelf.ts";
import { earlierAttempts, lessonsWorkedOn, readDraft, readProgress } from "../storage/work.ts";

/**
 * All lesson work in this browser as one folder, with the workshops being written. Of a lesson that `workshopOf` no
 * longer has, it holds the files that the learner changed.
 */
export function allWork(workshopOf: (course: string) => Workshop | undefined): Files {
  const all = toFiles([]);
  const put = (folder: string, files: Files): void => {
    for (const [path, text] of Object.entries(files)) all[`${folder}/${path}`] = text;
  };
  const progress = [];
  for (const [course, ids] of lessonsWorkedOn()) {
    const lessons = workshopOf(course)?.lessons ?? [];
    const top = course.replace("@", "_");
    for (const id of ids) {
      const lesson = lessons.find((each) => each.id === id);
      const task = lesson ?? { id, starter: toFiles([]) };
      const folder = `${top}/${lesson?.folder ?? `_removed/${id}`}`;
      put(folder, readDraft(course, task));
      for (const [index, { files }] of earlierAttempts(course, task).entries())
        put(`${top}/_earlier/${id}-${index + 1}`, files);
      progress.push({ folder, title: lesson?.title ?? id, ...readProgress(course, id) });
    }
  }
  for (const { name, files } of listFolders("written")) put(`_written/${name}`, files);
  progress.sort((a, b) => a.folder.localeCompare(b.folder));
  all["progress.json"] = `${JSON.stringify({ version: 1, lessons: progress }, undefined, 2)}\n`;
  return all;
}
