import { type Offset, Size, type Spacing } from "../geometry/geometry.ts";
import type { Region } from "../geometry/region.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";

/** Settings of a grid that TCSS has no property for. */
export interface GridOptions {
  /** Fits as many columns of at least this width as there is room for. */
  readonly minColumnWidth?: number | undefined;
  /** Keeps columns from growing wider than this. */
  readonly maxColumnWidth?: number | undefined;
  /** Makes each child as high as its row. */
  readonly stretchHeight?: boolean;
  /** Picks a number of columns that leaves no row half full. */
  readonly regular?: boolean;
}

/** What layout needs from a widget. */
export interface LayoutNode {
  readonly _layout: LayoutState;
  readonly _layoutParent: LayoutNode | undefined;
  /** Its styles as last settled. */
  readonly _styles: ComputedStyles;
  readonly _displayedChildren: readonly LayoutNode[];
  /** Whether its content is its children. */
  readonly isContainer: boolean;
  readonly gridOptions?: GridOptions | undefined;
  getContentWidth(container: Size, viewport: Size): number;
  getContentHeight(container: Size, viewport: Size, width: number): number;
  /** Gives the size of a scroll view's own lines for a window, when that is worked out on demand. */
  _measureLines?(window: Size): Size;
  /** Called after it was given a size, or its scrollable area changed. */
  _laidOut(resized: boolean): void;
}

/** Where a child stands in its parent's content, before scrolling. */
export interface Placement {
  readonly node: LayoutNode;
  region: Region;
  readonly offset: Offset;
  readonly margin: Spacing;
  /** Docked and split widgets do not scroll, and are drawn over their siblings. */
  readonly pinned?: "dock" | "split";
}

/** The children of one widget, laid out in one size. */
export interface Arrangement {
  readonly size: Size;
  readonly greedy: boolean;
  readonly placements: readonly Placement[];
  /** The room that docked and split children take from the scrolling window. */
  readonly dockSpacing: Spacing;
  /** The area that the children need. */
  readonly extent: Region;
}

/** A question about a widget's content size, and its answer. `width` is undefined where the width was asked. */
export interface Measurement {
  readonly container: Size;
  readonly width: number | undefined;
  readonly result: number;
}

/** A widget's layout results and caches. */
export class LayoutState {
  /** Undefined until it is laid out, and while it is not displayed. */
  placement: Placement | undefined;
  /** Inside border and padding, scrollbars included. */
  containerSize: Size = Size.zero;
  /** The part of the content that is in view: `containerSize` less the scrollbars. */
  windowSize: Size = Size.zero;
  virtualSize: Size = Size.zero;
  /** Set by widgets that scroll lines of their own instead of children. */
  ownVirtualSize: Size | undefined;
  showHorizontalScrollbar: boolean = false;
  showVerticalScrollbar: boolean = false;
  scrollX: number = 0;
  scrollY: number = 0;
  /** Places the widget at this position of the screen, whatever its parent's layout says. */
  absoluteOffset: Offset | undefined;
  /** Drawn in place of the content, as a loading indicator is. */
  cover: LayoutNode | undefined;
  arrangement: Arrangement | undefined;
  arrangements: Arrangement[] | undefined;
  measurements: Measurement[] | undefined;
  /** Whether answers were dropped from `measurements`, which then no longer proves that nothing changed. */
  measurementsOverflowed: boolean = false;
  stale: boolean = true;
  /** The children that are stale or hold something stale. */
  staleChildren: Set<LayoutNode> | undefined;
  /** The size of its region when it was last laid out. */
  outerSize: Size | undefined;

  get maxScrollX(): number {
    return Math.max(0, this.virtualSize.width - this.windowSize.width);
  }

  get maxScrollY(): number {
    return Math.max(0, this.virtualSize.height - this.windowSize.height);
  }
}

/** Rounds down, forgiving the error that sums of thirds and the like carry. */
export const floor = (value: number): number => Math.floor(value + 1e-7);
