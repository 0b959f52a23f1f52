import { indexAfter, indexBefore, snapPastCluster, WORD_CHARACTERS } from "../editing/clusters.ts";
import type { TextDocument, TextLocation } from "./document.ts";
import type { WrappedDocument } from "./wrapped-document.ts";

const FIRST_RUN = new RegExp(`^\\s*(?:[${WORD_CHARACTERS}]+|[^${WORD_CHARACTERS}]*)`, "u");
const RUNS = new RegExp(`[${WORD_CHARACTERS}]+|[^${WORD_CHARACTERS}]+`, "gu");
const BRACKETS = "()[]{}";
/** Keeps a bracket without a partner from costing a pass over a large document at each move. */
const BRACKET_REACH = 100_000;

export function locationLeft(document: TextDocument, [row, column]: TextLocation): TextLocation {
  if (column > 0) return [row, indexBefore(document.getLine(row), column)];
  return row > 0 ? [row - 1, document.getLine(row - 1).length] : [0, 0];
}

export function locationRight(document: TextDocument, [row, column]: TextLocation): TextLocation {
  const line = document.getLine(row);
  return column < line.length ? [row, indexAfter(line, column)] : document.clamp([row + 1, 0]);
}

export function wordLeft(document: TextDocument, [row, column]: TextLocation): TextLocation {
  if (column === 0) return locationLeft(document, [row, column]);
  const before = document.getLine(row).slice(0, column).trimEnd();
  return document.clamp([row, before.length - (before.match(RUNS)?.at(-1)?.length ?? 0)]);
}

export function wordRight(document: TextDocument, [row, column]: TextLocation): TextLocation {
  const line = document.getLine(row);
  if (column === line.length) return locationRight(document, [row, column]);
  return [row, snapPastCluster(line, column + (FIRST_RUN.exec(line.slice(column))?.[0].length ?? 0))];
}

/** One row up or down, at the cell `wantedX` or as near as there is text. Past the first or last row, the text's end. */
export function rowBeside(wrapped: WrappedDocument, from: TextLocation, step: -1 | 1, wantedX: number): TextLocation {
  const { x, y } = wrapped.offsetOf(from);
  if (y + step < 0) return wrapped.document.start;
  return y + step < wrapped.height ? wrapped.locationAt(Math.max(x, wantedX), y + step) : wrapped.document.end;
}

/** The start of the row. With `smart`, it alternates with the end of the indentation. */
export function rowStart(wrapped: WrappedDocument, [row, column]: TextLocation, smart: boolean): TextLocation {
  if (!smart || wrapped.isWrapped(row)) return [row, wrapped.sectionOf([row, column]).start];
  const indent = Math.max(0, wrapped.document.getLine(row).search(/\S/));
  return [row, column === 0 || column > indent ? indent : 0];
}

/** Where the partner of a bracket at `from` is. */
export function findPartner(document: TextDocument, bracket: string, from: TextLocation): TextLocation | undefined {
  const kind = bracket.length === 1 ? BRACKETS.indexOf(bracket) : -1;
  if (kind < 0) return undefined;
  const [partner, step] = [BRACKETS[kind ^ 1], kind % 2 === 0 ? 1 : -1];
  let [depth, reach] = [0, BRACKET_REACH];
  for (let row = from[0]; row >= 0 && row < document.lineCount && reach-- > 0; row += step) {
    const line = document.getLine(row);
    const first = row === from[0] ? from[1] : step > 0 ? 0 : line.length - 1;
    for (let column = first; column >= 0 && column < line.length && reach-- > 0; column += step) {
      if (line[column] === bracket) depth++;
      else if (line[column] === partner && --depth === 0) return [row, column];
    }
  }
  return undefined;
}
