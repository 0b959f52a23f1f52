import { type Offset, Size, Spacing } from "../../geometry/geometry.ts";
import { Region } from "../../geometry/region.ts";
import { heightOf } from "../../text/renderable.ts";
import { LineIndex } from "../collection/line-index.ts";
import type { DataTable } from "./data-table.ts";
import { cellRenderable } from "./table-cells.ts";
import type { TableModel } from "./table-model.ts";
import type { StoredRow } from "./table-row.ts";
import { Coordinate } from "./table-types.ts";

/** The index of the header row, and of the column of row labels. */
export const HEADING = -1;

/** Where the rows and columns of a table lie. It is worked out on demand, and only for what has changed. */
export class TableGeometry<T> {
  readonly #lines = new LineIndex();
  #edges: number[] | undefined;
  #widthsMeasured: string = "";

  constructor(
    private readonly table: DataTable<T>,
    private readonly model: TableModel<T>,
  ) {}

  /** Forgets the widths of the columns, and the heights of the rows from `row` on. */
  invalidate(row: number): void {
    this.#edges = undefined;
    this.#lines.truncate(row);
  }

  /** The left edge of each column, and after them the right edge of the last. Row labels lie before the first. */
  get edges(): readonly number[] {
    if (this.#edges) return this.#edges;
    const { columns, labelWidth } = this.model;
    const padding = this.table.cellPadding * 2;
    const edges = [this.table.showRowLabels && labelWidth >= 0 ? labelWidth + padding : 0];
    for (const [at, column] of columns.entries()) edges.push(edges[at] + column.width + padding);
    if (this.model.hasAutoHeights && String(edges) !== this.#widthsMeasured) this.#lines.truncate(0);
    this.#widthsMeasured = String(edges);
    this.#edges = edges;
    return edges;
  }

  get headerHeight(): number {
    return this.table.showHeader ? this.table.headerHeight : 0;
  }

  get size(): Size {
    return new Size(this.edges.at(-1) as number, this.headerHeight + this.rowLines.height);
  }

  /** The room that the header, the row labels and the fixed rows and columns take. */
  get fixed(): Spacing {
    const { fixedRows, fixedColumns } = this.table;
    const top = this.topOf(Math.min(fixedRows, this.model.rows.length));
    return new Spacing(top, 0, 0, this.edges[Math.min(fixedColumns, this.model.columns.length)]);
  }

  topOf(row: number): number {
    return row === HEADING ? 0 : this.headerHeight + this.rowLines.startOf(row);
  }

  heightOf(row: number): number {
    return row === HEADING ? this.headerHeight : this.rowLines.heightOf(row);
  }

  /** The row that covers a line. */
  rowAt(line: number): number | undefined {
    return line < this.headerHeight ? HEADING : this.rowLines.itemAt(line - this.headerHeight);
  }

  regionOf({ row, column }: Coordinate): Region {
    const { edges } = this;
    return new Region(edges[column], this.topOf(row), edges[column + 1] - edges[column], this.heightOf(row));
  }

  /** The cell at a place in the window. Right of the last column, its column is the number of columns. */
  cellAt({ x, y }: Offset): Coordinate | undefined {
    const { top, left } = this.fixed;
    const row = this.rowAt(y < top ? y : y + this.table.scrollY);
    const across = x < left ? x : x + this.table.scrollX;
    const column = this.edges.findLastIndex((edge) => edge <= across);
    return row === undefined ? undefined : new Coordinate(row, column);
  }

  /** The lines of the rows, counted from below the header. */
  get rowLines(): LineIndex {
    // Reading the edges first drops heights that were measured at other widths.
    this.edges;
    const { rows } = this.model;
    if (this.#lines.count === rows.length) return this.#lines;
    return this.#lines.extend(rows.length, (index) => this.#measure(rows[index]));
  }

  #measure(row: StoredRow<T>): number {
    if (row.height !== "auto") return row.height;
    const { cells, label } = row;
    const context = this.model.context();
    const heights = cells.map((cell, at) =>
      heightOf(cellRenderable(cell, this.table.markup, false), context, Math.max(1, this.model.columns[at].width)),
    );
    return Math.max(1, label?.lines.length ?? 0, ...heights.filter(Boolean));
  }
}
