import type { Clock } from "./clock.ts";
import type { Driver } from "./driver.ts";
import type { FileSystem } from "./file-system.ts";

export type LogLevel = "debug" | "info" | "warning" | "error";

/** A running thread, from the side that started it. Messages are structured clones. */
export interface Thread {
  post(message: unknown): void;
  terminate(): void;
}

/**
 * Starts a thread that runs `source` as a classic script. The script finds two names: `post(message)` sends to
 * `onMessage`, and `receive(callback)` registers for what `Thread.post` sends.
 */
export type SpawnThread = (
  source: string,
  onMessage: (message: unknown) => void,
  onError: (error: unknown) => void,
) => Thread;

/** All that an app gets from its surroundings. Only the driver is needed. */
export interface Host {
  readonly driver: Driver;
  readonly clock?: Clock;
  readonly files?: FileSystem;
  readonly spawnThread?: SpawnThread;
  /** Receives errors from handlers, timers and rendering, and the app goes on. Without it, an error ends the app. */
  readonly onError?: (error: unknown) => void;
  readonly onLog?: (level: LogLevel, values: readonly unknown[]) => void;
  /** Hands the user a file, such as a screenshot, and may say where it went. `name` has no folder. */
  readonly saveFile?: (name: string, text: string, mimeType: string) => string | undefined;
  readonly openUrl?: (url: string) => void;
  /** The most frames a second. Default 60; `Infinity` paints after every change. */
  readonly maxFps?: number;
  /** False makes animations jump to their end, and stops cursors from blinking. Default true. */
  readonly animations?: boolean;
}
