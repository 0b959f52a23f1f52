// Changes to a workshop's folder, for the teacher's editor. Each returns new files.
import { copyFiles, type Files, toFiles } from "../../project/files.ts";
import { changesBetween } from "../../project/merge.ts";
import { sampleCover, sampleLesson } from "./sample.ts";
import { CHECK_FILE, filesIn, LESSON_FILE, type Lesson, parseWorkshop, slug, WORKSHOP_FILE } from "./workshop.ts";

export type Side = "starter" | "solution";

/** A lesson's folder, whatever its number. */
export interface LessonFolder {
  readonly id: string;
  readonly files: Files;
}

const shortSlug = (title: string): string => slug([...slug(title)].slice(0, 40).join(""));

/** Lets `change` add, drop and reorder lessons, and numbers their folders anew. Ids stay, unless two are the same. */
export function arrange(files: Files, change: (lessons: LessonFolder[]) => LessonFolder[]): Files {
  const { lessons } = parseWorkshop(files).workshop;
  const entries = Object.entries(files).filter(
    ([path]) => !lessons.some(({ folder }) => path.startsWith(`${folder}/`)),
  );
  const wanted = change(lessons.map(({ id, folder }) => ({ id, files: filesIn(files, folder) })));
  // A lesson that was there before keeps its id, since learners' progress goes by it.
  const taken = new Set<string>();
  for (const [index, lesson] of wanted.entries()) {
    const stem = lesson.id || "lesson";
    let id = stem;
    for (let n = 2; taken.has(id) || (id !== lesson.id && wanted.some((other) => other.id === id)); n++)
      id = `${stem}-${n}`;
    taken.add(id);
    const folder = `${String(index + 1).padStart(2, "0")}-${id}`;
    for (const [path, text] of Object.entries(lesson.files)) entries.push([`${folder}/${path}`, text]);
  }
  return toFiles(entries);
}

export const addLesson = (files: Files, title: string): Files =>
  arrange(files, (lessons) => [...lessons, { id: shortSlug(title), files: sampleLesson(title) }]);

export const moveLesson = (files: Files, id: string, step: number): Files =>
  arrange(files, (lessons) => {
    const at = lessons.findIndex((lesson) => lesson.id === id);
    return at < 0 ? lessons : lessons.toSpliced(at, 1).toSpliced(Math.max(0, at + step), 0, lessons[at]);
  });

/** An id that no other workshop will have. */
export const freshId = (title: string): string =>
  `${shortSlug(title) || "workshop"}-${Math.random().toString(36).slice(2, 8)}`;

export const newWorkshop = (title: string): Files =>
  addLesson({ [WORKSHOP_FILE]: sampleCover(freshId(title), title) }, "First lesson");

/** The same lessons as another workshop, whose learners start afresh. */
export function asCopy(files: Files): Files {
  const { title } = parseWorkshop(files).workshop;
  const id = freshId(title);
  const cover = files[WORKSHOP_FILE]
    .replace(/^[ \t]*id[ \t]*:.*$/im, `id: ${id}`)
    .replace(`# ${title}`, (heading) => `${heading} (copy)`);
  return toFiles([...Object.entries(files), [WORKSHOP_FILE, cover]]);
}

/** Where the editor's file `name` lies in the workshop's folder. */
export function pathInFolder({ folder }: Lesson, side: Side, name: string): string {
  if (name === WORKSHOP_FILE) return name;
  return name === LESSON_FILE || name === CHECK_FILE ? `${folder}/${name}` : `${folder}/${side}/${name}`;
}

/** What the editor shows of a lesson: one side as a project that runs, with the texts and the check beside it. */
export function editorFiles(files: Files, lesson: Lesson, side: Side): Files {
  const shown = copyFiles(lesson[side] ?? lesson.starter);
  for (const name of [LESSON_FILE, CHECK_FILE, WORKSHOP_FILE]) {
    const text = files[pathInFolder(lesson, side, name)];
    if (text === undefined) delete shown[name];
    else shown[name] = text;
  }
  return shown;
}

/** Puts edited `editorFiles` back. The solution keeps only what differs, so it follows the starter in the rest. */
export function withEditorFiles(files: Files, lesson: Lesson, side: Side, edited: Files): Files {
  const next = copyFiles(files);
  for (const { path: name, after } of changesBetween(editorFiles(files, lesson, side), edited)) {
    const path = pathInFolder(lesson, side, name);
    if (after === null || (path.startsWith(`${lesson.folder}/solution/`) && after === lesson.starter[name]))
      delete next[path];
    else next[path] = after;
  }
  return next;
}
