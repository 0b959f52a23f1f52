// The workshop format, as docs/teaching.md describes it.
import { ENTRY_FILE, type Files, limitProblem, pathProblem, sparePath, toFiles } from "../../project/files.ts";
import { readDocument } from "./markdown.ts";

export const FORMAT_VERSION = 1;
export const WORKSHOP_FILE = "workshop.md";
export const LESSON_FILE = "lesson.md";
export const CHECK_FILE = "check.ts";
export const MOST_FILES = 2000;
export const MOST_BYTES = 4 * 1024 * 1024;
export const TOO_LARGE = "A workshop holds up to 2,000 files and 4 MB. Split this one, or leave out its large files.";

export interface Lesson {
  /** The folder's name without its number. Drafts, progress and the address go by it. */
  readonly id: string;
  readonly folder: string;
  readonly title: string;
  /** Markdown, as is each hint. */
  readonly prose: string;
  readonly hints: readonly string[];
  readonly starter: Files;
  /** The starter with the `solution` folder laid over it. Undefined without that folder. */
  readonly solution: Files | undefined;
  /** The text of `check.ts`. A lesson without one is only read. */
  readonly check: string | undefined;
}

export interface Workshop {
  readonly id: string;
  readonly title: string;
  readonly prose: string;
  readonly lessons: readonly Lesson[];
}

