import type { LogLevel } from "../../framework/host/host.ts";
import type { LogEntry } from "../log.ts";
import type { StackFrame } from "../problem.ts";
import { FloodGate } from "./flood-gate.ts";
import { send } from "./port.ts";
import { expandablePreview, mapStacksWith } from "./preview.ts";
import { cut, entriesOf, summary } from "./summary.ts";

export type Log = (level: LogLevel, values: readonly unknown[]) => void;

interface Call extends Omit<LogEntry, "values" | "table"> {
  readonly values: readonly unknown[];
  /** For `console.table`: the columns to show, or all. */
  readonly columns?: readonly string[] | "all";
}

const LEVELS: Readonly<Record<string, LogLevel>> = {
  debug: "debug",
  log: "info",
  info: "info",
  dir: "info",
  dirxml: "info",
  warn: "warning",
  error: "error",
};
const MOST_VALUES = 50;
const MOST_COLUMNS = 20;
const MOST_ROWS = 100;
const DEEPEST_GROUP = 20;
/** How many values of one entry are copied as they are now. The rest is read when it is opened. */
const BUDGET = 60;

function convert(code: string, value: unknown): string {
  if (code === "%c") return "";
  if (typeof value === "string" && code === "%s") return value;
  if (!/[dif]/.test(code) || !(typeof value === "number" || typeof value === "string")) return summary(value);
  return String(code === "%f" ? Number.parseFloat(String(value)) : Math.trunc(Number.parseFloat(String(value))));
}

/** Fills in `%s`, `%d` and their kin, as browsers do. */
export function applyFormat([format, ...rest]: readonly unknown[]): unknown[] {
  if (typeof format !== "string" || rest.length === 0) return [format, ...rest];
  const text = format.replace(/%[sdifoOc%]/g, (code) => {
    if (code === "%%") return "%";
    return rest.length === 0 ? code : convert(code, rest.shift());
  });
  return [text, ...rest];
}

function firstEntries(value: object, limit: number): [string, unknown][] {
  const entries: [string, unknown][] = [];
  for (const [key, item] of entriesOf(value))
    if (entries.push([typeof key === "string" ? cut(key, 80) : summary(key), item]) === limit) break;
  return entries;
}

/** The headings and rows that `console.table` shows, or undefined for what is no table. */
export function toTable(data: unknown, wanted: NonNullable<Call["columns"]>): string[][] | undefined {
  const cellsOf = (row: unknown): [string, unknown][] =>
    typeof row === "object" && row !== null ? firstEntries(row, 200) : [["Value", row]];
  try {
    if (typeof data !== "object" || data === null) return undefined;
    const rows = firstEntries(data, MOST_ROWS).map(([key, row]) => ({ key, cells: new Map(cellsOf(row)) }));
    const all = wanted === "all" ? rows.flatMap(({ cells }) => [...cells.keys()]) : wanted.map(String);
    const columns = [...new Set(all)].slice(0, MOST_COLUMNS);
    const body = rows.map(({ key, cells }) => [
      key,
      ...columns.map((column) => (cells.has(column) ? summary(cells.get(column)) : "")),
    ]);
    return rows.length > 0 ? [["(index)", ...columns], ...body] : undefined;
  } catch {
    return undefined;
  }
}

function toEntry({ values, columns, ...rest }: Call, isInFlood: boolean): LogEntry {
  const budget = isInFlood ? 0 : BUDGET / Math.min(values.length, 4);
  const shown = values.slice(0, MOST_VALUES).map((value) => expandablePreview(value, budget));
  return { ...rest, values: shown, table: columns && !isInFlood ? toTable(values[0], columns) : undefined };
}

let depth = 0;

/** Ends the groups that earlier code left open. */
export function endGroups(): void {
  depth = 0;
}

/** Sends `console` output to the page, and returns a function that logs the same way. */
export function forwardConsole(framesOf: (error: Error) => readonly StackFrame[]): Log {
  mapStacksWith(framesOf);
  const gate = new FloodGate<Call>(100, (calls, dropped) =>
    send({ type: "log", entries: calls.map((call) => toEntry(call, calls.length > 1)), dropped }),
  );
  const log = (level: LogLevel, values: readonly unknown[], extra?: Partial<Call>, withStack = false): void => {
    // Taking a stack costs far more than dropping an entry does.
    const frames = gate.isFlooded ? [] : framesOf(new Error());
    const stack = withStack ? [...frames] : undefined;
    gate.push({ level, values, location: frames[0], stack, depth: Math.min(depth, DEEPEST_GROUP), ...extra });
  };
  const clears = new FloodGate<undefined>(10, () => send({ type: "clear-log" }));
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  const logTime = (label: string = "default", ...values: unknown[]): void => {
    const start = timers.get(label);
    if (start === undefined) log("warning", [`There is no timer "${label}". Start one with console.time().`]);
    else log("info", [`${label}: ${(performance.now() - start).toFixed(1)} ms`, ...values]);
  };
  const group = (...values: unknown[]): void => {
    log("info", values.length ? applyFormat(values) : ["console.group"], { isHeading: true });
    depth++;
  };
  for (const [method, level] of Object.entries(LEVELS))
    Reflect.set(console, method, (...values: unknown[]) => log(level, values.length ? applyFormat(values) : [""]));
  Object.assign(console, {
    assert: (condition, ...values) => void (condition || log("error", ["Assertion failed:", ...values], {}, true)),
    trace: (...values) => log("info", values.length ? applyFormat(values) : ["console.trace"], {}, true),
    table: (data, columns) => log("info", [data], { columns: Array.isArray(columns) ? columns : "all" }),
    group,
    groupCollapsed: group,
    groupEnd() {
      depth = Math.max(0, depth - 1);
    },
    clear() {
      endGroups();
      gate.clear();
      if (!clears.isFlooded) clears.push(undefined);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("info", [`${label}: ${counts.get(label)}`]);
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void timers.set(label, performance.now()),
    timeLog: logTime,
    timeEnd(label = "default") {
      logTime(label);
      timers.delete(label);
    },
  } satisfies Partial<Console>);
  return log;
}
