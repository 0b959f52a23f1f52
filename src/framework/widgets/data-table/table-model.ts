import type { Widget } from "../../app/widget.ts";
import { isPlainObject } from "../../reactivity/equal.ts";
import type { Content, ContentText } from "../../text/content.ts";
import { isRenderable, type RenderContext } from "../../text/renderable.ts";
import { didYouMean } from "../../text/suggest.ts";
import { itemContent } from "../collection/item-text.ts";
import { describeRange } from "../collection/navigation.ts";
import { cellWidth, compareCells } from "./table-cells.ts";
import { StoredRow } from "./table-row.ts";
import {
  CellDoesNotExist,
  type CellKey,
  type Column,
  ColumnDoesNotExist,
  type ColumnOptions,
  Coordinate,
  DuplicateKey,
  RowDoesNotExist,
  type RowOptions,
  type SortOptions,
} from "./table-types.ts";

export interface StoredColumn extends Column {
  width: number;
}

type ErrorClass = new (message: string) => Error;

const ROW_OPTIONS: readonly string[] = ["key", "height", "label"];
const MOST_KEYS_SUGGESTED = 1000;

/** Separates the cells of `addRow` from its options. */
export function splitRow<T>(args: readonly unknown[]): [cells: readonly T[], options: RowOptions] {
  const last = args.at(-1);
  const hasOptions =
    isPlainObject(last) && !isRenderable(last) && Object.keys(last).every((name) => ROW_OPTIONS.includes(name));
  const cells = hasOptions ? args.slice(0, -1) : args;
  return [(cells.length === 1 && Array.isArray(cells[0]) ? cells[0] : cells) as T[], hasOptions ? last : {}];
}

