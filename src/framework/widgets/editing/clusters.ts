import { forEachCluster, isSingleCell } from "../../text/cells.ts";

/** The start and end of the user-perceived character at `index`. Past the text, both are its length. */
export function clusterAt(text: string, index: number): [start: number, end: number] {
  let found: [number, number] = [text.length, text.length];
  if (index >= text.length) return found;
  if (isSingleCell(text)) return [index, index + 1];
  forEachCluster(text, (start, end) => {
    found = [start, end];
    return end > index;
  });
  return found;
}

/** The nearest place at or before `index` where a cursor can stand. */
export const snapToCluster = (text: string, index: number): number =>
  clusterAt(text, Math.max(0, Math.trunc(index) || 0))[0];

/** The nearest place at or after `index` where a cursor can stand. */
export const snapPastCluster = (text: string, index: number): number => (index > 0 ? clusterAt(text, index - 1)[1] : 0);

export const indexBefore = (text: string, index: number): number => snapToCluster(text, index - 1);

export const indexAfter = (text: string, index: number): number => clusterAt(text, index)[1];

export function countClusters(text: string): number {
  let count = 0;
  forEachCluster(text, () => void count++);
  return count;
}

/** The characters that words are made of, for use inside a character class with the `u` flag. */
export const WORD_CHARACTERS: string = String.raw`\p{L}\p{N}\p{M}_`;

const RUNS = new RegExp(`[${WORD_CHARACTERS}]+|\\s+|[^${WORD_CHARACTERS}\\s]+`, "gu");

/** The word, gap or run of punctuation that a double click at `index` selects. */
export function wordAt(text: string, index: number): [start: number, end: number] {
  let found: [number, number] = [0, 0];
  for (const run of text.matchAll(RUNS)) {
    if (run.index > index) break;
    found = [run.index, run.index + run[0].length];
  }
  return found;
}
