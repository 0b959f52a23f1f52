import type { BindingSpec } from "../../app/binding.ts";
import type { RefreshOptions } from "../../app/dom-node.ts";
import type { Click, MouseMove } from "../../app/events.ts";
import type { Size } from "../../geometry/geometry.ts";
import { property } from "../../reactivity/property.ts";
import { checkOptions, isOptions } from "../../renderables/check-arguments.ts";
import type { ContentText } from "../../text/content.ts";
import type { Strip } from "../../text/strip.ts";
import { TableCursor } from "./table-cursor.ts";
import { TableData } from "./table-data.ts";
import { TABLE_BINDINGS, TABLE_COMPONENTS, TABLE_CSS } from "./table-defaults.ts";
import { TableGeometry } from "./table-geometry.ts";
import * as messages from "./table-messages.ts";
import { checkCount, splitRow } from "./table-model.ts";
import { type CursorPriority, checkCursorType, type DataTableOptions } from "./table-options.ts";
import { KeptOrder } from "./table-order.ts";
import { TablePainter } from "./table-painter.ts";
import type { ColumnKey, ColumnOptions, CursorType, RowKey, RowOptions, SortOptions } from "./table-types.ts";
import { Coordinate } from "./table-types.ts";

/** A column's label, alone or with its key. */
export type ColumnSpec = ContentText | readonly [label: ContentText, key: ColumnKey];

/**
 * Rows and columns with a cursor. Cells hold markup, numbers or renderables; fractions show two decimals. Only what
 * is in view is drawn, so the table may be very large.
 *
 * @example
 * const table = new DataTable({ cursorType: "row", zebraStripes: true });
 * table.addColumns("Planet", "Moons");
 * table.addRows([["Earth", 1], ["Mars", 2], ["Neptune", 16]]);
 * yield table;
 */
export class DataTable<T = unknown> extends TableData<T> {
  static readonly CellHighlighted: typeof messages.CellHighlighted = messages.CellHighlighted;
  static readonly CellSelected: typeof messages.CellSelected = messages.CellSelected;
  static readonly RowHighlighted: typeof messages.RowHighlighted = messages.RowHighlighted;
  static readonly RowSelected: typeof messages.RowSelected = messages.RowSelected;
  static readonly ColumnHighlighted: typeof messages.ColumnHighlighted = messages.ColumnHighlighted;
  static readonly ColumnSelected: typeof messages.ColumnSelected = messages.ColumnSelected;
  static readonly HeaderSelected: typeof messages.HeaderSelected = messages.HeaderSelected;
  static readonly RowLabelSelected: typeof messages.RowLabelSelected = messages.RowLabelSelected;
  static override defaultCss: string = TABLE_CSS;
  static override bindings: readonly BindingSpec[] = TABLE_BINDINGS;
  static override componentClasses: Readonly<Record<string, string>> = TABLE_COMPONENTS;
  /** Whether the columns' labels show. */
  declare showHeader: boolean;
  /** Whether the rows' labels show. */
  declare showRowLabels: boolean;
  /** How many rows stay at the top. */
  declare fixedRows: number;
  /** How many columns stay on the left. */
  declare fixedColumns: number;
  /** Whether every other row is shaded. */
  declare zebraStripes: boolean;
  /** The lines of the header. */
  declare headerHeight: number;
  /** Whether the cursor shows and moves. */
  declare showCursor: boolean;
  /** What the cursor covers. */
  declare cursorType: CursorType;
  /** The blank cells on each side of a cell's content. */
  declare cellPadding: number;
  /** Whose text colour wins under the cursor. */
  declare cursorForegroundPriority: CursorPriority;
  /** Whose background wins under the cursor. */
  declare cursorBackgroundPriority: CursorPriority;
  /** Where the cursor is. It stays within the table. */
  declare cursorCoordinate: Coordinate;
  /** Where the pointer last was. The header is row -1, and the row labels are column -1. */
  declare hoverCoordinate: Coordinate;
  readonly #geometry = new TableGeometry(this, this._model);
  readonly #painter = new TablePainter(this, this._model, this.#geometry);
  readonly #order = new KeptOrder(this, this._model, () => this.#resized(0));
  readonly #cursor: TableCursor<T>;
  #lineOfFrame: ((y: number) => Strip) | undefined;

