import { type Stats, statSync } from "node:fs";

/** Undefined for whatever cannot be reached, such as a broken link. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
