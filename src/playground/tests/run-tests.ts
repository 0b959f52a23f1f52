// Runs test files in sandboxes of their own, so that no test can disturb the visible app.
import * as v from "valibot";
import { type TestReport, testsChannel } from "../../sandbox/channels/tests.ts";
import type { Files } from "../../sandbox/protocol.ts";
import { Sandbox, type SandboxEvent } from "../run/sandbox.ts";

export interface TestResult extends TestReport {
  readonly file: string;
}

export interface TestJob {
  readonly files: Files;
  readonly paths: readonly string[];
  /** Stops the run, which then resolves with the results so far. */
  readonly signal: AbortSignal;
  readonly onProgress?: (results: readonly TestResult[]) => void;
  /** Gets what the tests write to the console. */
  readonly onLog?: (event: SandboxEvent) => void;
}

const TICK_SECONDS = 0.25;
const STARTUP_SECONDS = 30;
const MOST_RESULTS_OF_A_FILE = 1000;

function runFile({ files, signal, onLog }: TestJob, file: string, add: (result: TestResult) => void): Promise<void> {
  return new Promise((resolve) => {
    const sandbox = new Sandbox();
    const { name: channel, report } = testsChannel;
    let test: { readonly name: string; readonly timeout: number } | undefined;
    let [waited, count] = [0, 0];

    const end = (): void => {
      clearInterval(watchdog);
      signal.removeEventListener("abort", end);
      sandbox.close();
      resolve();
    };
    const fail = (message: string): void => {
      add({ file, name: test?.name ?? file, status: "failed", seconds: waited, problem: { kind: "runtime", message } });
      end();
    };
    // The runner times out a test that waits; only the page can end one that never yields. Counting ticks keeps a
    // busy or sleeping page from failing a good test.
    const watchdog = setInterval(() => {
      waited += TICK_SECONDS;
      if (!test) return void (waited > STARTUP_SECONDS && fail("The tests could not start. Try again."));
      const { timeout } = test;
      // Its afterEach hooks get as long again.
      if (waited > (sandbox.isHung ? timeout + 1 : timeout * 2 + 3))
        fail(
          `This did not finish within ${timeout} s, so the rest of its file did not run. Look for a loop that never ends.`,
        );
    }, TICK_SECONDS * 1000);
    signal.addEventListener("abort", end);

    sandbox.onEvent = (event): void => {
      if (event.type === "broken") fail(event.reason);
      else if (event.type === "log") onLog?.(event);
      else if (event.type === "problems" && event.problems[0])
        fail(`Nothing caught this: ${event.problems[0].message}`);
      if (event.type !== "report") return;
      const { success, output } = v.safeParse(report, event.report);
      if (!success) return;
      if (output.type === "done") end();
      else if (output.type === "started") [test, waited] = [output, 0];
      else if (++count <= MOST_RESULTS_OF_A_FILE) add({ ...output.result, file });
      else fail(`A file can hold ${MOST_RESULTS_OF_A_FILE} tests here. Split it.`);
    };
    sandbox.send({ type: "open", channel });
    sandbox.send({ type: "command", channel, command: { files: { ...files }, path: file } });
  });
}

/** Runs the files one after another. It never rejects: whatever goes wrong is a failed result. */
export async function runTests(job: TestJob): Promise<readonly TestResult[]> {
  let results: readonly TestResult[] = [];
  for (const path of job.paths) {
    if (job.signal.aborted) break;
    await runFile(job, path, (result) => {
      results = [...results, result];
      job.onProgress?.(results);
    });
  }
  return results;
}
