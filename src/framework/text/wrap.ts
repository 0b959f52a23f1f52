import { cellLength, forEachCluster } from "./cells.ts";

/** The offsets at which `text` must be cut so that no piece is wider than `width`, ignoring words. */
export function foldOffsets(text: string, width: number): number[] {
  const offsets: number[] = [];
  let used = 0;
  forEachCluster(text, (start, _end, cells) => {
    if (used > 0 && used + cells > width) {
      offsets.push(start);
      used = 0;
    }
    used += cells;
  });
  return offsets;
}

/**
 * The offsets at which one line of text wraps at `width`. Spaces stay with the word before them.
 * With `fold`, a word wider than a line is cut; without, it overflows.
 */
export function wrapOffsets(text: string, width: number, fold: boolean = true): number[] {
  const offsets: number[] = [];
  let used = 0;
  for (const { 0: chunk, 1: word, index } of text.matchAll(/(\s*\S+)\s*|\s+/g)) {
    const wordCells = cellLength(word ?? "");
    if (used + wordCells <= width) {
      used += cellLength(chunk);
      continue;
    }
    if (index > 0) offsets.push(index);
    const cuts = fold && wordCells > width ? foldOffsets(chunk, width) : [];
    for (const cut of cuts) offsets.push(index + cut);
    used = cellLength(chunk.slice(cuts.at(-1) ?? 0));
  }
  return offsets;
}
