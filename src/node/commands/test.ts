import { dirname, join, relative, resolve, sep } from "node:path";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { timeoutMessage } from "../../framework/testing/runner/run-case.ts";
import { findTestFiles, runTestFiles, type TestResult } from "../../live/index.ts";
import { DiskFiles } from "../disk-files.ts";
import { nodePackages } from "../packages.ts";
import { describeError, printable, UsageError } from "../report.ts";
import { statOf } from "../stat.ts";
import { spawnThread } from "../threads.ts";

interface Job {
  readonly folder: string;
  readonly file: string;
}

type Report = { readonly started: string; readonly timeout: number } | { readonly result: TestResult } | "done";

/** How long after its timeout a test that never yields is stopped from outside. */
const GRACE_SECONDS = 3;
const MARKS = { passed: "✓", failed: "✗", skipped: "-" } as const;

/** The app's folder is the nearest one with an app.ts or a package.json, or else the test's own. */
function jobFor(path: string): Job {
  let folder = dirname(path);
  while (!statOf(join(folder, "app.ts")) && !statOf(join(folder, "package.json")) && dirname(folder) !== folder)
    folder = dirname(folder);
  if (dirname(folder) === folder) folder = dirname(path);
  return { folder, file: relative(folder, path).replaceAll(sep, "/") };
}

/** What the thread of one test file does. */
export async function testThread(): Promise<void> {
  const { folder, file }: Job = workerData;
  const post = (report: Report): void => parentPort?.postMessage(report);
  await runTestFiles(new DiskFiles(folder), {
    ...nodePackages(folder),
    spawnThread,
    paths: [file],
    onStart: ({ name, timeout }) => post({ started: name, timeout }),
    onResult: (result) => post({ result }),
  });
  process.stdout.write("", () => post("done"));
}

/** Runs a file in a thread of its own, so that an endless loop in it can be ended. */
function runJob(job: Job, script: URL, onResult: (result: TestResult) => void): Promise<void> {
  const thread = new Worker(script, { workerData: job });
  let [name, isOver] = [job.file, false];
  let watchdog: NodeJS.Timeout | undefined;
  const end = (message?: string): void => {
    if (message && !isOver) {
      const error = {
        kind: "runtime",
        name: "Error",
        message: `${message} The rest of the file did not run.`,
        frames: [],
      } as const;
      onResult({ file: job.file, name, status: "failed", seconds: 0, error });
    }
    isOver = true;
    clearTimeout(watchdog);
    void thread.terminate();
  };
  thread.on("error", (error) => end(`Nothing caught ${String(error)}.`));
  thread.on("message", (report: Report) => {
    if (report === "done") end();
    else if ("result" in report) onResult(report.result);
    else {
      name = report.started;
      clearTimeout(watchdog);
      const limit = Math.min((report.timeout * 2 + GRACE_SECONDS) * 1000, 2 ** 31 - 1);
      watchdog = setTimeout(() => end(timeoutMessage(report.timeout)), limit);
    }
  });
  return new Promise((resolve) => thread.on("exit", () => resolve(end("The test ended its process."))));
}

/** `cellwork test`. `script` is the command's own file. Resolves with the exit code. */
export async function testCommand(targets: readonly string[], script: URL): Promise<number> {
  const paths = targets.flatMap((target) => {
    const found = statOf(target);
    if (!found) throw new UsageError(`There is no file or folder "${target}".`);
    return found.isDirectory()
      ? findTestFiles(new DiskFiles(target)).map((path) => resolve(target, path))
      : resolve(target);
  });
  if (paths.length === 0) throw new UsageError("No *.test.ts file was found. Write one, or name its folder.");
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const path of new Set(paths)) {
    const job = jobFor(path);
    console.log(relative(".", path));
    await runJob(job, script, ({ name, status, error, screen }) => {
      counts[status]++;
      console.log(`  ${MARKS[status]} ${printable(name)}`);
      const shown = screen ? `\n\nThe screen:\n${screen.join("\n").trimEnd().replace(/^/gm, "| ")}` : "";
      if (error) console.log(`\n${(describeError(error, job.folder) + shown).replace(/^(?=.)/gm, "    ")}\n`);
    });
  }
  const totals = Object.entries(counts).filter(([, count]) => count > 0);
  console.log(`\n${totals.map(([status, count]) => `${count} ${status}`).join(", ")}`);
  return counts.failed > 0 ? 1 : 0;
}
