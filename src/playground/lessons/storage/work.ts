// A learner's drafts and progress, by course and lesson id. A lesson's number and title play no part.
import * as v from "valibot";
import { copyFiles, type Files, pathProblem } from "../../project/files.ts";
import { changesBetween } from "../../project/merge.ts";
import type { Lesson } from "../format/workshop.ts";
import { editRecord, readRecord, recordNames, writeRecord } from "./records.ts";

/** What storage needs to know of a lesson. */
export type Task = Pick<Lesson, "id" | "starter">;
export type Replacement = "solution" | "reset";

const MOST_EARLIER = 10;

/** The files that differ from the starter, null where deleted. The others follow a teacher's corrections. */
const changes = v.array(v.tuple([v.string(), v.nullable(v.string())]));
const draftSchema = v.object({ changes });
const attemptSchema = v.object({ replacedBy: v.picklist(["solution", "reset"]), changes });
const earlierSchema = v.object({ attempts: v.array(attemptSchema) });
const progressSchema = v.object({ isDone: v.boolean(), hints: v.number() });
type Changes = v.InferOutput<typeof changes>;
export type Progress = v.InferOutput<typeof progressSchema>;

const keyOf = (kind: string, course: string, id: string): string => `${kind}/${course}/${id}`;

const toChanges = ({ starter }: Task, files: Files): Changes =>
  changesBetween(starter, copyFiles(files)).map(({ path, after }) => [path, after]);

function fromChanges({ starter }: Task, list: Changes): Files {
  const files = copyFiles(starter);
  for (const [path, text] of list) {
    if (text === null) delete files[path];
    else if (!pathProblem(path)) files[path] = text;
  }
  return files;
}

export const hasDraft = (course: string, id: string): boolean =>
  readRecord(keyOf("draft", course, id), draftSchema)?.changes[0] !== undefined;

export const readDraft = (course: string, task: Task): Files =>
  fromChanges(task, readRecord(keyOf("draft", course, task.id), draftSchema)?.changes ?? []);

function writeChanges(course: string, task: Task, list: Changes): void {
  writeRecord(keyOf("draft", course, task.id), { changes: list });
}

/** The changes that give `files`. The learner's text stays theirs even if this starter happens to equal it. */
function ownChanges(course: string, task: Task, files: Files): Changes {
  const stored = readRecord(keyOf("draft", course, task.id), draftSchema)?.changes ?? [];
  const untouched = stored.filter(([path, text]) => (Object.hasOwn(files, path) ? files[path] : null) === text);
  return [...new Map([...toChanges(task, files), ...untouched])];
}

export const writeDraft = (course: string, task: Task, files: Files): void =>
  writeChanges(course, task, ownChanges(course, task, files));

const earlierRecords = (course: string, task: Task): v.InferOutput<typeof attemptSchema>[] =>
  readRecord(keyOf("earlier", course, task.id), earlierSchema)?.attempts ?? [];

/** The attempts that a reset or the solution replaced, oldest first. */
export const earlierAttempts = (course: string, task: Task): { replacedBy: Replacement; files: Files }[] =>
  earlierRecords(course, task).map(({ replacedBy, changes }) => ({ replacedBy, files: fromChanges(task, changes) }));

/** Replaces the draft in a way that `undoReplacement` takes back, also after a reload. */
export function replaceDraft(course: string, task: Task, files: Files, replacedBy: Replacement): void {
  const before = { replacedBy, changes: ownChanges(course, task, readDraft(course, task)) };
  writeRecord(keyOf("earlier", course, task.id), {
    attempts: [...earlierRecords(course, task), before].slice(-MOST_EARLIER),
  });
  writeChanges(course, task, toChanges(task, files));
}

export function undoReplacement(course: string, task: Task): void {
  const earlier = earlierRecords(course, task);
  const last = earlier.at(-1);
  if (!last) return;
  writeChanges(course, task, last.changes);
  writeRecord(keyOf("earlier", course, task.id), { attempts: earlier.slice(0, -1) });
}

export const readProgress = (course: string, id: string): Progress =>
  readRecord(keyOf("progress", course, id), progressSchema) ?? { isDone: false, hints: 0 };

export function updateProgress(course: string, id: string, change: Partial<Progress>): void {
  editRecord(() => writeRecord(keyOf("progress", course, id), { ...readProgress(course, id), ...change }));
}

/** The ids of the lessons that have a draft or progress, by course. */
export function lessonsWorkedOn(): Map<string, Set<string>> {
  const courses = new Map<string, Set<string>>();
  for (const name of ["draft/", "earlier/", "progress/"].flatMap(recordNames)) {
    const [course, id] = name.split("/");
    courses.set(course, (courses.get(course) ?? new Set<string>()).add(id));
  }
  return courses;
}
