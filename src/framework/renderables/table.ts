import { isPlainObject } from "../reactivity/equal.ts";
import { isRenderable, type Renderable, type RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";
import { type Box, getBox, WITHOUT_HEAD } from "./box.ts";
import { distribute, shrinkToFit, sum } from "./column-widths.ts";
import { blankLines, Padding, type Sides, toSides } from "./layout.ts";
import { resolveStyle, type StyleSpec } from "./rich-style.ts";
import type { TableColumn, TableColumnOptions, TableOptions, TableRowOptions } from "./table-options.ts";
import { asRenderable, type Justify, type RenderableLike, withTextOptions } from "./text.ts";

interface Row extends TableRowOptions {
  readonly kind: "head" | "body" | "foot";
  readonly cells: readonly Renderable[];
  /** Its turn of `rowStyles`. */
  readonly stripe?: StyleSpec;
}

const isOptions = (value: unknown): boolean => isPlainObject(value) && !isRenderable(value);

/**
 * Rows and columns that size themselves to their content, and wrap when room is short.
 *
 * @example
 * yield new Static(new Table({ title: "Moons" }, "Planet", "Count").addRow("Earth", 1).addRow("Mars", 2));
 */
export class Table implements Renderable {
  readonly #options: TableOptions;
  readonly #box: Box | undefined;
  readonly #padding: Sides;
  readonly #columns: TableColumn[] = [];
  readonly #rows: Row[] = [];

  /** Takes optional options, then headers or whole columns. */
  constructor(...args: [options: TableOptions, ...columns: (string | TableColumn)[]] | string[]) {
    const [options, ...columns] = typeof args[0] === "object" ? args : [{}, ...args];
    this.#options = options as TableOptions;
    const { box = "heavy_head", showHeader = true, padding = [0, 1] } = this.#options;
    this.#box = box === null ? undefined : getBox((!showHeader && WITHOUT_HEAD[box]) || box);
    this.#padding = toSides(padding);
    for (const column of columns as (string | TableColumn)[])
      this.#columns.push(typeof column === "string" ? { header: column } : column);
  }

  /** A table without lines, header or padding, for laying things out side by side. */
  static grid(options: TableOptions = {}): Table {
    return new Table({ box: null, padding: 0, collapsePadding: true, padEdge: false, showHeader: false, ...options });
  }

  get columns(): readonly TableColumn[] {
    return this.#columns;
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  addColumn(header: RenderableLike = "", options: TableColumnOptions = {}): this {
    this.#columns.push({ ...options, header });
    return this;
  }

  /** Adds cells, then optional options. Missing cells are blank, and extra ones add columns. */
  addRow(...args: RenderableLike[] | [...cells: RenderableLike[], options: TableRowOptions]): this {
    const options = isOptions(args.at(-1)) ? (args.pop() as TableRowOptions) : {};
    this.#rows.push({ ...options, kind: "body", cells: (args as RenderableLike[]).map(asRenderable) });
    while (this.#columns.length < args.length) this.addColumn();
    return this;
  }

  /** Draws a line below the last row added. */
  addSection(): this {
    const last = this.#rows.pop();
    if (last) this.#rows.push({ ...last, endSection: true });
    return this;
  }

  measureWidth(context: RenderContext, available: number): number {
    if (this.#columns.length === 0) return 0;
    const widths = this.#widths(context, this.#pad(this.#allRows()), available, this.#options.width !== undefined);
    return sum(widths) + this.#lineWidth;
  }

  renderLines(context: RenderContext, available: number): Strip[] {
    if (this.#columns.length === 0) return [];
    const options = this.#options;
    const { showEdge = true, showLines = false, leading = 0 } = options;
    const rows = this.#pad(this.#allRows());
    const widths = this.#widths(context, rows, available, options.expand === true || options.width !== undefined);
    const border = resolveStyle(context, options.style, options.borderStyle);
    const lines: Strip[] = [];
    const rule = (part: keyof Box): void => {
      const fills = widths.map((width) => Strip.of((this.#box?.[part][1] ?? "").repeat(width), border));
      if (this.#box) lines.push(this.#joinCells(fills, part, border));
    };
    const note = (text: RenderableLike, style: StyleSpec, justify: Justify = "center"): void => {
      if (!text) return;
      const centred = withTextOptions(context, { justify, overflow: "fold", noWrap: false });
      for (const line of asRenderable(text).renderLines(centred, sum(widths) + this.#lineWidth))
        lines.push(line.applyStyle(resolveStyle(context, style)));
    };

    note(options.title, options.titleStyle ?? "italic", options.titleJustify);
    if (showEdge) rule("top");
    rows.forEach((row, at) => {
      if (row.kind === "foot") rule("overFoot");
      for (const line of this.#renderRow(context, row, widths, border)) lines.push(line);
      if (row.kind === "head") rule("underHead");
      else if (rows[at + 1]?.kind !== "body") return;
      else if (leading > 0) for (let gap = 0; gap < leading; gap++) rule("body");
      else if (showLines || row.endSection) rule("betweenRows");
    });
    if (showEdge) rule("bottom");
    note(options.caption, options.captionStyle ?? "italic dim", options.captionJustify);
    return lines;
  }

  /** The cells that edges and dividers take in each line. */
  get #lineWidth(): number {
    return this.#box ? this.#columns.length - 1 + (this.#options.showEdge === false ? 0 : 2) : 0;
  }

  #allRows(): Row[] {
    const { showHeader = true, showFooter = false, rowStyles = [] } = this.#options;
    const rows = this.#rows.map((row, at): Row => ({ ...row, stripe: rowStyles[at % rowStyles.length] }));
    if (showHeader) rows.unshift({ kind: "head", cells: this.#columns.map(({ header }) => asRenderable(header)) });
    if (showFooter) rows.push({ kind: "foot", cells: this.#columns.map(({ footer }) => asRenderable(footer)) });
    return rows;
  }

  #sidesOf(column: number, isFirstRow: boolean, isLastRow: boolean): Sides {
    const { collapsePadding = false, padEdge = true } = this.#options;
    let [top, right, bottom, left] = this.#padding;
    if (collapsePadding && column > 0) left = Math.max(0, left - right);
    if (collapsePadding && !isLastRow) bottom = Math.max(0, bottom - top);
    if (padEdge) return [top, right, bottom, left];
    const isLastColumn = column === this.#columns.length - 1;
    return [isFirstRow ? 0 : top, isLastColumn ? 0 : right, isLastRow ? 0 : bottom, column === 0 ? 0 : left];
  }

  #pad(rows: readonly Row[]): Row[] {
    return rows.map((row, y) => ({
      ...row,
      cells: this.#columns.map((_, x) => new Padding(row.cells[x], this.#sidesOf(x, y === 0, y === rows.length - 1))),
    }));
  }

  #paddingWidth(column: number): number {
    const [, right, , left] = this.#sidesOf(column, false, false);
    return left + right;
  }

  #measureColumn(context: RenderContext, rows: readonly Row[], at: number, room: number): number {
    if (room < 1) return 0;
    const { width, minWidth, maxWidth = Number.POSITIVE_INFINITY } = this.#columns[at];
    const padding = this.#paddingWidth(at);
    if (width !== undefined) return Math.min(room, width + padding);
    const widest = rows.reduce((most, row) => Math.max(most, row.cells[at].measureWidth(context, room)), 0);
    return Math.min(Math.max(widest, minWidth === undefined ? 0 : minWidth + padding), maxWidth + padding);
  }

  /** The columns' widths, with their padding. */
  #widths(context: RenderContext, rows: readonly Row[], available: number, expand: boolean): number[] {
    const columns = this.#columns;
    const room = Math.max(0, (this.#options.width ?? available) - this.#lineWidth);
    let widths = columns.map((_, at) => this.#measureColumn(context, rows, at, room) || 1);
    const flexible = expand ? [...columns.keys()].filter((at) => columns[at].ratio) : [];
    if (flexible.length > 0) {
      const shares = distribute(
        room - sum(widths.filter((_, at) => !flexible.includes(at))),
        flexible.map((at) => columns[at].ratio ?? 0),
        flexible.map((at) => (columns[at].width ?? 1) + this.#paddingWidth(at)),
      );
      widths = widths.map((width, at) => shares[flexible.indexOf(at)] ?? width);
    }
    if (sum(widths) > room) {
      const canWrap = columns.map(({ width, noWrap }) => width === undefined && !noWrap);
      widths = shrinkToFit(widths, canWrap, room).map((width, at) => this.#measureColumn(context, rows, at, width));
    }
    const wanted = expand ? room : Math.min(room, (this.#options.minWidth ?? 0) - this.#lineWidth);
    const extra = distribute(Math.max(0, wanted - sum(widths)), widths);
    return widths.map((width, at) => width + extra[at]);
  }

  #renderRow(context: RenderContext, row: Row, widths: readonly number[], border: Style): Strip[] {
    const { headerStyle = "bold", footerStyle = "bold" } = this.#options;
    const rowStyle = resolveStyle(context, row.stripe, row.style);
    const cells = this.#columns.map(({ justify = "left", overflow = "ellipsis", noWrap = false }, at) =>
      row.cells[at].renderLines(withTextOptions(context, { justify, overflow, noWrap }), widths[at]),
    );
    const height = Math.max(1, ...cells.map((lines) => lines.length));
    const filled = this.#columns.map((column, at) => {
      const styles = {
        head: [headerStyle, column.headerStyle],
        body: [column.style, rowStyle],
        foot: [footerStyle, column.footerStyle],
      };
      const style = resolveStyle(context, ...styles[row.kind]);
      const vertical = { head: "bottom", body: column.vertical, foot: "top" }[row.kind];
      const spare = height - cells[at].length;
      const above = vertical === "bottom" ? spare : vertical === "middle" ? spare >> 1 : 0;
      const lines = [...blankLines(above, widths[at]), ...cells[at], ...blankLines(spare - above, widths[at])];
      return lines.map((line) => line.applyStyle(style));
    });
    // A blank divider takes the row's background, so that stripes are unbroken.
    const divider = this.#box?.[row.kind][2] === " " ? new Style(undefined, rowStyle.background).plus(border) : border;
    return Array.from({ length: height }, (_, y) =>
      this.#joinCells(
        filled.map((lines) => lines[y]),
        row.kind,
        border,
        divider,
      ),
    );
  }

  #joinCells(cells: readonly Strip[], part: keyof Box, edgeStyle: Style, dividerStyle: Style = edgeStyle): Strip {
    if (!this.#box) return Strip.join(cells);
    const [left, , divider, right] = this.#box[part];
    const inner = cells.flatMap((cell, at) => (at > 0 ? [Strip.of(divider, dividerStyle), cell] : [cell]));
    if (this.#options.showEdge === false) return Strip.join(inner);
    return Strip.join([Strip.of(left, edgeStyle), ...inner, Strip.of(right, edgeStyle)]);
  }
}
