import { Message } from "../../app/message.ts";
import type { Content } from "../../text/content.ts";
import type { DataTable } from "./data-table.ts";
import type { CellKey, ColumnKey, Coordinate, RowKey } from "./table-types.ts";

/** The base of the messages about a cell. */
export abstract class CellMessage<T = unknown> extends Message {
  constructor(
    readonly dataTable: DataTable<T>,
    /** What the cell holds. */
    readonly value: T,
    readonly coordinate: Coordinate,
    readonly cellKey: CellKey,
  ) {
    super();
  }
}

/** The base of the messages about a row. */
export abstract class RowMessage<T = unknown> extends Message {
  constructor(
    readonly dataTable: DataTable<T>,
    /** The row's index. */
    readonly cursorRow: number,
    readonly rowKey: RowKey,
  ) {
    super();
  }
}

/** The base of the messages about a column. */
export abstract class ColumnMessage<T = unknown> extends Message {
  constructor(
    readonly dataTable: DataTable<T>,
    /** The column's index. */
    readonly cursorColumn: number,
    readonly columnKey: ColumnKey,
  ) {
    super();
  }
}

/** The cell cursor has moved to a cell. */
export class CellHighlighted<T = unknown> extends CellMessage<T> {}
/** The cell under the cursor was clicked, or Enter was pressed on it. */
export class CellSelected<T = unknown> extends CellMessage<T> {}
/** The row cursor has moved to a row. */
export class RowHighlighted<T = unknown> extends RowMessage<T> {}
/** The row under the cursor was clicked, or Enter was pressed on it. */
export class RowSelected<T = unknown> extends RowMessage<T> {}
/** The column cursor has moved to a column. */
export class ColumnHighlighted<T = unknown> extends ColumnMessage<T> {}
/** The column under the cursor was clicked, or Enter was pressed on it. */
export class ColumnSelected<T = unknown> extends ColumnMessage<T> {}

/** A column's header was clicked. */
export class HeaderSelected<T = unknown> extends Message {
  constructor(
    readonly dataTable: DataTable<T>,
    readonly columnKey: ColumnKey,
    readonly columnIndex: number,
    readonly label: Content,
  ) {
    super();
  }
}

/** A row's label was clicked. */
export class RowLabelSelected<T = unknown> extends Message {
  constructor(
    readonly dataTable: DataTable<T>,
    readonly rowKey: RowKey,
    readonly rowIndex: number,
    readonly label: Content | undefined,
  ) {
    super();
  }
}
