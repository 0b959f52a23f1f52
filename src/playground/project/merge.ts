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

function areSame(a: Hunk, b: Hunk): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** Combines two edits of `base`. Where both change the same words, `mine` wins and the result is not whole. */
export function mergeText(base: string, mine: string, theirs: string): { text: string; isWhole: boolean } {
  if (theirs === base || theirs === mine) return { text: mine, isWhole: true };
  const ours = hunksBetween(base, mine);
  const others = hunksBetween(base, theirs)?.filter((other) => !ours?.some((hunk) => areSame(hunk, other)));
  if (!ours || !others) return { text: mine, isWhole: false };
  const kept = others.filter((other) => !ours.some((hunk) => hunk.start < other.end && other.start < hunk.end));
  let text = "";
  let at = 0;
  for (const hunk of [...kept, ...ours].sort((a, b) => a.start - b.start || a.end - b.end)) {
    text += base.slice(at, hunk.start) + hunk.text;
    at = hunk.end;
  }
  return { text: text + base.slice(at), isWhole: kept.length === others.length };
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
      // Two files that only share a name are not mixed.
      const merged = before === null ? { text: after, isWhole: theirs === after } : mergeText(before, after, theirs);
      files[path] = merged.text;
      if (merged.isWhole || theirs === "") continue;
      const copy = sparePath(path, "other tab", files);
      files[copy] = theirs;
      copies.push(copy);
    }
  }
  return { files, copies };
}
