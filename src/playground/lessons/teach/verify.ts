// Tries each lesson as a learner would: its solution must pass its checks, and its starter must not.
import { create } from "zustand";
import { type Files, sameFiles } from "../../project/files.ts";
import { runTests, type TestResult } from "../../tests/run-tests.ts";
import { allPass, type Lesson, withCheck } from "../format/workshop.ts";
import { useLessons } from "../store.ts";

export interface Verdict {
  /** The lesson as it was verified. */
  readonly lesson: Lesson;
  readonly fault?: string;
  /** Those of the solution, if it fails. */
  readonly results?: readonly TestResult[];
}

interface Verification {
  readonly verdicts: readonly Verdict[];
  /** Set while lessons are being verified. */
  readonly running?: { readonly lessonId: string; readonly controller: AbortController };
}

export const useVerification = create<Verification>(() => ({ verdicts: [] }));

/** The verdict on a lesson, unless its code has changed since. */
export function verdictOn(
  verdicts: readonly Verdict[],
  { id, check, starter, solution = {} }: Lesson,
): Verdict | undefined {
  return verdicts.find(
    ({ lesson }) =>
      lesson.id === id &&
      lesson.check === check &&
      sameFiles(lesson.starter, starter) &&
      sameFiles(lesson.solution ?? {}, solution),
  );
}

async function verify(lesson: Lesson, signal: AbortSignal): Promise<Verdict> {
  const run = (files: Files): Promise<readonly TestResult[]> => runTests({ ...withCheck(lesson, files), signal });
  if (!lesson.check) return { lesson };
  if (!lesson.solution) return { lesson, fault: "It has checks, but no solution that differs from the starter." };
  const results = await run(lesson.solution);
  if (!allPass(results)) return { lesson, results, fault: "The solution does not pass its checks." };
  const isSolved = allPass(await run(lesson.starter));
  return { lesson, fault: isSolved ? "The starter passes already, so there is nothing to solve." : undefined };
}

export function stopVerifying(): void {
  useVerification.getState().running?.controller.abort();
  useVerification.setState({ running: undefined });
}

export async function verifyLessons(lessons: readonly Lesson[]): Promise<void> {
  stopVerifying();
  const controller = new AbortController();
  const verdicts: Verdict[] = [];
  for (const lesson of lessons) {
    useVerification.setState({ verdicts: [...verdicts], running: { lessonId: lesson.id, controller } });
    verdicts.push(await verify(lesson, controller.signal));
    if (controller.signal.aborted) return;
  }
  useVerification.setState({ verdicts, running: undefined });
}

useLessons.subscribe(({ place }, { place: before }) => {
  if (before?.mode === "teach" && (place?.mode !== "teach" || place.key !== before.key)) stopVerifying();
});
