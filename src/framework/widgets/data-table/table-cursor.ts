import { SkipAction } from "../../app/actions.ts";
import type { Click, MouseEvent } from "../../app/events.ts";
import type { ScrollOptions } from "../../app/scrolling-node.ts";
import { Region } from "../../geometry/region.ts";
import { keep } from "../../reactivity/cell.ts";
import { property } from "../../reactivity/property.ts";
import { clampIndex, type Direction, pointerInWindow } from "../collection/navigation.ts";
import type { DataTable } from "./data-table.ts";
import { HEADING, type TableGeometry } from "./table-geometry.ts";
import * as messages from "./table-messages.ts";
import type { TableModel } from "./table-model.ts";
import type { Marks } from "./table-painter.ts";
import { Coordinate, type CursorType } from "./table-types.ts";

const ORIGIN = new Coordinate(0, 0);
const MESSAGES = {
  Highlighted: [messages.CellHighlighted, messages.RowHighlighted, messages.ColumnHighlighted],
  Selected: [messages.CellSelected, messages.RowSelected, messages.ColumnSelected],
} as const;

const isSame = (a: Coordinate, b: Coordinate): boolean => a.row === b.row && a.column === b.column;

/** The cursor of a table and the mark under the pointer: how they move, scroll, repaint and announce themselves. */
export class TableCursor<T> {
  #showsHover: boolean = false;
  #scrolls: ScrollOptions | false = {};
  /** Where live reload wants the cursor, until the rows have arrived. */
  #awaited: Coordinate | undefined;
  #jump: { readonly from: number; readonly to: number } | undefined;

