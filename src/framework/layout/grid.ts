import { Size, Spacing } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { Scalar } from "../tcss/scalar.ts";
import { type Axis, MAXIMUM, MINIMUM, resolveBox, resolveOffset } from "./box.ts";
import { measure } from "./measure.ts";
import { floor, type LayoutNode, type Placement } from "./node.ts";

interface Cell {
  readonly node: LayoutNode;
  readonly column: number;
  readonly row: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
}

interface Track {
  readonly start: number;
  readonly end: number;
}

const ONE_ALL_ROUND = new Spacing(1, 1, 1, 1);

/** Fills the grid row by row, passing over places where a span would overlap. */
function assignCells(children: readonly LayoutNode[], columns: number): Cell[] {
  // Since cells fill in order, a column is free from some row on.
  const freeFromRow: number[] = [];
  let place = 0;
  return children.map((node) => {
    const columnSpan = node._styles.columnSpan || 1;
    const rowSpan = node._styles.rowSpan || 1;
    for (; ; place++) {
      const [column, row] = [place % columns, Math.floor(place / columns)];
      if (freeFromRow.slice(column, column + columnSpan).some((free) => free > row)) continue;
      for (let covered = column; covered < column + columnSpan; covered++) freeFromRow[covered] = row + rowSpan;
      place++;
      return { node, column, row, columnSpan, rowSpan };
    }
  });
}

function resolveTracks(scalars: readonly Scalar[], axis: Axis, gutter: number, size: Size, viewport: Size): Track[] {
  let [fractions, fixed] = [0, gutter * (scalars.length - 1)];
  for (const scalar of scalars) {
    if (scalar.unit === "fr") fractions += scalar.value;
    else fixed += scalar.resolve(axis, size, viewport);
  }
  const unit = fractions > 0 ? Math.max(0, size[axis] - fixed) / fractions : 0;
  let position = 0;
  return scalars.map((scalar) => {
    const start = position;
    position += scalar.resolve(axis, size, viewport, unit) + gutter;
    return { start: floor(start), end: floor(position - gutter) };
  });
}

/** Repeats the list to `count` tracks, and gives each `auto` one the extent of its largest single-track child. */
function sizeAutoTracks(
  list: readonly Scalar[],
  count: number,
  cells: readonly Cell[],
  trackOf: (cell: Cell) => number | undefined,
  extentOf: (cell: Cell) => number,
): Scalar[] {
  const extents: number[] = new Array<number>(count).fill(0);
  for (const cell of cells) {
    const track = trackOf(cell);
    if (track === undefined || track >= count || list[track % list.length].unit !== "auto") continue;
    extents[track] = Math.max(extents[track], extentOf(cell));
  }
  return extents.map((extent, at) =>
    list[at % list.length].unit === "auto" ? new Scalar(extent) : list[at % list.length],
  );
}

function columnCount(parent: LayoutNode, childCount: number, width: number): number {
  const { minColumnWidth, regular } = parent.gridOptions ?? {};
  const { gridSizeColumns, gridGutterHorizontal: gutter } = parent._styles;
  if (!minColumnWidth) return Math.max(1, gridSizeColumns);
  let count = Math.min(childCount, Math.max(1, Math.floor((width + gutter) / (minColumnWidth + gutter))));
  while (regular && childCount % count !== 0) count--;
  return count;
}

export function arrangeGrid(
  parent: LayoutNode,
  children: readonly LayoutNode[],
  outer: Size,
  viewport: Size,
  greedy: boolean,
): Placement[] {
  const styles = parent._styles;
  const { maxColumnWidth, stretchHeight } = parent.gridOptions ?? {};
  const width = maxColumnWidth
    ? Math.max(1, Math.min(children.length, Math.floor(outer.width / maxColumnWidth))) * maxColumnWidth
    : outer.width;
  const inset = styles.keyline ? ONE_ALL_ROUND : Spacing.zero;
  const size = new Size(width, outer.height).shrink(inset);
  const count = columnCount(parent, children.length, width);
  const cells = assignCells(children, count);
  const rowCount = styles.gridSizeRows || cells[cells.length - 1].row + 1;
  const shown = cells.filter(({ row }) => row < rowCount);

  const limited = ({ _styles: own }: LayoutNode, axis: Axis, content: number): number => {
    const limit = (scalar: Scalar | undefined, otherwise: number): number =>
      scalar ? floor(scalar.resolve(axis, size, viewport, content)) : otherwise;
    return Math.min(
      Math.max(content + own.gutter[axis], limit(own[MINIMUM[axis]], 0)),
      limit(own[MAXIMUM[axis]], Infinity),
    );
  };
  const columnScalars = sizeAutoTracks(
    styles.gridColumns ?? [Scalar.oneFraction],
    count,
    shown,
    (cell) => (cell.columnSpan === 1 ? cell.column : undefined),
    ({ node }) => limited(node, "width", measure(node, size, viewport)),
  );
  const columns = resolveTracks(columnScalars, "width", styles.gridGutterVertical, size, viewport);
  const rowScalars = sizeAutoTracks(
    styles.gridRows ?? [outer.height > 0 && styles.height?.unit !== "auto" ? Scalar.oneFraction : Scalar.auto],
    rowCount,
    shown,
    (cell) => (cell.rowSpan === 1 ? cell.row : undefined),
    ({ node, column, columnSpan }) => {
      // As in Textual, a child that spans columns is measured in each of them alone.
      const heights = columns
        .slice(column, column + columnSpan)
        .map(({ start, end }) => measure(node, size, viewport, Math.max(0, end - start - node._styles.gutter.width)));
      return limited(node, "height", Math.max(...heights));
    },
  );
  const rows = resolveTracks(rowScalars, "height", styles.gridGutterHorizontal, size, viewport);

  return shown.map(({ node, column, row, columnSpan, rowSpan }) => {
    const [x, y] = [columns[column].start, rows[row].start];
    const right = columns[Math.min(count, column + columnSpan) - 1].end;
    const cell = new Size(right - x, rows[Math.min(rowCount, row + rowSpan) - 1].end - y);
    const box = resolveBox(node, { container: cell, viewport, fraction: cell, greedy, capWidth: true });
    const { margin } = node._styles;
    const height = stretchHeight && children.length > 1 ? cell.height : box.height;
    const region = new Region(
      x + inset.left,
      y + inset.top,
      Math.min(cell.width, floor(box.width + margin.width)),
      Math.min(cell.height, floor(height + margin.height)),
    ).shrink(margin);
    return {
      node,
      region,
      offset: resolveOffset(node._styles, cell, viewport),
      margin: styles.keyline ? margin.max(inset) : margin,
    };
  });
}
