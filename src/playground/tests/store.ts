import { create } from "zustand";
import type { Files } from "../project/files.ts";
import type { TestResult } from "./run-tests.ts";

export interface TestRun {
  /** The files that were tested. */
  readonly files: Files;
  readonly results: readonly TestResult[];
  readonly state: "running" | "finished" | "stopped";
  readonly controller: AbortController;
}

export const useTests = create<{ readonly run?: TestRun; readonly runsOnEdit: boolean }>(() => ({ runsOnEdit: false }));

export function forgetTests(): void {
  useTests.getState().run?.controller.abort();
  useTests.setState({ run: undefined, runsOnEdit: false });
}
