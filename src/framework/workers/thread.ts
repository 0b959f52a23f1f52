import { type ThreadReport, threadScript, USED_THIS } from "./thread-script.ts";
import type { Worker, WorkerOptions, WorkerSteps } from "./worker.ts";

/** What a function that runs in a thread gets as its first argument: its only link to the app. */
export interface ThreadContext<Report = unknown> {
  /** Sets the worker's steps that are done, that there are, or both. */
  update(steps: WorkerSteps): void;
  /** Counts more of the worker's steps as done. */
  advance(steps?: number): void;
  /** Sends a copy of plain data to the `onMessage` option. */
  post(message: Report): void;
}

export interface ThreadOptions<Report = unknown> extends WorkerOptions {
  /** Runs the function in a real thread. It can use only its arguments and the language's globals. */
  readonly thread: true;
  /** Gets, in the app, what the function gives to `thread.post`. */
  readonly onMessage?: (message: Report) => unknown;
  /** Called, in the app, when the function has reported steps. */
  readonly onProgress?: (worker: Worker) => unknown;
}

const SELF_CONTAINED =
  "A thread shares nothing with the app: pass data as arguments, define helpers inside the function, and report with thread.post().";

function describeFailure(worker: Worker, name: string, message: string): [name: string, message: string] {
  const outer =
    name === USED_THIS
      ? message
      : name === "ReferenceError" &&
        /^(?:Can't find variable: (\S+)|(\S+) is not defined)/.exec(message)?.slice(1).join("");
  if (outer)
    return ["Error", `The thread of "${worker.name}" uses ${outer} from outside its function. ${SELF_CONTAINED}`];
  if (name === "DataCloneError")
    return [
      "Error",
      `Only plain data can pass to and from the thread of "${worker.name}", not functions or widgets: ${message}`,
    ];
  return [name, message];
}

/** Runs `task` in a thread of the host until it returns or the worker is cancelled. Errors point at `origin`. */
export function runInThread<Result>(
  worker: Worker,
  task: (...args: never[]) => unknown,
  args: readonly unknown[],
  { onMessage, onProgress }: ThreadOptions<never>,
  origin: Error,
): Promise<Result> {
  // The thread's own stack names a script that the user never saw, so the place that started it stands in.
  const failure = (name: string, message: string): Error => {
    const error = new Error(message);
    error.name = name;
    if (origin.stack) error.stack = `${name}: ${message}\n${origin.stack.replace(/^Error:?\s*\n/, "")}`;
    return error;
  };
  const { node } = worker;
  const spawn = node._runtime?.host.spawnThread;
  const source = String(task);
  if (!spawn)
    throw failure(
      "Error",
      `"${worker.name}" needs a thread, but the app's host has none. Give the host spawnThread, or leave out "thread: true".`,
    );
  if (/\{\s*\[native code\]\s*\}\s*$/.test(source))
    throw failure("Error", `A bound or built-in function cannot run in a thread. ${SELF_CONTAINED}`);

  let terminate = (): void => undefined;
  return new Promise<Result>((resolve, reject) => {
    const fail = (name: string, message: string): void => reject(failure(...describeFailure(worker, name, message)));
    const receive = (report: ThreadReport): void => {
      if (worker.isFinished) return;
      if (report.kind === "error") fail(report.name, report.message);
      else if (report.kind === "steps") {
        if (report.steps.completedSteps === worker.completedSteps && report.steps.totalSteps === worker.totalSteps)
          return;
        worker.update(report.steps);
        node._guard(() => onProgress?.(worker));
      } else if (report.kind === "message") node._guard(() => onMessage?.(report.value as never));
      else resolve(report.value as Result);
    };
    const thread = spawn(threadScript(source), (report) => receive(report as ThreadReport), reject);
    terminate = (): void => thread.terminate();
    worker.signal.addEventListener("abort", () => reject(worker.signal.reason), { once: true });
    try {
      thread.post(args);
    } catch (error) {
      fail((error as Error).name, (error as Error).message);
    }
  }).finally(() => terminate());
}
