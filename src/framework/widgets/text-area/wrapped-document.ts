import { clamp, Offset } from "../../geometry/geometry.ts";
import { cellLength, forEachCluster, isSingleCell } from "../../text/cells.ts";
import { indexAfter, indexBefore } from "../editing/clusters.ts";
import { RunningTotals, spliced, type TextDocument, type TextLocation } from "./document.ts";

/** The part of a line that one row of the screen shows. */
export interface Section {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  /** Whether the line ends here. */
  readonly isLast: boolean;
}

const NO_BREAKS: readonly number[] = [];

const isGap = (character: string): boolean => character === " " || character === "\t" || character === "\u3000";

/** The cell at which `text` ends if it starts at cell `from`. */
function cellAfter(text: string, from: number, tabWidth: number): number {
  if (!text.includes("\t")) return from + cellLength(text);
  const nextStop = (cell: number): number => cell + tabWidth - (cell % tabWidth);
  return text.split("\t").reduce((cell, piece, at) => (at > 0 ? nextStop(cell) : cell) + cellLength(piece), from);
}

/** The index of the character that covers a cell, or the length of `text` if none does. */
function columnAtCell(text: string, cell: number, tabWidth: number): number {
  let [used, column] = [0, 0];
  forEachCluster(text, (start, end, width) => {
    used = text[start] === "\t" ? cellAfter("\t", used, tabWidth) : used + width;
    if (used <= cell) column = end;
    return used > cell;
  });
  return column;
}

/** Where a line wraps. Unlike in a label, spaces count towards a word's width, since the cursor can stand on them. */
function findBreaks(line: string, width: number, tabWidth: number): readonly number[] {
  const breaks: number[] = [];
  const isPlain = isSingleCell(line);
  const startsWord = (at: number): boolean => isGap(line[at - 1]) && !isGap(line[at]);
  for (let start = 0; ; breaks.push(start)) {
    const rest = line.slice(start);
    const fitting = isPlain ? width : columnAtCell(rest, width, tabWidth) || indexAfter(rest, 0);
    if (fitting >= rest.length) return breaks;
    let end = start + fitting;
    while (end > start && !startsWord(end)) end--;
    start = end > start ? end : start + fitting;
  }
}

/** Maps between locations in a document and the cells of the rows that show it. */
export class WrappedDocument {
  #cells: number[];
  #breaks: (readonly number[])[] = [];
  #width: number = 0;
  #height: number = 0;
  #widest: number | undefined;
  readonly #tops = new RunningTotals((row) => this.#breaks[row].length + 1);

  constructor(
    readonly document: TextDocument,
    readonly tabWidth: number,
    width: number,
  ) {
    this.#cells = document.lines.map((line) => cellAfter(line, 0, tabWidth));
    this.wrap(width);
  }

  /** What it wraps at; 0 for not at all. */
  get width(): number {
    return this.#width;
  }

  get height(): number {
    return this.#height;
  }

  /** The cells of the longest line, unwrapped. */
  get widest(): number {
    this.#widest ??= this.#cells.reduce((most, cells) => Math.max(most, cells), 0);
    return this.#widest;
  }

  wrap(width: number): void {
    this.#width = width;
    this.#breaks = this.#cells.map((_cells, row) => this.#breaksOf(row));
    this.#height = rowsOf(this.#breaks);
    this.#tops.forgetFrom(0);
  }

  /** Follows an edit after which the lines `first` to `oldLast` have become `first` to `newLast`. */
  update(first: number, oldLast: number, newLast: number): void {
    const count = oldLast - first + 1;
    const cells = this.document.lines.slice(first, newLast + 1).map((line) => cellAfter(line, 0, this.tabWidth));
    const widest = this.#widest;
    const isStillWidest = widest !== undefined && !this.#cells.slice(first, oldLast + 1).includes(widest);
    this.#widest = isStillWidest ? cells.reduce((most, each) => Math.max(most, each), widest) : undefined;
    this.#cells = spliced(this.#cells, first, count, cells);
    const breaks = cells.map((_cells, at) => this.#breaksOf(first + at));
    this.#height += rowsOf(breaks) - rowsOf(this.#breaks.slice(first, oldLast + 1));
    this.#breaks = spliced(this.#breaks, first, count, breaks);
    this.#tops.forgetFrom(first);
  }

  isWrapped(row: number): boolean {
    return this.#breaks[row].length > 0;
  }

  /** What the row `y` shows; above or below the text, the nearest row. */
  sectionAt(y: number): Section {
    const top = clamp(y, 0, this.#height - 1);
    const row = this.#tops.rowAt(top, Math.min(top + 1, this.#breaks.length));
    return this.#section(row, top - this.#tops.before(row));
  }

  sectionOf([row, column]: TextLocation): Section {
    return this.#section(row, this.#breaksBefore(row, column));
  }

  offsetOf([row, column]: TextLocation): Offset {
    const index = this.#breaksBefore(row, column);
    const before = this.document.getLine(row).slice(this.#section(row, index).start, column);
    return new Offset(cellAfter(before, 0, this.tabWidth), this.#tops.before(row) + index);
  }

  /** The location nearest to a cell. */
  locationAt(x: number, y: number): TextLocation {
    const section = this.sectionAt(y);
    const text = this.document.getLine(section.row).slice(section.start, section.end);
    return [section.row, Math.min(section.start + columnAtCell(text, x, this.tabWidth), this.lastColumnOf(section))];
  }

  /** The last place for a cursor on a row. The end of a wrapped section already belongs to the next row. */
  lastColumnOf({ row, end, isLast }: Section): number {
    return isLast ? end : indexBefore(this.document.getLine(row), end);
  }

  #breaksBefore(row: number, column: number): number {
    return this.#breaks[row].findLastIndex((offset) => offset <= column) + 1;
  }

  #section(row: number, index: number): Section {
    const breaks = this.#breaks[row];
    const end = breaks[index] ?? this.document.getLine(row).length;
    return { row, start: breaks[index - 1] ?? 0, end, isLast: index === breaks.length };
  }

  #breaksOf(row: number): readonly number[] {
    const fits = this.#width <= 0 || this.#cells[row] <= this.#width;
    return fits ? NO_BREAKS : findBreaks(this.document.getLine(row), this.#width, this.tabWidth);
  }
}

const rowsOf = (lines: readonly (readonly number[])[]): number =>
  lines.reduce((rows, breaks) => rows + breaks.length + 1, 0);
