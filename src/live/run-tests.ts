import { type FileSystem, joinPath, MemoryFileSystem } from "../framework/host/file-system.ts";
import { type RunTestOptions, setTestDefaults } from "../framework/testing/index.ts";
import { collectTests, type TestCase } from "../framework/testing/runner/collect.ts";
import { setNestedRunner } from "../framework/testing/runner/nested.ts";
import { DEFAULT_TIMEOUT, runCase, type TestOutcome } from "../framework/testing/runner/run-case.ts";
import { locate } from "./errors/locate.ts";
import type { LocatedError } from "./errors/located-error.ts";
import { CompileCache } from "./loader/compile.ts";
import type { PackageOptions } from "./loader/packages.ts";
import { Program } from "./loader/program.ts";
import { type ProjectFiles, toFileSystem } from "./session.ts";

/** How a test ended, as plain data. A file that cannot be loaded gives one failed result, named after it. */
export interface TestResult extends Omit<TestOutcome, "thrown"> {
  readonly file: string;
  readonly name: string;
  readonly error?: LocatedError;
}

export interface TestRunOptions extends PackageOptions, Pick<RunTestOptions, "spawnThread" | "onLog"> {
  /** Default: every `*.test.ts`. */
  readonly paths?: readonly string[];
  /** The seconds that a test may take unless it says otherwise. Default 5. */
  readonly timeout?: number;
  /** Called before each test. An endless loop cannot be timed out from within, so a host watches from outside. */
  readonly onStart?: (test: { readonly file: string; readonly name: string; readonly timeout: number }) => void;
  readonly onResult?: (result: TestResult) => void;
}

/** The test files in a folder and below, without those of packages and hidden folders. */
export function findTestFiles(files: FileSystem, folder: string = "."): string[] {
  const entries = files.list(folder).filter(({ name }) => !/^\.|^node_modules$/.test(name));
  const found = entries.flatMap(({ name, isDirectory }) => {
    const path = joinPath(folder, name);
    return isDirectory ? findTestFiles(files, path) : /\.test\.[jt]s$/.test(name) ? [path] : [];
  });
  return found.sort();
}

function withReplacements(files: FileSystem, texts: Readonly<Record<string, string>>): FileSystem {
  const replaced = new MemoryFileSystem(texts);
  const holder = (path: string): FileSystem => (replaced.stat(path)?.isDirectory === false ? replaced : files);
  return {
    readText: (path) => holder(path).readText(path),
    readBytes: (path) => holder(path).readBytes(path),
    stat: (path) => holder(path).stat(path),
    list: (path) => files.list(path),
  };
}

/** Runs a project's test files, each with fresh modules and apart from any live app. It never rejects. */
export async function runTestFiles(project: ProjectFiles, options: TestRunOptions = {}): Promise<TestResult[]> {
  const [files, cache, results] = [toFileSystem(project), new CompileCache(), [] as TestResult[]];
  const { paths = findTestFiles(files), timeout = DEFAULT_TIMEOUT, spawnThread, onLog } = options;
  const outerRunner = setNestedRunner(async (path, texts) => {
    const quiet = { ...options, paths: [path], onStart: undefined, onResult: undefined };
    const nested = await runTestFiles(withReplacements(files, texts), quiet);
    setTestDefaults({ files, spawnThread, onLog });
    return nested.map(({ name, status, error }) => ({ name, status, message: error?.message }));
  });
  for (const file of paths) {
    let failTest = (_error: unknown): void => undefined;
    const program = new Program(files, { ...options, cache, onError: (error) => failTest(error) });
    const report = (name: string, { thrown, ...outcome }: TestOutcome): void => {
      const result = {
        file,
        name,
        ...outcome,
        ...(outcome.status === "failed" && { error: locate(thrown, program)[0] }),
      };
      results.push(result);
      options.onResult?.(result);
    };
    setTestDefaults({ files, spawnThread, onLog });
    let cases: TestCase[] = [];
    try {
      options.onStart?.({ file, name: file, timeout });
      await program.load(file);
      cases = collectTests(() => program.run(file));
      if (cases.length === 0) throw new Error(`${file} has no tests. Add one with test("name", async () => { … }).`);
    } catch (thrown) {
      report(file, { status: "failed", seconds: 0, thrown });
    }
    for (const test of cases) {
      const seconds = test.timeout ?? timeout;
      const abort = new Promise<never>((_resolve, reject) => {
        failTest = reject;
      });
      abort.catch(() => undefined);
      options.onStart?.({ file, name: test.name, timeout: seconds });
      report(test.name, await runCase(test, seconds, abort));
    }
    program.close();
  }
  setNestedRunner(outerRunner);
  return results;
}
