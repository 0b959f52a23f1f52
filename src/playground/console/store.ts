import { create } from "zustand";
import type { StackFrame } from "../../sandbox/problem.ts";
import type { LogEntry } from "../../sandbox/protocol.ts";
import type { AppEvent } from "../run/connection.ts";

export interface ConsoleLine extends LogEntry {
  readonly id: number;
  /** How often it came in a row. */
  readonly count: number;
  readonly stack?: readonly StackFrame[];
}

const MOST_LINES = 500;
const UPDATE_MS = 100;

export const useConsole = create<{ readonly lines: readonly ConsoleLine[] }>(() => ({ lines: [] }));

let lines: ConsoleLine[] = [];
let lastContent = "";
let lastId = 0;
let isUpdateDue = false;

function publishSoon(): void {
  if (isUpdateDue) return;
  isUpdateDue = true;
  setTimeout(() => {
    isUpdateDue = false;
    useConsole.setState({ lines: [...lines] });
  }, UPDATE_MS);
}

function add(entry: Omit<ConsoleLine, "id" | "count">): void {
  const [content, last] = [JSON.stringify(entry), lines.at(-1)];
  if (last && content === lastContent) lines[lines.length - 1] = { ...last, count: last.count + 1 };
  else if (lines.push({ ...entry, id: ++lastId, count: 1 }) > MOST_LINES) lines.shift();
  lastContent = content;
  publishSoon();
}

export function clearConsole(): void {
  lines = [];
  publishSoon();
}

export function recordInConsole(event: AppEvent): void {
  if (event.type === "clear-log") clearConsole();
  else if (event.type === "log") {
    const text = `${event.dropped.toLocaleString("en")} messages came too fast and were left out.`;
    if (event.dropped > 0) add({ level: "warning", values: [{ kind: "string", text }] });
    for (const entry of event.entries) add(entry);
  } else if (event.type === "problems") {
    for (const { message, location, stack } of event.problems)
      add({ level: "error", values: [{ kind: "error", text: message }], location, stack });
  }
}
