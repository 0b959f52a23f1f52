import type { Content, ContentText } from "../../text/content.ts";

/** Names a row wherever sorting and removing move it. */
export type RowKey = string;
/** Names a column wherever removing others moves it. */
export type ColumnKey = string;

/** Names a cell wherever it moves. */
export interface CellKey {
  readonly rowKey: RowKey;
  readonly columnKey: ColumnKey;
}

/** The place of a cell, counted from 0. Any `{ row, column }` will do. */
export class Coordinate {
  constructor(
    readonly row: number,
    readonly column: number,
  ) {}
}

export const CURSOR_TYPES = ["cell", "row", "column", "none"] as const;
/** What the cursor of a table covers. */
export type CursorType = (typeof CURSOR_TYPES)[number];

export interface ColumnOptions<T = unknown> {
  /** Names it. By default one is made up. */
  readonly key?: ColumnKey;
  /** Its width without padding. By default it fits its content. */
  readonly width?: number;
  /** What existing rows get in it. */
  readonly default?: T;
}

export interface RowOptions {
  /** Names it. By default one is made up. */
  readonly key?: RowKey;
  /** Its lines, or `"auto"` (also `null`) for as many as its cells need. Default 1. */
  readonly height?: number | "auto" | null;
  /** Shown to its left. */
  readonly label?: ContentText;
}

export interface SortOptions<V = unknown> {
  /** Gives what to compare. It gets the cell of one sorted column, or an array of the cells of several. */
  readonly key?: (value: V) => unknown;
  readonly reverse?: boolean;
}

/** A column of a `DataTable`. */
export interface Column {
  readonly key: ColumnKey;
  readonly label: Content;
  /** Its width without padding. */
  readonly width: number;
  /** Whether its width follows its content. */
  readonly autoWidth: boolean;
}

/** A row of a `DataTable`. */
export interface Row {
  readonly key: RowKey;
  readonly label: Content | undefined;
  readonly height: number | "auto";
}

/** A key was given to two rows or two columns. */
export class DuplicateKey extends Error {
  override name = "DuplicateKey";
}

/** No row has the key or index that was asked for. */
export class RowDoesNotExist extends Error {
  override name = "RowDoesNotExist";
}

/** No column has the key or index that was asked for. */
export class ColumnDoesNotExist extends Error {
  override name = "ColumnDoesNotExist";
}

/** No cell has the keys or coordinate that were asked for. */
export class CellDoesNotExist extends Error {
  override name = "CellDoesNotExist";
}
