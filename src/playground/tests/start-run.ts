import type { Files } from "../project/files.ts";
import { runTests, type TestJob } from "./run-tests.ts";
import type { TestRun } from "./store.ts";

/** Runs tests for a view of `files`. `show` gets each state of the run; aborting its controller stops it. */
export async function startRun(
  files: Files,
  job: Omit<TestJob, "signal" | "onProgress">,
  show: (run: TestRun) => void,
): Promise<TestRun> {
  const controller = new AbortController();
  const running: TestRun = { files, controller, results: [], state: "running" };
  show(running);
  const { signal } = controller;
  const results = await runTests({ ...job, signal, onProgress: (results) => show({ ...running, results }) });
  return { ...running, results, state: signal.aborted ? "stopped" : "finished" };
}