  constructor(options: DataTableOptions = {}) {
    super(checkOptions(options, 'new DataTable({ cursorType: "row" }); add the data with addColumns() and addRows()'));
    this.markup = options.markup ?? true;
    const watch = (): void => this.#resized(this.rowCount);
    const count = (name: "fixedRows" | "fixedColumns" | "headerHeight" | "cellPadding", fallback: number): void => {
      const validate = (value: number): number => checkCount(name, value);
      property(this, name, validate(options[name] ?? fallback), { validate, watch });
    };
    count("fixedRows", 0);
    count("fixedColumns", 0);
    count("headerHeight", 1);
    count("cellPadding", 1);
    property(this, "showHeader", options.showHeader ?? true, { watch });
    property(this, "showRowLabels", options.showRowLabels ?? true, { watch });
    property(this, "zebraStripes", options.zebraStripes ?? false);
    property(this, "cursorForegroundPriority", options.cursorForegroundPriority ?? "css");
    property(this, "cursorBackgroundPriority", options.cursorBackgroundPriority ?? "renderable");
    const cursor = { watch: (): void => this.#cursorChanged() };
    property(this, "showCursor", options.showCursor ?? true, cursor);
    property(this, "cursorType", checkCursorType(options.cursorType ?? "cell"), {
      ...cursor,
      validate: checkCursorType,
    });
    this.#cursor = new TableCursor(this, this._model, this.#geometry);
  }

  /** The index of the cursor's row. */
  get cursorRow(): number {
    return this.cursorCoordinate.row;
  }

  /** The index of the cursor's column. */
  get cursorColumn(): number {
    return this.cursorCoordinate.column;
  }

  /** The index of the row that the pointer was last over. */
  get hoverRow(): number {
    return this.hoverCoordinate.row;
  }

  /** The index of the column that the pointer was last over. */
  get hoverColumn(): number {
    return this.hoverCoordinate.column;
  }

  /** The size of all its rows and columns together. */
  override get virtualSize(): Size {
    return this.#geometry.size;
  }

  /** Adds a column on the right, and returns its key. */
  addColumn(label: ContentText, options: ColumnOptions<T> = {}): ColumnKey {
    checkOptions(options, 'addColumn("Name", { key: "name" })');
    return this.#add(() => this._model.addColumn(label, options));
  }

  /** Adds columns, given one by one or as an array, and returns their keys. */
  addColumns(...args: ColumnSpec[] | [columns: readonly ColumnSpec[]]): ColumnKey[] {
    const specs = (args.length === 1 && Array.isArray(args[0]) ? args[0] : args) as readonly ColumnSpec[];
    return specs.map((spec) =>
      Array.isArray(spec) ? this.addColumn(spec[0], { key: spec[1] }) : this.addColumn(spec as ContentText),
    );
  }

  /** Adds a row at the bottom, and returns its key: `addRow("Ada", 36, { key: "ada" })`. The cells may be an array. */
  addRow(...args: T[] | [...cells: T[], options: RowOptions] | [cells: readonly T[], options?: RowOptions]): RowKey {
    const [cells, options] = splitRow<T>(args);
    if (args.length === 1 && cells[0] === args[0] && isOptions(cells[0]) && String(cells[0]) === String({}))
      throw new TypeError("addRow() takes the cells in the columns' order, as in addRow(...Object.values(record)).");
    this._model.checkCells(cells);
    return this.#add(() => this._model.addRow(cells, options));
  }

  /** Adds rows at the bottom, and returns their keys. If one is faulty, it throws and adds none. */
  addRows(rows: Iterable<readonly T[]>): RowKey[] {
    const all = [...rows];
    for (const cells of all) this._model.checkCells(cells);
    return this.#add(() => this._model.addRows(all));
  }

  /** Removes the row with this key; throws when there is none. */
  removeRow(rowKey: RowKey): void {
    this.#resized(this._model.removeRow(rowKey));
    this.#cursor.dataChanged(true);
  }

  /** Removes the column with this key and its cells; throws when there is none. */
  removeColumn(columnKey: ColumnKey): void {
    this._model.removeColumn(columnKey);
    this.#resized(0);
    this.#cursor.dataChanged(true);
  }

  /** Removes all rows, and with `columns` the columns too. */
  clear(options: boolean | { readonly columns?: boolean } = false): this {
    this._model.clear(typeof options === "boolean" ? options : (options.columns ?? false));
    this.#order.forget();
    this._layout.scrollX = this._layout.scrollY = 0;
    this.#resized(0);
    this.#cursor.dataChanged(true);
    this.#cursor.showHover(false);
    return this;
  }

  /** Orders the rows by some columns or, without any, by all: `sort("age", "name", { reverse: true })`. */
  sort<V = T>(...args: ColumnKey[] | [...columnKeys: ColumnKey[], options: SortOptions<V>]): this {
    const last = args.at(-1);
    const hasOptions = typeof last === "object";
    this.#order.sort((hasOptions ? args.slice(0, -1) : args) as ColumnKey[], hasOptions ? last : {});
    return this;
  }

  /** Changes a cell. Its column keeps its width, unless `updateWidth` is set. */
  updateCell(rowKey: RowKey, columnKey: ColumnKey, value: T, options?: { readonly updateWidth?: boolean }): void {
    this.updateCellAt(this.getCellCoordinate(rowKey, columnKey), value, options);
  }

  /** Like `updateCell`, given a coordinate. */
  updateCellAt(coordinate: Coordinate, value: T, options: { readonly updateWidth?: boolean } = {}): void {
    this._model.keyAt(coordinate);
    this._model.update(coordinate, value, options.updateWidth ?? false);
    if (this._model.rows[coordinate.row].height === "auto") this.#resized(coordinate.row);
    else if (options.updateWidth) this.#resized(this.rowCount);
    else this.refreshRow(coordinate.row);
  }

  /** The lines that a row takes. */
  getRowHeight(rowKey: RowKey): number {
    return this.#geometry.heightOf(this.getRowIndex(rowKey));
  }

  /** Moves the cursor to a row, a column or both, and unless `scroll` is false brings it into view. */
  moveCursor(to: {
    readonly row?: number;
    readonly column?: number;
    readonly animate?: boolean;
    readonly scroll?: boolean;
  }): void {
    if (typeof to !== "object") throw new TypeError("moveCursor() takes an object, as in moveCursor({ row: 2 }).");
    const { row = this.cursorRow, column = this.cursorColumn, animate, scroll = true } = to;
    this.#cursor.moveTo(new Coordinate(row, column), scroll && { animate });
  }

  /** Draws a row again, after a renderable in it has changed. */
  refreshRow(rowIndex: number): this {
    this.#painter.forget(rowIndex);
    this.#cursor.repaintRow(rowIndex);
    return this;
  }

  /** Like `refreshRow`, for a cell. */
  refreshCoordinate({ row }: Coordinate): this {
    return this.refreshRow(row);
  }

  /** Like `refreshRow`, for a column. */
  refreshColumn(columnIndex: number): this {
    return this.isValidColumnIndex(columnIndex) ? this.refresh() : this;
  }

  actionCursorUp(): void {
    if (this.#cursor.takesKey("row")) this.cursorCoordinate = new Coordinate(this.cursorRow - 1, this.cursorColumn);
    else this.actionScrollUp();
  }

  actionCursorDown(): void {
    if (this.#cursor.takesKey("row")) this.cursorCoordinate = new Coordinate(this.cursorRow + 1, this.cursorColumn);
    else this.actionScrollDown();
  }

  actionCursorLeft(): void {
    if (this.#cursor.takesKey("column")) this.moveCursor({ column: this.cursorColumn - 1 });
    else this.#cursor.scrollSideways(-1);
  }

  actionCursorRight(): void {
    if (this.#cursor.takesKey("column")) this.moveCursor({ column: this.cursorColumn + 1 });
    else this.#cursor.scrollSideways(1);
  }

  override actionPageUp(): void {
    if (this.#cursor.takesKey("row")) this.#cursor.turnPage(-1);
    else super.actionPageUp();
  }

  override actionPageDown(): void {
    if (this.#cursor.takesKey("row")) this.#cursor.turnPage(1);
    else super.actionPageDown();
  }

  actionScrollTop(): void {
    if (this.#cursor.takesKey("row")) this.cursorCoordinate = new Coordinate(0, this.cursorColumn);
    else super.actionScrollHome();
  }

  actionScrollBottom(): void {
    if (this.#cursor.takesKey("row")) this.cursorCoordinate = new Coordinate(this.rowCount - 1, this.cursorColumn);
    else super.actionScrollEnd();
  }

  override actionScrollHome(): void {
    if (this.#cursor.takesKey("column")) this.moveCursor({ column: 0 });
    else this.#cursor.jumpSideways(0);
  }

  override actionScrollEnd(): void {
    if (this.#cursor.takesKey("column")) this.moveCursor({ column: this._model.columns.length - 1 });
    else this.#cursor.jumpSideways(this.maxScrollX);
  }

  actionSelectCursor(): void {
    this.#cursor.showHover(false);
    this.#cursor.announce("Selected");
  }

  override refresh(options?: RefreshOptions): this {
    this.#painter.forget();
    return super.refresh(options);
  }

  override renderLine(y: number): Strip {
    return (this.#lineOfFrame ?? this.#painter.lines(this.#cursor.marks))(y);
  }

  /** @internal Reads styles and properties once a frame, not once a line. */
  override _paintLines(top: number, bottom: number): readonly Strip[] | undefined {
    this.#lineOfFrame = this.#painter.lines(this.#cursor.marks);
    const lines = super._paintLines(top, bottom);
    this.#lineOfFrame = undefined;
    return lines;
  }

  /** @internal */
  _measureLines(): Size {
    return this.#geometry.size;
  }

  /** @internal */
  _onClick(event: Click): void {
    this.#cursor.clicked(event);
  }

  /** @internal */
  _onMouseMove(event: MouseMove): void {
    this.#cursor.pointerMoved(event);
  }

  /** @internal */
  _onLeave(): void {
    this.#cursor.showHover(false);
  }

  #add<Result>(add: () => Result): Result {
    const hadCells = this.rowCount > 0 && this._model.columns.length > 0;
    const firstNewRow = this.rowCount;
    const result = add();
    this.#resized(firstNewRow);
    this.#cursor.dataChanged(hadCells);
    this.#order.rowsAdded();
    return result;
  }

  /** Notes that the columns, and the rows from `row` on, may have other sizes now. */
  #resized(row: number): void {
    this.#geometry.invalidate(row);
    this.refresh({ layout: true });
  }

  #cursorChanged(): void {
    this.#cursor.showHover(false);
    this.#cursor.announce("Highlighted");
    if (this.#cursor.type !== "none") this.#cursor.reveal();
  }
}

export declare namespace DataTable {
  type CellHighlighted<T = unknown> = messages.CellHighlighted<T>;
  type CellSelected<T = unknown> = messages.CellSelected<T>;
  type RowHighlighted<T = unknown> = messages.RowHighlighted<T>;
  type RowSelected<T = unknown> = messages.RowSelected<T>;
  type ColumnHighlighted<T = unknown> = messages.ColumnHighlighted<T>;
  type ColumnSelected<T = unknown> = messages.ColumnSelected<T>;
  type HeaderSelected<T = unknown> = messages.HeaderSelected<T>;
  type RowLabelSelected<T = unknown> = messages.RowLabelSelected<T>;
}
