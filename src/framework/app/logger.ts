import type { LogLevel } from "../host/host.ts";

/** Writes values to the host's log, never to the screen. Calling it is the same as calling `info`. */
export interface Logger extends Readonly<Record<LogLevel, (...values: unknown[]) => void>> {
  (...values: unknown[]): void;
}

export function createLogger(write: (level: LogLevel, values: readonly unknown[]) => void): Logger {
  const at =
    (level: LogLevel) =>
    (...values: unknown[]): void =>
      write(level, values);
  return Object.assign(at("info"), {
    debug: at("debug"),
    info: at("info"),
    warning: at("warning"),
    error: at("error"),
  });
}
