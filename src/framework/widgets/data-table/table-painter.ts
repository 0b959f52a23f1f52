import { Segment, Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";
import { partStyle } from "../collection/part-style.ts";
import { RenderCache } from "../collection/render-cache.ts";
import type { DataTable } from "./data-table.ts";
import { cellRenderable, simpleText } from "./table-cells.ts";
import { HEADING, type TableGeometry } from "./table-geometry.ts";
import type { TableModel } from "./table-model.ts";
import type { Coordinate, CursorType } from "./table-types.ts";

/** Which cells of a row a cursor covers: one column, or one of these. */
const NO_CELLS = -3;
const ALL_CELLS = -2;
const COLUMN_RANGE = 2 ** 24;
/** How far the rest of a row, right of the last column, fades into the table's background. */
const FADE = 0.25;

/** What the painter shows besides the data. */
export interface Marks {
  readonly type: CursorType;
  readonly cursor: Coordinate;
  readonly hover: Coordinate | undefined;
}

/** The styles beneath and over a cell's own. */
interface CellLook {
  readonly under: Style;
  readonly over: Style;
}

function coveredCells(type: CursorType, mark: Coordinate | undefined, row: number): number {
  if (!mark || type === "none") return NO_CELLS;
  if (type === "column") return mark.column;
  return mark.row !== row ? NO_CELLS : type === "row" ? ALL_CELLS : mark.column;
}

const covers = (cells: number, column: number): boolean => cells === ALL_CELLS || cells === column;

/** Draws the rows of a table as far as they are in view, and remembers them. */
export class TablePainter<T> {
  readonly #rows = new RenderCache<number, readonly Strip[]>();
  readonly #parts = new Map<string, Style>();
  #scrollX: number = 0;
  #isStale: boolean = true;

  constructor(
    private readonly table: DataTable<T>,
    private readonly model: TableModel<T>,
    private readonly geometry: TableGeometry<T>,
  ) {}

  /** Forgets one row or, without one, everything. */
  forget(row?: number): void {
    if (row === undefined) this.#isStale = true;
    else this.#rows.delete(row);
  }

  /** Returns what gives the lines of the window, for as long as nothing changes. */
  lines({ type, cursor, hover }: Marks): (y: number) => Strip {
    const { table, geometry } = this;
    const { scrollX, scrollY } = table;
    if (this.#rows.check(table.styleVersion, table._layout.windowSize.width)) this.#parts.clear();
    if (this.#isStale || this.#scrollX !== scrollX) this.#rows.clear();
    this.#isStale = false;
    this.#scrollX = scrollX;
    const { headerHeight, rowLines, fixed } = geometry;
    return (y) => {
      const line = (y < fixed.top ? y : y + scrollY) - headerHeight;
      const row = line < 0 ? HEADING : rowLines.itemAt(line);
      if (row === undefined) return Strip.empty;
      const underCursor = coveredCells(type, cursor, row);
      const underPointer = coveredCells(type, hover, row);
      const state = underCursor * COLUMN_RANGE + underPointer;
      const strips =
        this.#rows.get(row, state) ?? this.#rows.set(row, state, this.#drawRow(row, underCursor, underPointer));
      return strips[line < 0 ? y : line - rowLines.startOf(row)] ?? Strip.empty;
    };
  }

  #drawRow(row: number, underCursor: number, underPointer: number): Strip[] {
    const { table, model, geometry } = this;
    const { edges } = geometry;
    const { fixedColumns, fixedRows, scrollX } = table;
    const width = table._layout.windowSize.width;
    const lines: Segment[][] = Array.from({ length: geometry.heightOf(row) }, () => []);
    const ground = this.#groundOf(row);
    const plain: CellLook = { under: ground, over: Style.none };
    let drawnTo = 0;
    for (let column = edges[0] > 0 ? HEADING : 0; column < model.columns.length && drawnTo < width; column++) {
      const isPinned = column < fixedColumns;
      const start = column === HEADING ? 0 : edges[column];
      const size = edges[column + 1] - start;
      const hidden = isPinned ? 0 : Math.max(0, drawnTo + scrollX - start);
      if (hidden >= size) continue;
      const isHeading = row === HEADING || column === HEADING;
      const base = isHeading ? this.#part("header") : isPinned ? this.#part("fixed") : ground;
      const [hasCursor, hasPointer] = [covers(underCursor, column), covers(underPointer, column)];
      const kind = isHeading ? "heading" : isPinned || row < fixedRows ? "fixed" : "plain";
      const look = base === ground && !hasCursor && !hasPointer ? plain : this.#look(base, kind, hasCursor, hasPointer);
      this.#drawCell(lines, this.#valueAt(row, column), size, hidden, look);
      drawnTo += size - hidden;
    }
    const rest = this.#restStyle(row, ground, underCursor === ALL_CELLS, underPointer === ALL_CELLS);
    if (drawnTo >= width || rest === this.#part("")) return lines.map((segments) => new Strip(segments, drawnTo));
    for (const line of lines) append(line, " ".repeat(width - drawnTo), rest);
    return lines.map((segments) => new Strip(segments, width));
  }

  #valueAt(row: number, column: number): unknown {
    if (row === HEADING) return this.model.columns[column]?.label;
    return column === HEADING ? this.model.rows[row].label : this.model.rows[row].cells[column];
  }

  /** Adds a cell of `size` columns to each line, without its first `hidden` columns. */
  #drawCell(lines: Segment[][], value: unknown, size: number, hidden: number, { under, over }: CellLook): void {
    const padding = this.table.cellPadding;
    const room = size - padding * 2;
    const isOneLine = lines.length === 1;
    const text = isOneLine ? simpleText(value) : undefined;
    if (text !== undefined) {
      append(lines[0], (" ".repeat(padding) + text.slice(0, room)).padEnd(size).slice(hidden), under);
      return;
    }
    const context = this.model.context();
    const renderable = cellRenderable(value, this.table.markup, isOneLine);
    const strips =
      room > 0
        ? renderable.renderLines(isOneLine ? { ...context, textWrap: "nowrap", textOverflow: "clip" } : context, room)
        : [];
    for (const [y, line] of lines.entries()) {
      const cell = (strips[y] ?? Strip.empty).adjustCellLength(room).pad(padding, padding).crop(hidden);
      for (const { text, style } of cell.segments) append(line, text, under.plus(style).plus(over));
    }
  }

  #groundOf(row: number): Style {
    if (row === HEADING) return this.#part("header");
    if (row < this.table.fixedRows) return this.#part("fixed");
    return this.#part(this.table.zebraStripes ? (row % 2 ? "odd-row" : "even-row") : "");
  }

  #look(base: Style, kind: "heading" | "fixed" | "plain", hasCursor: boolean, hasPointer: boolean): CellLook {
    let mark = Style.none;
    if (hasPointer) mark = this.#part("hover").plus(kind === "heading" ? this.#part("header-hover") : Style.none);
    if (hasCursor) mark = mark.plus(this.#part("cursor"));
    if (hasCursor && kind !== "plain")
      mark = mark.plus(this.#part(kind === "heading" ? "header-cursor" : "fixed-cursor"));
    const { cursorForegroundPriority, cursorBackgroundPriority } = this.table;
    const over = new Style(
      cursorForegroundPriority === "css" ? mark.color : undefined,
      cursorBackgroundPriority === "css" ? mark.background : undefined,
    );
    return { under: base.plus(mark), over };
  }

  #restStyle(row: number, ground: Style, hasCursor: boolean, hasPointer: boolean): Style {
    if (this.table.cursorType === "row") {
      const kind = row === HEADING ? "heading" : "plain";
      return hasCursor || hasPointer ? this.#look(ground, kind, hasCursor, hasPointer).under : ground;
    }
    const { background } = this.#part("");
    return ground === this.#part("")
      ? ground
      : new Style(ground.color, background && ground.background?.blend(background, FADE));
  }

  /** The style of a `datatable--` component or, for `""`, of the table. */
  #part(name: string): Style {
    let style = this.#parts.get(name);
    if (!style) {
      style = name ? partStyle(this.table, `datatable--${name}`) : partStyle(this.table);
      this.#parts.set(name, style);
    }
    return style;
  }
}

/** Adds text to a line. Neighbours in one style become one segment, which is faster to paint. */
function append(line: Segment[], text: string, style: Style): void {
  const last = line[line.length - 1];
  if (last?.style === style) line[line.length - 1] = new Segment(last.text + text, style);
  else line.push(new Segment(text, style));
}
