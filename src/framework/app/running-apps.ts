import type { BaseApp } from "./base-app.ts";
import { currentApp } from "./current-app.ts";

/** The apps that have started and not yet ended. */
export const runningApps: Set<BaseApp> = new Set();

/** The app whose code is running. After an `await` that is unknown, but nearly always there is only one. */
export function callingApp(): BaseApp | undefined {
  return currentApp.value ?? (runningApps.size === 1 ? [...runningApps][0] : undefined);
}
