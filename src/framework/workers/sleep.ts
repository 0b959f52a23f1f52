import { callingApp } from "../app/running-apps.ts";
import { systemClock } from "../host/clock.ts";
import { workerOf } from "./worker.ts";

/** Waits for some seconds on the app's clock, and never returns once the app has ended. It rejects as soon as `signal` is aborted. */
export function sleep(seconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (!(seconds >= 0)) throw new Error(`sleep() takes a number of seconds; it got ${String(seconds)}.`);
    signal?.throwIfAborted();
    const runtime = ((signal && workerOf(signal)?.node) ?? callingApp())?._runtime;
    const cancel = (runtime?.timerClock ?? systemClock).schedule(seconds * 1000, () => {
      release();
      resolve();
    });
    // The code after the wait must not run once its app has ended.
    const withdraw = signal && workerOf(signal) ? undefined : runtime?.app._addCleanUp(cancel);
    const release = (): void => {
      withdraw?.();
      signal?.removeEventListener("abort", abort);
    };
    const abort = (): void => {
      cancel();
      release();
      reject(signal?.reason);
    };
    signal?.addEventListener("abort", abort);
  });
}
