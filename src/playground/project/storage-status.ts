import { create } from "zustand";

export type StorageProblem = "full" | "blocked" | "hanging" | "newer";

/** How long storage may stay silent. It is counted in ticks, so that a busy page is not taken for hanging storage. */
const PATIENCE = { ticks: 10, milliseconds: 250 };

export const useStorageStatus = create<{ problem?: StorageProblem }>()(() => ({}));

export function reportStorageError(error: unknown): void {
  const name = (error as Error | undefined)?.name;
  const problem = name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
  useStorageStatus.setState({ problem });
}

/** Resolves when `work` settles or storage seems to hang, and shows a warning for as long as something is wrong. */
export function watchStorage(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    let ticks = 0;
    const timer = setInterval(() => {
      if (++ticks < PATIENCE.ticks) return;
      clearInterval(timer);
      useStorageStatus.setState(({ problem }) => ({ problem: problem ?? "hanging" }));
      resolve();
    }, PATIENCE.milliseconds);
    work
      .then(() => {
        if (useStorageStatus.getState().problem === "hanging") useStorageStatus.setState({ problem: undefined });
      }, reportStorageError)
      .finally(() => {
        clearInterval(timer);
        resolve();
      });
  });
}
