import { create } from "zustand";

/** What the running app knows that its source may not show. Completion and the checks of TCSS read it. */
export interface RunningNames {
  readonly types: readonly string[];
  readonly ids: readonly string[];
  readonly classes: readonly string[];
  /** The variables of the app's theme, by name without the `$`. */
  readonly variables: Readonly<Record<string, string>>;
}

export const useRunningNames = create<RunningNames>(() => ({ types: [], ids: [], classes: [], variables: {} }));

/** Calls `listener` when the app's theme variables have changed. */
export function onVariablesChange(listener: () => void): void {
  useRunningNames.subscribe(({ variables }, old) => {
    if (JSON.stringify(variables) !== JSON.stringify(old.variables)) listener();
  });
}
