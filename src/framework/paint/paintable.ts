import type { Region } from "../geometry/region.ts";
import type { LayoutNode } from "../layout/node.ts";
import type { Strip } from "../text/strip.ts";
import type { StyleMeta } from "../text/style.ts";
import type { Ink } from "./ink.ts";

export type ScrollAxis = "x" | "y";

/** What the pointer is doing to a widget's scrollbar. */
export interface ScrollbarState {
  readonly axis: ScrollAxis;
  readonly mode: "hover" | "active";
}

/** What painting needs from a widget. */
export interface Paintable extends LayoutNode {
  /** Its entry in the current scene, while it is in view. */
  _entry: SceneEntry | undefined;
  /** For a scroll view, the line last painted in each row of its window. */
  _paintedLines: Strip[] | undefined;
  readonly _scrollbarState: ScrollbarState | undefined;
  /** The click action under the pointer. */
  readonly _hoveredLink: StyleMeta | undefined;
  /** Whether text with a click action takes the `link-*` styles. */
  readonly autoLinks: boolean;
  _borderLabel(which: "title" | "subtitle"): Strip | undefined;
  /** The lines from `top` up to `bottom` of its own content. Undefined when it has none. */
  _paintLines(top: number, bottom: number): readonly Strip[] | undefined;
}

/** A widget in view. */
export interface SceneEntry {
  readonly node: Paintable;
  readonly region: Region;
  /** The part of `region` that its ancestors let show. */
  readonly visible: Region;
  readonly ink: Ink;
  /** A translucent screen: it tints what lies below instead of covering it. */
  readonly isVeil: boolean;
  /** How far it is scrolled down, if its own look depends on that. */
  readonly scrollY: number;
  /** The rest of what its look depends on. It is repainted when any of these is another object or number. */
  readonly inputs: readonly unknown[];
}
