import { ScrollView } from "../../app/scroll-view.ts";
import { TableModel } from "./table-model.ts";
import type { CellKey, Column, ColumnKey, Coordinate, Row, RowKey } from "./table-types.ts";

/** The part of a `DataTable` that looks up rows, columns and cells. */
export abstract class TableData<T> extends ScrollView {
  /** @internal */
  readonly _model: TableModel<T> = new TableModel(this);

  /** The number of rows, without the header. */
  get rowCount(): number {
    return this._model.rows.length;
  }

  /** The rows by key. */
  get rows(): ReadonlyMap<RowKey, Row> {
    return this._model.rowsByKey;
  }

  /** The columns by key. */
  get columns(): ReadonlyMap<ColumnKey, Column> {
    return new Map(this._model.columns.map((column) => [column.key, column]));
  }

  /** The rows from the top. */
  get orderedRows(): readonly Row[] {
    return this._model.rows;
  }

  /** The columns from the left. */
  get orderedColumns(): readonly Column[] {
    return this._model.columns;
  }

  /** The value of a cell, by its row's and column's keys. */
  getCell(rowKey: RowKey, columnKey: ColumnKey): T {
    return this.getCellAt(this.getCellCoordinate(rowKey, columnKey));
  }

  /** The value of a cell, by its indexes. */
  getCellAt(coordinate: Coordinate): T {
    this._model.keyAt(coordinate);
    return this._model.rows[coordinate.row].cells[coordinate.column] as T;
  }

  /** Where a cell is now. */
  getCellCoordinate(rowKey: RowKey, columnKey: ColumnKey): Coordinate {
    return this._model.coordinateOf(rowKey, columnKey);
  }

  /** The keys of the cell that is now at a coordinate. */
  coordinateToCellKey(coordinate: Coordinate): CellKey {
    return this._model.keyAt(coordinate);
  }

  /** A row's cells. */
  getRow(rowKey: RowKey): T[] {
    return this.getRowAt(this.getRowIndex(rowKey));
  }

  /** The values of the row at an index. */
  getRowAt(rowIndex: number): T[] {
    const { cells } = this._model.rowAt(rowIndex);
    return this._model.columns.map((_column, at) => cells[at] as T);
  }

  /** Where the row with this key is now. Sorting and removing change that. */
  getRowIndex(rowKey: RowKey): number {
    return this._model.rowIndex(rowKey);
  }

  /** A column's cells, from the top. */
  getColumn(columnKey: ColumnKey): T[] {
    return this.getColumnAt(this.getColumnIndex(columnKey));
  }

  /** The values of the column at an index. */
  getColumnAt(columnIndex: number): T[] {
    this._model.columnAt(columnIndex);
    return this._model.rows.map(({ cells }) => cells[columnIndex] as T);
  }

  /** Where the column with this key is now. */
  getColumnIndex(columnKey: ColumnKey): number {
    return this._model.columnIndex(columnKey);
  }

  /** Whether there is a row at this index. */
  isValidRowIndex(rowIndex: number): boolean {
    return this._model.rows[rowIndex] !== undefined;
  }

  /** Whether there is a column at this index. */
  isValidColumnIndex(columnIndex: number): boolean {
    return this._model.columns[columnIndex] !== undefined;
  }

  /** Whether there is a cell at this place. */
  isValidCoordinate({ row, column }: Coordinate): boolean {
    return this.isValidRowIndex(row) && this.isValidColumnIndex(column);
  }
}
