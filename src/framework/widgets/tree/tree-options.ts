import type { WidgetOptions } from "../../app/widget.ts";
import { clamp } from "../../geometry/geometry.ts";

export interface TreeOptions<T = unknown> extends WidgetOptions {
  /** The root's data. */
  readonly data?: T;
  /** False starts with the root's children. Default true. */
  readonly showRoot?: boolean;
  /** Whether lines join the nodes. Default true. */
  readonly showGuides?: boolean;
  /** The indent of each level, from 2 to 10. Default 4. */
  readonly guideDepth?: number;
  /** Whether selecting a node also expands or collapses it. Default true. */
  readonly autoExpand?: boolean;
  /** Keeps the cursor in the middle while scrolling. Default false. */
  readonly centerScroll?: boolean;
  /** False shows labels as they are, without reading `[b]` and the like. Default true. */
  readonly markup?: boolean;
}

export const checkGuideDepth = (depth: number): number => clamp(Math.trunc(depth) || 0, 2, 10);
