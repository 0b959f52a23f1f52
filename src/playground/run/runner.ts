// Decides when the project runs, and keeps the run store true to what the sandbox does.
import type { Problem } from "../../sandbox/problem.ts";
import { findPython } from "../import/python.ts";
import { useLayout } from "../layout/store.ts";
import { useProject } from "../project/store.ts";
import { type AppEvent, connect, disconnect, onAppEvent, sendToApp } from "./connection.ts";
import { diedRunning, markRunning, namesOfCode } from "./crash-guard.ts";
import { DEBOUNCE_MS } from "./debounce.ts";
import { prepareSandbox } from "./sandbox.ts";
import { type RunStatus, useRun } from "./store.ts";

const MOST_PROBLEMS = 20;

let debounce: ReturnType<typeof setTimeout> | undefined;
/** Counts requests to run and to stop, so that one which waited for storage gives way to a later one. */
let latestRequest = 0;
let isRestartWanted = false;
let lastSent = 0;
let lastBegun = 0;
let statusBeforeHang: RunStatus = "starting";

function currentCode(): string[] {
  const { files, source } = useProject.getState();
  return namesOfCode(files, source.kind === "project" || source.kind === "feature" ? source.id : undefined);
}

function cancelWaitingRun(): number {
  clearTimeout(debounce);
  return ++latestRequest;
}

/** Saves the project, then runs it with the app's state kept. */
export async function run(): Promise<void> {
  const request = cancelWaitingRun();
  const { files, saved } = useProject.getState();
  await saved();
  if (request !== latestRequest) return;
  markRunning(currentCode());
  connect();
  const restart = isRestartWanted;
  isRestartWanted = false;
  sendToApp({ type: "run", id: ++lastSent, files: { ...files }, restart });
  useRun.setState({ isStale: false });
}

/** Runs the project from its first state. */
export function restart(): Promise<void> {
  isRestartWanted = true;
  return run();
}

export function stop(): void {
  cancelWaitingRun();
  disconnect();
  markRunning(undefined);
  useRun.setState({ status: "stopped", isPastFirstFrame: true });
}

/** Each project gets a sandbox of its own, so that nothing one did to its globals reaches the next. */
async function openProject(): Promise<void> {
  const request = cancelWaitingRun();
  disconnect();
  markRunning(undefined);
  prepareSandbox();
  useRun.setState({ status: "starting", problems: [], isRejected: false, isStale: false, offer: undefined });
  const isSuspect = await diedRunning(currentCode(), () => request === latestRequest && run());
  if (request !== latestRequest) return;
  if (isSuspect) useRun.setState({ status: "held", isPastFirstFrame: true });
  else await run();
}

function edited(): void {
  if (!useLayout.getState().autoRun) {
    useRun.setState({ isStale: true });
    return;
  }
  cancelWaitingRun();
  debounce = setTimeout(run, DEBOUNCE_MS);
}

function finishRun({ outcome, isRunning, problems }: Extract<AppEvent, { type: "ran" }>): void {
  const before = useRun.getState();
  const isRejected = outcome === "failed";
  const isSameApp = outcome === "restyled" || outcome === "unchanged";
  // Python gets a pointer to the porting guide instead.
  const python = isRejected ? findPython(useProject.getState().files) : undefined;
  const faults = problems.filter(({ location }) => python === undefined || location?.file !== python);
  const status = before.status === "hung" ? statusBeforeHang : before.status;
  useRun.setState({
    status: isRunning ? "running" : isRejected && status !== "exited" ? "failed" : "exited",
    problems: isSameApp && !before.isRejected ? before.problems : faults,
    isRejected,
  });
  if (isRunning) statusBeforeHang = "running";
  else useRun.setState({ isPastFirstFrame: true });
}

function addProblems(added: readonly Problem[]): void {
  const { problems } = useRun.getState();
  const key = ({ message, location }: Problem): string => JSON.stringify([message, location]);
  const all = new Map([...problems, ...added].map((problem) => [key(problem), problem]));
  if (all.size > problems.length && problems.length < MOST_PROBLEMS)
    useRun.setState({ problems: [...all.values()].slice(0, MOST_PROBLEMS) });
}

function hang(): void {
  statusBeforeHang = useRun.getState().status;
  useRun.setState({ status: "hung", isPastFirstFrame: true });
  // An edit made since the worker got stuck may well be the cure.
  if (lastBegun < lastSent && lastBegun > 0) void run();
  else prepareSandbox();
}

function handle(event: AppEvent): void {
  if (event.type === "connected") {
    lastBegun = 0;
    useRun.setState({ status: "starting" });
  } else if (event.type === "began") lastBegun = event.id;
  else if (event.type === "ran" && event.outcome !== "superseded") finishRun(event);
  else if (event.type === "problems") addProblems(event.problems);
  else if (event.type === "exited") useRun.setState({ status: "exited", exitValue: event.value });
  else if (event.type === "hung") hang();
  else if (event.type === "recovered" && useRun.getState().status === "hung")
    useRun.setState({ status: statusBeforeHang });
  else if (event.type === "broken") {
    stop();
    useRun.setState({ problems: [{ kind: "runtime", message: event.reason }], isRejected: false });
  }
}

/** Runs the open project, and follows its edits from now on. */
export function startRunner(): void {
  onAppEvent(handle);
  useProject.subscribe((now, before) => {
    if (now.session !== before.session) void openProject();
    else if (now.files !== before.files) edited();
  });
  useLayout.subscribe((now, before) => {
    if (now.autoRun && !before.autoRun && useRun.getState().isStale) void run();
  });
  if (useProject.getState().session > 0) void openProject();
}