export interface FormatProblem {
  /** The path in the workshop's folder. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

type Complain = (file: string, line: number, message: string) => void;

export const describeProblem = ({ file, line, message }: FormatProblem): string => `${file}:${line}: ${message}`;

/** Lower-case letters and digits of any script, joined by dashes. */
export const slug = (text: string): string =>
  (
    text
      .normalize("NFC")
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).join("-");

const NUMBER = /^\d+(?=[-_.\s]|$)/;
const placeOf = (folder: string): number => Number(NUMBER.exec(folder)?.[0] ?? Number.MAX_SAFE_INTEGER);
export const lessonId = (folder: string): string => slug(folder.replace(NUMBER, "")) || slug(folder);

/** The files below `folder`, by their paths from there. */
export function filesIn(files: Files, folder: string): Files {
  const below = Object.entries(files).filter(([path]) => path.startsWith(`${folder}/`));
  return toFiles(below.map(([path, text]) => [path.slice(folder.length + 1), text]));
}

function lessonFolders(files: Files): string[] {
  const parts = /^([^/]+)\/(?:lesson\.md$|check\.ts$|starter\/|solution\/)/;
  const folders = new Set(Object.keys(files).flatMap((path) => parts.exec(path)?.[1] ?? []));
  return [...folders].sort((a, b) => placeOf(a) - placeOf(b) || (a < b ? -1 : 1));
}

function readLesson(folder: string, files: Files, complain: Complain): Lesson {
  const file = `${folder}/${LESSON_FILE}`;
  const { title, prose, hints, faults } = readDocument(files[LESSON_FILE] ?? "");
  for (const { line, message } of faults) complain(file, line, message);
  if (!(LESSON_FILE in files)) complain(file, 1, "This file is missing. It holds the lesson's title and text.");
  else if (!title) complain(file, 1, "Start the lesson with its title, as in: # Your first app");
  const id = lessonId(folder);
  if (!id) complain(file, 1, "Name the lesson's folder with a number and a word, as in 01-hello.");
  const [starter, changes] = [filesIn(files, "starter"), filesIn(files, "solution")];
  if (!(ENTRY_FILE in starter))
    complain(`${folder}/starter/${ENTRY_FILE}`, 1, "This file is missing. It is the app that learners start from.");
  const solution =
    Object.keys(changes).length > 0 ? toFiles([...Object.entries(starter), ...Object.entries(changes)]) : undefined;
  const tooMuch = limitProblem(solution ?? starter);
  if (tooMuch) complain(file, 1, `The lesson is too large. ${tooMuch}`);
  const check = files[CHECK_FILE]?.trim() ? files[CHECK_FILE] : undefined;
  return { id, folder, title: title ?? folder, prose, hints, starter, solution, check };
}

function readCover(text: string | undefined, complain: Complain): Omit<Workshop, "lessons"> {
  const { settings, title, prose, faults } = readDocument(text ?? "");
  const [version, id] = [settings.get("version"), settings.get("id")];
  const cover = { id: slug(id?.value ?? ""), title: title ?? "Untitled workshop", prose };
  const fault = (line: number | undefined, message: string): void => complain(WORKSHOP_FILE, line ?? 1, message);
  if (text === undefined) {
    fault(1, "This file is missing. It names the workshop, and lies beside the lessons' folders.");
    return cover;
  }
  for (const { line, message } of faults) fault(line, message);
  if (Number(version?.value) > FORMAT_VERSION)
    fault(version?.line, "This workshop comes from a newer version of Cellwork. Reload or update the playground.");
  else if (Number(version?.value) !== FORMAT_VERSION)
    fault(version?.line, `Put "version: ${FORMAT_VERSION}" between two --- lines at the top.`);
  if (!cover.id || cover.id.length > 100)
    fault(id?.line, 'Give the workshop a short id of its own below its version, as in "id: oak-school-tui".');
  if (!title) fault(1, "Give the workshop a title, as in: # Terminal apps in an afternoon");
  return cover;
}

/** Says which limit a workshop's folder is past, or returns undefined. */
export function sizeProblem(files: Files): string | undefined {
  const texts = Object.values(files);
  const bytes = texts.reduce((sum, text) => sum + new TextEncoder().encode(text).length, 0);
  return texts.length > MOST_FILES || bytes > MOST_BYTES ? TOO_LARGE : undefined;
}

/** Reads a workshop's folder. It never throws: with problems, `workshop` is as much as could be read. */
export function parseWorkshop(folder: Readonly<Files>): { workshop: Workshop; problems: FormatProblem[] } {
  const problems: FormatProblem[] = [];
  const complain: Complain = (file, line, message) => void problems.push({ file, line, message });
  const files = toFiles(
    Object.entries(folder).filter(([path]) => {
      const problem = pathProblem(path);
      if (problem) complain(path, 1, problem);
      return !problem;
    }),
  );
  const cover = readCover(files[WORKSHOP_FILE], complain);
  const tooMuch = sizeProblem(files);
  if (tooMuch) complain(WORKSHOP_FILE, 1, tooMuch);
  const lessons: Lesson[] = [];
  // Just past the limit a teacher must still reach the lessons; far past it, reading them would stall the page.
  for (const name of Object.keys(files).length > 2 * MOST_FILES ? [] : lessonFolders(files)) {
    const lesson = readLesson(name, filesIn(files, name), complain);
    const twin = lessons.find(({ id }) => id === lesson.id);
    if (twin)
      complain(
        `${name}/${LESSON_FILE}`,
        1,
        `Apart from its number, this folder is named like ${twin.folder}. Rename one.`,
      );
    lessons.push(lesson);
  }
  if (lessons.length === 0 && !tooMuch)
    complain(WORKSHOP_FILE, 1, `There are no lessons. Add a folder such as 01-hello, with a ${LESSON_FILE} in it.`);
  return { workshop: { ...cover, lessons }, problems };
}

/** What the test runner needs to check an attempt: its files with the check beside them, and that one's path. */
export function withCheck(lesson: Lesson, attempt: Readonly<Files>): { files: Files; paths: [string] } {
  const path = Object.hasOwn(attempt, CHECK_FILE) ? sparePath(CHECK_FILE, "lesson", attempt) : CHECK_FILE;
  return { files: toFiles([...Object.entries(attempt), [path, lesson.check ?? ""]]), paths: [path] };
}

/** Whether results complete a lesson. */
export const allPass = (results: readonly { readonly status: string }[]): boolean =>
  results.some(({ status }) => status === "passed") && !results.some(({ status }) => status === "failed");

/** The file to show first: the one in which the work is to be done. */
export function fileToEdit({ starter, solution = starter }: Lesson): string {
  return [ENTRY_FILE, ...Object.keys(starter)].find((path) => starter[path] !== solution[path]) ?? ENTRY_FILE;
}
