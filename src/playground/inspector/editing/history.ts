import { create } from "zustand";
import { type Files, useProject } from "../../project/store.ts";
import { run } from "../../run/runner.ts";
import { useRun } from "../../run/store.ts";
import { rebase } from "./rebase.ts";

const MOST_STEPS = 100;

/** An edit made in the inspector. Going either way throws the reason when it no longer can. */
export interface Step {
  readonly summary: string;
  apply(): unknown;
  revert(): unknown;
}

interface History {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
  /** What happened last, for the status line. */
  readonly message: string;
}

export const useHistory = create<History>(() => ({ done: [], undone: [], message: "" }));

export function fileStep(summary: string, after: Files): Step {
  const before = Object.fromEntries(Object.keys(after).map((path) => [path, useProject.getState().files[path]]));
  const go = (from: Partial<Files>, to: Partial<Files>): void => {
    const { files, replaceFiles, openFile } = useProject.getState();
    const isHeldBack = useRun.getState().isStale;
    replaceFiles(rebase(files, from, to));
    // The editor shows the change, and its undo then acts on that file.
    openFile(Object.keys(to).at(-1) as string);
    // With auto-run off this edit still shows, unless that would run other edits that the user is holding back.
    if (!isHeldBack) void run();
  };
  return { summary, apply: () => go(before, after), revert: () => go(after, before) };
}

export async function perform(step: Step): Promise<void> {
  await step.apply();
  useHistory.setState(({ done }) => ({ done: [...done, step].slice(-MOST_STEPS), undone: [], message: step.summary }));
}

/** Undoes or redoes the latest step. One that no longer fits is dropped, so that earlier ones stay in reach. */
export async function travel(direction: "undo" | "redo"): Promise<void> {
  const [from, to] = direction === "undo" ? (["done", "undone"] as const) : (["undone", "done"] as const);
  const step = useHistory.getState()[from].at(-1);
  if (!step) return;
  useHistory.setState((history) => ({ [from]: history[from].slice(0, -1) }));
  try {
    await (direction === "undo" ? step.revert() : step.apply());
    const message = direction === "undo" ? `Undone: ${step.summary}` : step.summary;
    useHistory.setState((history) => ({ [to]: [...history[to], step], message }));
  } catch (error) {
    useHistory.setState({ message: (error as Error).message });
  }
}

useProject.subscribe((now, before) => {
  if (now.session !== before.session) useHistory.setState(useHistory.getInitialState());
});
