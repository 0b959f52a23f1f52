import { diffWordsWithSpace } from "diff";
import { copyFiles, type Files, sparePath } from "./files.ts";

/** One file's text before and after an edit; null where the file does not exist. */
export interface Change {
  path: string;
  before: string | null;
  after: string | null;
}

/** Replaces `start` to `end` of the common ancestor with `text`. */
interface Hunk {
  start: number;
  end: number;
  text: string;
}

export function changesBetween(before: Files, after: Files): Change[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .map((path) => ({ path, before: before[path] ?? null, after: after[path] ?? null }))
    .filter((change) => change.before !== change.after);
}

function hunksBetween(base: string, edited: string): Hunk[] | undefined {
  const parts = diffWordsWithSpace(base, edited, { maxEditLength: 1000 });
  if (!parts) return undefined;
  const hunks: Hunk[] = [];
  let at = 0;
  let open: Hunk | undefined;
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) {
      open = { start: at, end: at, text: "" };
      hunks.push(open);
    }
    if (!added) at += value.length;
    if (open) open.end = at;
    if (open && added) open.text += value;
  }
  return hunks;
}

/** Combines two edits of `base`, or returns undefined when they change the same words. */
export function mergeText(base: string, mine: string, theirs: string): string | undefined {
  if (theirs === base || theirs === mine) return mine;
  if (mine === base) return theirs;
  const ours = hunksBetween(base, mine);
  const others = hunksBetween(base, theirs);
  if (!ours || !others) return undefined;
  let merged = "";
  let last: Hunk | undefined;
  for (const hunk of [...others, ...ours].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (last?.start === hunk.start && last.end === hunk.end && last.text === hunk.text) continue;
    if (last && hunk.start < last.end) return undefined;
    merged += base.slice(last?.end ?? 0, hunk.start) + hunk.text;
    last = hunk;
  }
  return merged + base.slice(last?.end ?? 0);
}

/**
 * Applies changes to files that another tab may have edited meanwhile, losing neither side's text: an edit beats a
 * deletion, and text that cannot be merged moves to a new file, listed in `copies`.
 */
export function applyChanges(current: Files, changes: readonly Change[]): { files: Files; copies: string[] } {
  const files = copyFiles(current);
  const copies: string[] = [];
  for (const { path, before, after } of changes) {
    const theirs = files[path];
    if (after === null) {
      if (theirs === before) delete files[path];
    } else if (theirs === undefined) {
      files[path] = after;
    } else {
      const merged = before === null && theirs !== after ? undefined : mergeText(before ?? "", after, theirs);
      files[path] = merged ?? after;
      if (merged !== undefined || theirs === "") continue;
      const copy = sparePath(path, "other tab", files);
      files[copy] = theirs;
      copies.push(copy);
    }
  }
  return { files, copies };
}