  constructor(
    private readonly table: DataTable<T>,
    private readonly model: TableModel<T>,
    private readonly geometry: TableGeometry<T>,
  ) {
    const quiet = { transient: true, repaint: false };
    property(table, "cursorCoordinate", ORIGIN, {
      ...quiet,
      validate: (wanted) => this.#nearest(wanted),
      watch: (old, next) => this.#moved(old, next),
    });
    property(table, "hoverCoordinate", ORIGIN, { ...quiet, watch: (old, next) => this.#repaint(old, next) });
    keep(
      table,
      "cursor",
      () => ({ ...(this.#awaited ?? table.cursorCoordinate) }),
      (kept) => {
        table.cursorCoordinate = kept;
        this.#awaited = table.isValidCoordinate(kept) ? undefined : kept;
      },
    );
  }

  /** The type of the cursor as it shows. */
  get type(): CursorType {
    return this.table.showCursor ? this.table.cursorType : "none";
  }

  get marks(): Marks {
    const { cursorCoordinate: cursor, hoverCoordinate } = this.table;
    return { type: this.type, cursor, hover: this.#showsHover ? hoverCoordinate : undefined };
  }

  /** Hides the pointer's mark, as any key does, and says whether the cursor can move along an axis. */
  takesKey(axis: "row" | "column"): boolean {
    this.showHover(false);
    return this.type === "cell" || this.type === axis;
  }

  showHover(shows: boolean): void {
    if (shows === this.#showsHover) return;
    this.#showsHover = shows;
    this.#repaint(this.table.hoverCoordinate);
  }

  moveTo(to: Coordinate, scroll: ScrollOptions | false): void {
    const old = this.table.cursorCoordinate;
    this.#scrolls = scroll;
    try {
      this.table.cursorCoordinate = to;
    } finally {
      this.#scrolls = {};
    }
    if (scroll && old === this.table.cursorCoordinate) this.reveal(scroll);
  }

  /** Scrolls by a window, and moves the cursor as far. */
  turnPage(direction: Direction): void {
    const { table, geometry } = this;
    const page = table._laidOutState.windowSize.height - geometry.headerHeight;
    let row = table.cursorRow;
    for (let lines = 0; this.model.rows[row + direction]; row += direction) {
      lines += geometry.heightOf(row);
      if (lines > page && row !== table.cursorRow) break;
    }
    table.scrollRelative(0, direction * page, { force: true });
    table.cursorCoordinate = new Coordinate(row, table.cursorColumn);
  }

  /** Shows the left or right edge, for Home and End when the cursor cannot move sideways. */
  jumpSideways(to: number): void {
    this.#jump = { from: this.#steppedTo, to };
    this.table.scrollX = to;
  }

  /** Scrolls by one column. As in Textual, it goes on from where the arrows left off, not from where Home or End led. */
  scrollSideways(direction: Direction): void {
    if (!this.table.allowHorizontalScroll) throw new SkipAction();
    this.table.scrollX = this.#steppedTo + direction;
    this.#jump = undefined;
  }

  /** Keeps the cursor on a cell after rows or columns came or went. */
  dataChanged(hadCells: boolean): void {
    const { table } = this;
    const old = table.cursorCoordinate;
    const awaited = this.#awaited && table.isValidCoordinate(this.#awaited) ? this.#awaited : undefined;
    if (awaited || !table.isValidCoordinate(old)) table.cursorCoordinate = awaited ?? old;
    if (!hadCells && old === table.cursorCoordinate) this.announce("Highlighted");
  }

  announce(what: "Highlighted" | "Selected"): void {
    const { table, type } = this;
    const at = table.cursorCoordinate;
    if (type === "none" || !table.isValidCoordinate(at)) return;
    const key = this.model.keyAt(at);
    const [Cell, Row, Column] = MESSAGES[what];
    if (type === "cell") table.postMessage(new Cell(table, table.getCellAt(at), at, key));
    else if (type === "row") table.postMessage(new Row(table, at.row, key.rowKey));
    else table.postMessage(new Column(table, at.column, key.columnKey));
  }

  /** Scrolls the cursor into the part of the window that is not fixed. */
  reveal(options: ScrollOptions = {}): void {
    const { table, geometry } = this;
    table._whenLaidOut(() => {
      if (!table._layout.placement || !table.isValidCoordinate(table.cursorCoordinate)) return;
      const spacing = geometry.fixed;
      let { x, y, width, height } = geometry.regionOf(table.cursorCoordinate);
      if (table.cursorType === "row") [x, width] = [table.scrollX + spacing.left, 1];
      if (table.cursorType === "column") [y, height] = [table.scrollY + spacing.top, 1];
      table.scrollToRegion(new Region(x, y, width, height), { ...options, spacing, force: true });
    });
  }

  pointerMoved(event: MouseEvent): void {
    const cell = this.#cellUnder(event);
    this.showHover(cell !== undefined);
    if (cell && this.type !== "none" && !isSame(cell, this.table.hoverCoordinate)) this.table.hoverCoordinate = cell;
  }

  clicked(event: Click): void {
    const { table, model } = this;
    const cell = this.#cellUnder(event);
    this.showHover(true);
    if (!cell) return;
    const [row, column] = [model.rows[cell.row], model.columns[cell.column]];
    if (cell.row === HEADING) {
      if (column) table.postMessage(new messages.HeaderSelected(table, column.key, cell.column, column.label));
    } else if (cell.column === HEADING) {
      table.postMessage(new messages.RowLabelSelected(table, row.key, cell.row, row.label));
    } else if (this.type !== "none") {
      event.stop();
      const wasUnderCursor = isSame(cell, table.cursorCoordinate);
      this.moveTo(cell, {});
      if (wasUnderCursor) this.announce("Selected");
    }
  }

  /** Repaints the lines of a row, which may be fixed. */
  repaintRow(row: number): void {
    const { table, geometry } = this;
    if (!table._entry || row >= this.model.rows.length) return;
    table.refreshLines(geometry.topOf(row) + (row < table.fixedRows ? table.scrollY : 0), geometry.heightOf(row));
  }

  get #steppedTo(): number {
    return this.#jump?.to === this.table.scrollX ? this.#jump.from : this.table.scrollX;
  }

  /** Only a row cursor reaches beyond the last column. */
  #cellUnder(event: MouseEvent): Coordinate | undefined {
    const spot = pointerInWindow(this.table, event);
    const cell = spot && this.geometry.cellAt(spot);
    if (!cell || cell.column < this.model.columns.length) return cell;
    return this.table.cursorType === "row" ? new Coordinate(cell.row, 0) : undefined;
  }

  #nearest(wanted: Coordinate): Coordinate {
    if (typeof wanted?.row !== "number" || typeof wanted.column !== "number")
      throw new TypeError("A coordinate needs a row and a column, as in { row: 2, column: 0 }.");
    const { rows, columns } = this.model;
    const next = new Coordinate(
      clampIndex(wanted.row, rows.length) ?? 0,
      clampIndex(wanted.column, columns.length) ?? 0,
    );
    return isSame(next, this.table.cursorCoordinate) ? this.table.cursorCoordinate : next;
  }

  #moved(old: Coordinate, next: Coordinate): void {
    this.#awaited = undefined;
    this.#repaint(old, next);
    this.announce("Highlighted");
    if (this.#scrolls) this.reveal(this.#scrolls);
  }

  #repaint(...places: Coordinate[]): void {
    const { table } = this;
    if (this.type === "column") table.refreshLines(table.scrollY, table._layout.windowSize.height);
    else if (this.type !== "none") for (const { row } of places) this.repaintRow(row);
  }
}
