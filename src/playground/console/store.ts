import { create } from "zustand";
import type { TracedMessage } from "../../sandbox/channels/console.ts";
import type { LogEntry } from "../../sandbox/log.ts";
import type { Problem } from "../../sandbox/problem.ts";
import type { AppEvent } from "../run/connection.ts";

export type LineContent =
  | ({ readonly type: "log" } & LogEntry)
  | ({ readonly type: "trace" } & TracedMessage)
  /** A word from the playground itself. */
  | { readonly type: "note"; readonly text: string };

export interface ConsoleLine {
  readonly id: number;
  /** How often it came in a row. */
  readonly count: number;
  readonly content: LineContent;
}

interface ConsoleState {
  readonly lines: readonly ConsoleLine[];
  /** How many lines made way for later ones. */
  readonly dropped: number;
}

const MOST_LINES = 1000;
const UPDATE_MS = 100;
const NOTES: Readonly<Record<string, string>> = { started: "The app restarted.", reloaded: "The app reloaded." };

export const useConsole = create<ConsoleState>(() => ({ lines: [], dropped: 0 }));

let lines: ConsoleLine[] = [];
let dropped = 0;
let lastContent = "";
let lastId = 0;
let isUpdateDue = false;
/** The last line from before the run that is under way. */
let lastBeforeRun = 0;
/** Why the latest run failed. The next run takes these back, or each key typed would leave an error behind. */
let refusals: ReadonlySet<ConsoleLine> = new Set();

function publishSoon(): void {
  if (isUpdateDue) return;
  isUpdateDue = true;
  setTimeout(() => {
    isUpdateDue = false;
    useConsole.setState({ lines: [...lines], dropped });
  }, UPDATE_MS);
}

export function addLine(content: LineContent): void {
  const [text, last] = [JSON.stringify(content), lines.at(-1)];
  if (last && text === lastContent) lines[lines.length - 1] = { ...last, count: last.count + 1 };
  else if (lines.push({ id: ++lastId, count: 1, content }) > MOST_LINES) {
    lines.shift();
    dropped++;
  }
  lastContent = text;
  publishSoon();
}

export function noteFlood(count: number, what: string): void {
  if (count > 0)
    addLine({ type: "note", text: `${count.toLocaleString("en")} ${what} came too fast and were left out.` });
}

export function clearConsole(): void {
  [lines, dropped] = [[], 0];
  publishSoon();
}

function addProblem({ message, location, stack }: Problem): void {
  addLine({
    type: "log",
    level: "error",
    values: [{ kind: "error", text: message }],
    location,
    stack: stack && [...stack],
  });
}

function finishRun({ outcome, problems }: Extract<AppEvent, { type: "ran" }>): void {
  lines = lines.filter((line) => !refusals.has(line));
  const earlier = lines.findLastIndex(({ id }) => id <= lastBeforeRun);
  if (NOTES[outcome] && earlier >= 0 && lines[earlier].content.type !== "note")
    lines.splice(earlier + 1, 0, { id: ++lastId, count: 1, content: { type: "note", text: NOTES[outcome] } });
  const before = lastId;
  for (const problem of problems) {
    lastContent = "";
    addProblem(problem);
  }
  [refusals, lastContent] = [new Set(lines.filter(({ id }) => id > before)), ""];
  publishSoon();
}

export function recordInConsole(event: AppEvent): void {
  if (event.type === "clear-log") clearConsole();
  else if (event.type === "began") [lastBeforeRun, lastContent] = [lastId, ""];
  else if (event.type === "ran" && event.outcome !== "superseded") finishRun(event);
  else if (event.type === "problems") event.problems.forEach(addProblem);
  else if (event.type === "log") {
    noteFlood(event.dropped, "entries");
    for (const entry of event.entries) addLine({ type: "log", ...entry });
  }
}
