// For tests under Node. The page runs checks in a sandbox, and never imports this.
import { runTestFiles, type TestResult } from "../live/index.ts";
import { spawnThread } from "../node/threads.ts";
import { type Lesson, withCheck } from "../playground/lessons/format/workshop.ts";

/** Runs a lesson's checks on an attempt in this thread, with the packages that the playground offers. */
export function runLessonChecks(lesson: Lesson, attempt: Readonly<Record<string, string>>): Promise<TestResult[]> {
  const { files, paths } = withCheck(lesson, attempt);
  return runTestFiles(files, { paths, spawnThread, packages: { zod: () => import("zod") } });
}
