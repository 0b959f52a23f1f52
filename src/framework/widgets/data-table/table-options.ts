import type { WidgetOptions } from "../../app/widget.ts";
import { didYouMean } from "../../text/suggest.ts";
import { CURSOR_TYPES, type CursorType } from "./table-types.ts";

/** Whose colour wins under the cursor: that of the cursor's TCSS, or the cell's own. */
export type CursorPriority = "css" | "renderable";

export interface DataTableOptions extends WidgetOptions {
  /** Whether the columns' labels show. Default true. */
  readonly showHeader?: boolean;
  /** Whether the rows' labels show, if any row has one. Default true. */
  readonly showRowLabels?: boolean;
  /** How many rows stay at the top while the others scroll. Default 0. */
  readonly fixedRows?: number;
  /** How many columns stay on the left while the others scroll. Default 0. */
  readonly fixedColumns?: number;
  /** Shades every other row. Default false. */
  readonly zebraStripes?: boolean;
  /** The lines of the header. Default 1. */
  readonly headerHeight?: number;
  /** False hides the cursor, and lets the keys scroll. Default true. */
  readonly showCursor?: boolean;
  /** Whose text colour wins under the cursor. Default "css". */
  readonly cursorForegroundPriority?: CursorPriority;
  /** Whose background wins under the cursor. Default "renderable". */
  readonly cursorBackgroundPriority?: CursorPriority;
  /** What the cursor covers. Default "cell". */
  readonly cursorType?: CursorType;
  /** The blank cells on each side of a cell's content. Default 1. */
  readonly cellPadding?: number;
  /** False shows strings as they are, without reading `[b]` and the like. Default true. */
  readonly markup?: boolean;
}

export function checkCursorType(type: CursorType): CursorType {
  if (CURSOR_TYPES.includes(type)) return type;
  throw new Error(
    `"${type}" is no cursor type.${didYouMean(String(type), CURSOR_TYPES)} Choose from: ${CURSOR_TYPES.join(", ")}.`,
  );
}
