import type { LogLevel } from "../../framework/host/host.ts";
import type { SourceLocation } from "../problem.ts";
import { FloodGate } from "./flood-gate.ts";
import { send } from "./port.ts";
import { preview } from "./preview.ts";

export type Log = (level: LogLevel, values: readonly unknown[]) => void;

interface Call {
  readonly level: LogLevel;
  readonly values: readonly unknown[];
  readonly location: SourceLocation | undefined;
}

const LEVELS: Readonly<Record<string, LogLevel>> = {
  debug: "debug",
  trace: "debug",
  log: "info",
  info: "info",
  dir: "info",
  table: "info",
  group: "info",
  groupCollapsed: "info",
  warn: "warning",
  error: "error",
};

/** Fills in `%s`, `%d` and their kin, as browsers do. */
function applyFormat([format, ...rest]: unknown[]): unknown[] {
  if (typeof format !== "string" || rest.length === 0) return [format, ...rest];
  const text = format.replace(/%[sdifoOc%]/g, (code) => {
    if (code === "%%" || rest.length === 0) return code === "%%" ? "%" : code;
    const value = rest.shift();
    return code === "%c"
      ? ""
      : preview(/[di]/.test(code) && typeof value === "number" ? Math.trunc(value) : value).text;
  });
  return [text, ...rest];
}

/** Sends `console` output to the page, and returns a function that logs the same way. */
export function forwardConsole(findCaller: () => SourceLocation | undefined): Log {
  const gate = new FloodGate<Call>(100, (calls, dropped) => {
    const entries = calls.map((call) => ({ ...call, values: call.values.slice(0, 50).map(preview) }));
    send({ type: "log", entries, dropped });
  });
  // Taking a stack costs far more than dropping an entry does.
  const log: Log = (level, values) => gate.push({ level, values, location: gate.isFlooded ? undefined : findCaller() });
  const clears = new FloodGate<undefined>(10, () => send({ type: "clear-log" }));
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  const logTime = (label: string = "default"): void => {
    const start = timers.get(label);
    if (start === undefined) log("warning", [`There is no timer "${label}". Start one with console.time().`]);
    else log("info", [`${label}: ${(performance.now() - start).toFixed(1)} ms`]);
  };
  for (const [method, level] of Object.entries(LEVELS))
    Reflect.set(console, method, (...values: unknown[]) => log(level, values.length ? applyFormat(values) : [""]));
  Object.assign(console, {
    assert: (condition, ...values) => void (condition || log("error", ["Assertion failed:", ...values])),
    clear() {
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
