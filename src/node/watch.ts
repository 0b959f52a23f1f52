import { resolve } from "node:path";
import { statOf } from "./stat.ts";

const POLL_MS = 50;

/**
 * Calls back when files have changed and then held still for a moment, so that a half-written one is not read.
 * Polling, unlike `fs.watch`, also sees editors that save by renaming, files yet to be created, and network drives.
 */
export function watchFiles(folder: string, paths: () => readonly string[], onChange: () => void): () => void {
  let known = new Map<string, string>();
  let isPending = false;
  const timer = setInterval(() => {
    const now = new Map(
      paths().map((path) => {
        const found = statOf(resolve(folder, path));
        return [path, `${found?.mtimeMs} ${found?.ctimeMs} ${found?.size}`];
      }),
    );
    // A path seen for the first time counts too: it may have been saved since it was read.
    const hasChanged = [...now].some(([path, version]) => known.get(path) !== version);
    known = now;
    if (isPending && !hasChanged) onChange();
    isPending = hasChanged;
  }, POLL_MS);
  return () => clearInterval(timer);
}
