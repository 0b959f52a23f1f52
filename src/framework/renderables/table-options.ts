import type { BoxName } from "./box.ts";
import type { PaddingSpec } from "./layout.ts";
import type { StyleSpec } from "./rich-style.ts";
import type { Justify, Overflow, RenderableLike } from "./text.ts";

export interface TableColumnOptions {
  /** Shown when the table has `showFooter`. */
  readonly footer?: RenderableLike;
  /** The style of its cells. */
  readonly style?: StyleSpec;
  readonly headerStyle?: StyleSpec;
  readonly footerStyle?: StyleSpec;
  /** Default `left`. */
  readonly justify?: Justify;
  /** Where a cell sits in a row that is higher than it. Default `top`. */
  readonly vertical?: "top" | "middle" | "bottom";
  /** Default `ellipsis`. */
  readonly overflow?: Overflow;
  /** A fixed width, without padding. */
  readonly width?: number;
  readonly minWidth?: number;
  readonly maxWidth?: number;
  /** Its share of the free width, in a table that expands. */
  readonly ratio?: number;
  /** Keeps its cells from wrapping, so that other columns give way first. */
  readonly noWrap?: boolean;
}

/** A column with its header. */
export interface TableColumn extends TableColumnOptions {
  readonly header?: RenderableLike;
}

export interface TableRowOptions {
  readonly style?: StyleSpec;
  /** Draws a line below the row. */
  readonly endSection?: boolean;
}

export interface TableOptions {
  /** Shown above it. */
  readonly title?: RenderableLike;
  /** Shown below it. */
  readonly caption?: RenderableLike;
  /** Default `heavy_head`; `null` for no lines at all. */
  readonly box?: BoxName | null;
  /** A fixed width, with the edges. */
  readonly width?: number;
  readonly minWidth?: number;
  /** Fills the width that it is given. Default false. */
  readonly expand?: boolean;
  /** Around each cell. Default `[0, 1]`. */
  readonly padding?: PaddingSpec;
  /** Lets neighbouring cells share their padding. Default false. */
  readonly collapsePadding?: boolean;
  /** False drops the padding at the table's outer edges. Default true. */
  readonly padEdge?: boolean;
  /** Default true. */
  readonly showHeader?: boolean;
  /** Default false. */
  readonly showFooter?: boolean;
  /** False drops the outer border. Default true. */
  readonly showEdge?: boolean;
  /** Draws a line between rows. Default false. */
  readonly showLines?: boolean;
  /** Blank lines between rows. Default 0. */
  readonly leading?: number;
  /** The style beneath the lines. */
  readonly style?: StyleSpec;
  /** Styles that rows take in turn, such as `["", "dim"]`. */
  readonly rowStyles?: readonly StyleSpec[];
  /** Default `bold`. */
  readonly headerStyle?: StyleSpec;
  /** Default `bold`. */
  readonly footerStyle?: StyleSpec;
  readonly borderStyle?: StyleSpec;
  /** Default `italic`. */
  readonly titleStyle?: StyleSpec;
  /** Default `italic dim`. */
  readonly captionStyle?: StyleSpec;
  /** Default `center`. */
  readonly titleJustify?: Justify;
  /** Default `center`. */
  readonly captionJustify?: Justify;
}
