import { effect, untracked } from "@preact/signals-core";

/** Runs `read` now, and calls `onStale` once when a value that it read changes. Returns what stops the watching. */
export function trackOnce(read: () => void, onStale: () => void): () => void {
  let hasRun = false;
  return effect(() => {
    if (hasRun) untracked(onStale);
    else {
      hasRun = true;
      read();
    }
  });
}

/** Calls `onChange` whenever what `read` returns is another value. Returns what stops the watching. */
export function observe<T>(read: () => T, onChange: (next: T, old: T) => void): () => void {
  let last: [T] | undefined;
  return effect(() => {
    const [before, next] = [last, read()];
    last = [next];
    if (before && !Object.is(before[0], next)) untracked(() => onChange(next, before[0]));
  });
}