export function checkCount(name: string, value: number, least: number = 0): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number of at least ${least}, but it is ${String(value)}.`);
}

/** The rows and columns of a table, with their keys and the widths of their content. */
export class TableModel<T> {
  readonly columns: StoredColumn[] = [];
  rows: StoredRow<T>[] = [];
  /** The width of the widest row label, or -1 while no row has one. */
  labelWidth: number = -1;
  /** Whether any row's height depends on the widths of the columns. */
  hasAutoHeights: boolean = false;
  /** Made on first use: many tables never look a row up. */
  #rowsByKey: Map<string, StoredRow<T>> | undefined;
  #madeKeys: number = 0;

  constructor(private readonly table: Widget) {}

  get rowsByKey(): Map<string, StoredRow<T>> {
    this.#rowsByKey ??= new Map(this.rows.map((row) => [row.key, row]));
    return this.#rowsByKey;
  }

  /** Cells are aligned and wrapped by their own rules, not by the table's styles. */
  readonly context = (): RenderContext => ({
    ...this.table.renderContext,
    textAlign: "start",
    textWrap: "wrap",
    textOverflow: "fold",
    linePad: 0,
  });

  addColumn(text: ContentText, { key: given, width, default: filler }: ColumnOptions<T>): string {
    const isTaken = (key: string): boolean => this.columns.some((column) => column.key === key);
    const key = given === undefined ? this.#makeKey("column", isTaken) : String(given);
    if (isTaken(key)) throw new DuplicateKey(`Two columns have the key "${key}". Give each its own, or leave it out.`);
    const label = itemContent(text, this.table.markup);
    const autoWidth = width === undefined || width === null;
    this.columns.push({ key, label, autoWidth, width: autoWidth ? 0 : checkCount("A column's width", width) });
    const index = this.columns.length - 1;
    if (filler !== undefined) for (const row of this.rows) row.cells[index] = filler;
    this.fitColumn(index);
    return key;
  }

  checkCells(cells: readonly T[]): void {
    if (!Array.isArray(cells))
      throw new TypeError(`Each row must be an array of cells, as in addRows([["Ada", 36]]), but one is ${cells}.`);
    if (cells.length > this.columns.length) {
      throw new RangeError(
        `A row has ${cells.length} cells, but ${this.table} has ${this.columns.length} columns. Add columns first, with addColumns().`,
      );
    }
  }

  addRow(cells: readonly T[], { key: given, height: wanted = 1, label: text }: RowOptions): string {
    const height = wanted === null || wanted === "auto" ? "auto" : checkCount("A row's height", wanted, 1);
    const key = given === undefined ? this.#makeKey("row", this.#isRowKey) : String(given);
    if (given !== undefined && this.rowsByKey.has(key))
      throw new DuplicateKey(
        `Two rows have the key "${key}". Give each its own, or change the first with updateCell().`,
      );
    const label = text === undefined || text === null ? undefined : itemContent(text, this.table.markup);
    const row = new StoredRow<T>(key, label, height, this.rows.length, cells.slice());
    this.rows.push(row);
    this.#rowsByKey?.set(key, row);
    this.hasAutoHeights ||= height === "auto";
    if (label) this.labelWidth = Math.max(this.labelWidth, this.#labelWidthOf(label));
    for (let at = 0; at < cells.length; at++) this.#widen(at, row);
    return key;
  }

  /** Adds plain rows in bulk, with as few objects as can be: most of a large table is never looked at. */
  addRows(all: readonly (readonly T[])[]): string[] {
    const { columns, rows } = this;
    const shared = new Array<T | undefined>(all.length * columns.length);
    const keys = new Array<string>(all.length);
    for (let index = 0; index < all.length; index++) {
      const cells = all[index];
      const start = index * columns.length;
      for (let at = 0; at < cells.length; at++) {
        const column = columns[at];
        const width = column.autoWidth ? cellWidth(cells[at], this.table.markup, true, this.context) : 0;
        if (width > column.width) column.width = width;
        shared[start + at] = cells[at];
      }
      keys[index] = this.#makeKey("row", this.#isRowKey);
      const row = new StoredRow<T>(keys[index], undefined, 1, rows.length, shared, start, cells.length);
      rows.push(row);
      this.#rowsByKey?.set(row.key, row);
    }
    return keys;
  }

  /** Makes a column as wide as its label and its cells need. */
  fitColumn(index: number): void {
    const column = this.columns[index];
    if (!column.autoWidth) return;
    column.width = this.#labelWidthOf(column.label);
    for (const row of this.rows) this.#widen(index, row);
  }

  /** Changes a cell, and with `updateWidth` fits its column again. */
  update({ row: rowIndex, column: index }: Coordinate, value: T, updateWidth: boolean): void {
    const row = this.rows[rowIndex];
    const old = updateWidth ? this.#widthOf(index, row) : 0;
    row.cells[index] = value;
    if (!updateWidth) return;
    if (old >= this.columns[index].width && this.#widthOf(index, row) < old) this.fitColumn(index);
    else this.#widen(index, row);
  }

  /** Returns the index that the row had. */
  removeRow(key: string): number {
    const index = this.rowIndex(key);
    const [row] = this.rows.splice(index, 1);
    this.rowsByKey.delete(row.key);
    return index;
  }

  removeColumn(key: string): void {
    const index = this.columnIndex(key);
    this.columns.splice(index, 1);
    for (const row of this.rows) row.cells.splice(index, 1);
  }

  clear(columns: boolean): void {
    this.rows = [];
    this.#rowsByKey = undefined;
    this.labelWidth = -1;
    this.hasAutoHeights = false;
    if (columns) this.columns.length = 0;
  }

  sort(columnKeys: readonly string[], { key, reverse }: SortOptions<never>): void {
    const indexes = columnKeys.length > 0 ? columnKeys.map((each) => this.columnIndex(each)) : [...this.columns.keys()];
    const values = this.rows.map(({ cells }) => {
      const value = columnKeys.length === 1 ? cells[indexes[0]] : indexes.map((index) => cells[index]);
      return key ? key(value as never) : value;
    });
    const sign = reverse ? -1 : 1;
    const order = [...values.keys()].sort((a, b) => sign * compareCells(values[a], values[b]));
    this.rows = order.map((from, index) => Object.assign(this.rows[from], { index }));
  }

  rowIndex(key: string, Fault: ErrorClass = RowDoesNotExist): number {
    const row = this.rowsByKey.get(String(key));
    if (!row) throw new Fault(this.#noKey("row", key, this.rows));
    row.index = this.rows.lastIndexOf(row, row.index);
    return row.index;
  }

  columnIndex(key: string, Fault: ErrorClass = ColumnDoesNotExist): number {
    const index = this.columns.findIndex((column) => column.key === String(key));
    if (index < 0) throw new Fault(this.#noKey("column", key, this.columns));
    return index;
  }

  rowAt(index: number, Fault: ErrorClass = RowDoesNotExist): StoredRow<T> {
    if (this.rows[index]) return this.rows[index];
    throw new Fault(`${this.table} has no row ${index}. ${describeRange(this.rows.length, "rows")}`);
  }

  columnAt(index: number, Fault: ErrorClass = ColumnDoesNotExist): StoredColumn {
    if (this.columns[index]) return this.columns[index];
    throw new Fault(`${this.table} has no column ${index}. ${describeRange(this.columns.length, "columns")}`);
  }

  coordinateOf(rowKey: string, columnKey: string): Coordinate {
    return new Coordinate(this.rowIndex(rowKey, CellDoesNotExist), this.columnIndex(columnKey, CellDoesNotExist));
  }

  keyAt({ row, column }: Coordinate): CellKey {
    return { rowKey: this.rowAt(row, CellDoesNotExist).key, columnKey: this.columnAt(column, CellDoesNotExist).key };
  }

  readonly #isRowKey = (key: string): boolean => this.#rowsByKey?.has(key) ?? false;

  #makeKey(kind: string, isTaken: (key: string) => boolean): string {
    for (;;) {
      const key = `${kind}#${this.#madeKeys++}`;
      if (!isTaken(key)) return key;
    }
  }

  #widthOf(index: number, row: StoredRow<T>): number {
    return cellWidth(row.cells[index], this.table.markup, row.height === 1, this.context);
  }

  #widen(index: number, row: StoredRow<T>): void {
    const column = this.columns[index];
    if (column.autoWidth) column.width = Math.max(column.width, this.#widthOf(index, row));
  }

  #labelWidthOf(label: Content): number {
    return Math.max(...label.lines.map((line) => line.cellLength));
  }

  #noKey(kind: "row" | "column", key: unknown, known: readonly { readonly key: string }[]): string {
    const keys = known.slice(0, MOST_KEYS_SUGGESTED).map((each) => each.key);
    const adder = kind === "row" ? "addRow" : "addColumn";
    const advice = didYouMean(String(key), keys) || ` Use the key that ${adder}() returned, or give it one as { key }.`;
    return `${this.table} has no ${kind} with the key "${String(key)}".${advice}`;
  }
}
