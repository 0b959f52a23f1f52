import { diffLines } from "diff";
import type { Fix } from "../../framework/tcss/diagnostics.ts";

/** Past this many changed lines, finding the smallest edits costs more than it is worth. */
const MOST_CHANGED_LINES = 500;

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** One replacement of `old`, which stands at `offset`, without what the two texts share at their ends. */
function trimmed(offset: number, old: string, next: string): Fix {
  const shortest = Math.min(old.length, next.length);
  let head = 0;
  while (head < shortest && old[head] === next[head]) head++;
  if (head > 0 && isLowSurrogate(old, head)) head--;
  let tail = 0;
  while (tail < shortest - head && old[old.length - 1 - tail] === next[next.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(old, old.length - tail)) tail--;
  return { start: offset + head, end: offset + old.length - tail, text: next.slice(head, next.length - tail) };
}

/** Small replacements, in order, that turn `old` into `next`. A cursor outside them stays on its text. */
export function minimalEdits(old: string, next: string): Fix[] {
  const changes = diffLines(old, next, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return [trimmed(0, old, next)];
  const edits: Fix[] = [];
  let [offset, removed, added] = [0, "", ""];
  for (const change of [...changes, { value: "", added: false, removed: false }]) {
    if (change.added) added += change.value;
    else if (change.removed) removed += change.value;
    else {
      if (removed || added) edits.push(trimmed(offset, removed, added));
      offset += removed.length + change.value.length;
      [removed, added] = ["", ""];
    }
  }
  return edits;
}
