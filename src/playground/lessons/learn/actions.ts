import { create } from "zustand";
import { downloadFiles } from "../../project/download.ts";
import { type Files, sameFiles } from "../../project/files.ts";
import { useProject } from "../../project/workspace.ts";
import { startRun } from "../../tests/start-run.ts";
import type { TestRun } from "../../tests/store.ts";
import { toast } from "../../ui/toast.tsx";
import { allPass, withCheck } from "../format/workshop.ts";
import { loadIssues } from "../storage/issues.ts";
import { readFolder } from "../storage/shelf.ts";
import {
  earlierAttempts,
  type Replacement,
  readDraft,
  replaceDraft,
  undoReplacement,
  updateProgress,
} from "../storage/work.ts";
import type { Learning } from "../store.ts";
import { TUTORIAL_KEY, tutorialCourse } from "./courses.ts";
import { allWork } from "./work-files.ts";

/** The latest check of the lesson in the editor. */
export const useCheck = create<{ readonly run?: TestRun }>(() => ({}));

export function dismissCheck(): void {
  useCheck.getState().run?.controller.abort();
  useCheck.setState({ run: undefined });
}

useProject.subscribe((now, before) => now.session !== before.session && dismissCheck());

export async function check({ course, lesson }: Learning): Promise<void> {
  dismissCheck();
  const { files } = useProject.getState();
  const run = await startRun(files, withCheck(lesson, files), (run) => useCheck.setState({ run }));
  if (run.state === "stopped") return;
  if (allPass(run.results)) updateProgress(course.key, lesson.id, { isDone: true });
  useCheck.setState({ run });
}

export function undo({ course: { key }, lesson }: Learning): void {
  const last = earlierAttempts(key, lesson).at(-1);
  if (!last) return;
  const undone = readDraft(key, lesson);
  undoReplacement(key, lesson);
  const run = (): void => replaceDraft(key, lesson, undone, last.replacedBy);
  toast("Your attempt is back.", { action: { label: "Redo", run } });
}

function replace(place: Learning, files: Files, by: Replacement, message: string): void {
  const { course, lesson } = place;
  if (sameFiles(files, readDraft(course.key, lesson))) return;
  dismissCheck();
  replaceDraft(course.key, lesson, files, by);
  toast(message, { action: { label: "Undo", run: () => undo(place) } });
}

export const reset = (place: Learning): void =>
  replace(place, place.lesson.starter, "reset", "The lesson starts over.");

/** Files of the learner's own stay. */
export function takeSolution(place: Learning): void {
  const files = { ...readDraft(place.course.key, place.lesson), ...place.lesson.solution };
  replace(place, files, "solution", "The solution is in the editor.");
}

export async function downloadWork(): Promise<void> {
  await loadIssues();
  const tutorial = await tutorialCourse().catch(() => undefined);
  const files = allWork((key) => (key === TUTORIAL_KEY ? tutorial : readFolder("opened", key))?.workshop);
  downloadFiles({ name: "my-lessons", files });
}
