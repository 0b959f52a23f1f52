import type { TestOutcome } from "./run-case.ts";

/** How a test that `runTestFile` ran has ended. */
export interface NestedResult extends Pick<TestOutcome, "status"> {
  readonly name: string;
  /** Why it failed. */
  readonly message?: string;
}

type NestedRunner = (path: string, replacements: Readonly<Record<string, string>>) => Promise<NestedResult[]>;

let runner: NestedRunner | undefined;

/** Says how `runTestFile` loads files, and returns the way that held before. */
export function setNestedRunner(next: NestedRunner | undefined): NestedRunner | undefined {
  const before = runner;
  runner = next;
  return before;
}

/**
 * Runs another test file of the project with fresh modules, and with the texts of `replace` in place of those files.
 * A lesson's check uses it to see whether a learner's test notices a broken app. It ends the apps that are running.
 *
 * @example
 * const results = await runTestFile("app.test.ts", { replace: { "app.ts": brokenApp } });
 * assert(results.some(({ status }) => status === "failed"), "Your test missed the fault.");
 */
export async function runTestFile(
  path: string,
  options: { readonly replace?: Readonly<Record<string, string>> } = {},
): Promise<NestedResult[]> {
  if (!runner) throw new Error('runTestFile() works inside a test that the playground or "cellwork test" runs.');
  return runner(path, options.replace ?? {});
}
