import { systemClock } from "../../host/clock.ts";
import { bufferToSvg } from "../../shell/svg.ts";
import { latestTestApp, stopTestApps } from "../run-test.ts";
import type { TestCase } from "./collect.ts";

export const DEFAULT_TIMEOUT = 5;

export interface TestOutcome {
  readonly status: "passed" | "failed" | "skipped";
  readonly seconds: number;
  /** What a failed test threw. */
  readonly thrown?: unknown;
  /** The rows that the app of a failed test showed last. */
  readonly screen?: readonly string[];
  /** The same screen in colour, as SVG. */
  readonly picture?: string;
}

export const timeoutMessage = (seconds: number): string =>
  `The test did not finish within ${seconds} s. Look for a wait that never ends, or allow more with { timeout: seconds }.`;

async function within(seconds: number, steps: readonly (() => unknown)[], abort: Promise<never>): Promise<void> {
  let cancel = (): void => undefined;
  const late = new Promise<never>((_resolve, reject) => {
    cancel = systemClock.schedule(seconds * 1000, () => reject(new Error(timeoutMessage(seconds))));
  });
  try {
    for (const step of steps) await Promise.race([step(), late, abort]);
  } finally {
    cancel();
  }
}

function lastScreen(): Pick<TestOutcome, "screen" | "picture"> {
  const app = latestTestApp();
  const buffer = app?._runtime?.frames.compositor.buffer;
  const screen = buffer?.rows().map((row) => row.trimEnd());
  return buffer && screen?.some(Boolean) ? { screen, picture: bufferToSvg(buffer, "") } : {};
}

/** Runs one test with its hooks, and then ends the apps that it started. A rejection of `abort` fails it at once. */
export async function runCase(test: TestCase, seconds: number, abort: Promise<never>): Promise<TestOutcome> {
  if (test.mode === "skip") return { status: "skipped", seconds: 0 };
  const started = systemClock.now();
  let failure: Pick<TestOutcome, "thrown" | "screen" | "picture"> | undefined;
  const fail = (thrown: unknown): void => {
    failure ??= { thrown, ...lastScreen() };
  };
  await within(seconds, [...test.groups.flatMap(({ before }) => before), test.body], abort).catch(fail);
  await within(seconds, test.groups.flatMap(({ after }) => after).reverse(), abort).catch(fail);
  stopTestApps();
  return { status: failure ? "failed" : "passed", seconds: (systemClock.now() - started) / 1000, ...failure };
}
