import { clamp } from "../../geometry/geometry.ts";
import { snapToCluster } from "../editing/clusters.ts";

/** A place in a text. Both count from 0, and the column is an index into the line's string. */
export type TextLocation = readonly [row: number, column: number];

/** What an edit did. */
export interface EditResult {
  /** Where the new text ends. */
  readonly endLocation: TextLocation;
  /** The text that was there before. */
  readonly replacedText: string;
}

const LINE_BREAK = /\r\n|\n|\r/;

export const compareLocations = (a: TextLocation, b: TextLocation): number => a[0] - b[0] || a[1] - b[1];

export const inOrder = (a: TextLocation, b: TextLocation): [top: TextLocation, bottom: TextLocation] =>
  compareLocations(a, b) <= 0 ? [a, b] : [b, a];

/** Replaces `count` items. It returns a new array for many, which would overflow the stack as arguments of `splice`. */
export function spliced<T>(items: T[], start: number, count: number, added: readonly T[]): T[] {
  if (added.length > 1000) return items.slice(0, start).concat(added, items.slice(start + count));
  items.splice(start, count, ...added);
  return items;
}

/** Running totals over the lines of a text, worked out only as far as they are asked for. */
export class RunningTotals {
  readonly #totals: number[] = [0];

  constructor(private readonly sizeOf: (row: number) => number) {}

  /** The sum of the sizes of the lines before `row`. */
  before(row: number): number {
    const totals = this.#totals;
    for (let at = totals.length; at <= row; at++) totals.push(totals[at - 1] + this.sizeOf(at - 1));
    return totals[row];
  }

  /** The last of `count` lines whose total is at most `total`. */
  rowAt(total: number, count: number): number {
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.before(middle) <= total) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Call it when the lines from `row` on have changed. */
  forgetFrom(row: number): void {
    this.#totals.length = Math.min(this.#totals.length, row + 1);
  }
}

/** The text of a `TextArea`, as lines. Change it through the widget. */
export class TextDocument {
  /** The line break that the text came with, and that `text` uses throughout. */
  readonly newline: string;
  #lines: string[];
  #text: string | undefined;
  readonly #indexes = new RunningTotals((row) => this.#lines[row].length + this.newline.length);

  constructor(text: string) {
    this.newline = LINE_BREAK.exec(text)?.[0] ?? "\n";
    this.#lines = text.split(LINE_BREAK);
  }

  get text(): string {
    this.#text ??= this.#lines.join(this.newline);
    return this.#text;
  }

  /** Without their line breaks. */
  get lines(): readonly string[] {
    return this.#lines;
  }

  get lineCount(): number {
    return this.#lines.length;
  }

  get start(): TextLocation {
    return [0, 0];
  }

  get end(): TextLocation {
    return [this.lineCount - 1, this.getLine(this.lineCount - 1).length];
  }

  getLine(row: number): string {
    return this.#lines[row] ?? "";
  }

  /** The text between two locations, given in either order. */
  getTextRange(start: TextLocation, end: TextLocation): string {
    const [top, bottom] = inOrder(this.clamp(start), this.clamp(end));
    return this.#between(top, bottom);
  }

  /** The index in `text` of a location. */
  getIndexFromLocation([row, column]: TextLocation): number {
    return this.#indexes.before(clamp(row, 0, this.lineCount - 1)) + column;
  }

  /** The location of an index in `text`. */
  getLocationFromIndex(index: number): TextLocation {
    const row = this.#indexes.rowAt(index, this.lineCount);
    return [row, clamp(index - this.#indexes.before(row), 0, this.getLine(row).length)];
  }

  /** The nearest location where a cursor can stand. */
  clamp(location: TextLocation): TextLocation {
    if (!Array.isArray(location))
      throw new Error(`A location in a TextArea is [row, column], such as [0, 4]; got ${JSON.stringify(location)}.`);
    const row = Math.trunc(location[0]) || 0;
    if (row < 0) return this.start;
    return row < this.lineCount ? [row, snapToCluster(this.#lines[row], location[1])] : this.end;
  }

  /** @internal Takes locations that exist, in order. */
  _replace(top: TextLocation, bottom: TextLocation, text: string): EditResult {
    const replacedText = this.#between(top, bottom);
    const added = text.split(LINE_BREAK);
    const last = added.length - 1;
    added[0] = this.#lines[top[0]].slice(0, top[1]) + added[0];
    const endLocation: TextLocation = [top[0] + last, added[last].length];
    added[last] += this.#lines[bottom[0]].slice(bottom[1]);
    this.#lines = spliced(this.#lines, top[0], bottom[0] - top[0] + 1, added);
    this.#text = undefined;
    this.#indexes.forgetFrom(top[0]);
    return { endLocation, replacedText };
  }

  #between(top: TextLocation, bottom: TextLocation): string {
    const lines = this.#lines.slice(top[0], bottom[0] + 1);
    lines[lines.length - 1] = lines[lines.length - 1].slice(0, bottom[1]);
    lines[0] = lines[0].slice(top[1]);
    return lines.join(this.newline);
  }
}
