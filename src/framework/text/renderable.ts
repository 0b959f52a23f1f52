import type { Clock } from "../host/clock.ts";
import type { Strip } from "./strip.ts";
import type { Variables } from "./style-parser.ts";

export type TextAlign = "left" | "center" | "right" | "justify" | "start" | "end";
export type TextOverflow = "fold" | "clip" | "ellipsis";

/** What a renderable needs to know about the place where it is drawn. */
export interface RenderContext {
  readonly textAlign: TextAlign;
  readonly textWrap: "wrap" | "nowrap";
  readonly textOverflow: TextOverflow;
  /** Blank cells kept on both sides of each line. */
  readonly linePad: number;
  /** The theme's variables, for styles such as `$accent`. */
  readonly variables: Variables;
  readonly dark: boolean;
  /** The app's clock. Missing outside an app. */
  readonly clock?: Clock;
  /** For what moves: gives the time in seconds, and asks to be drawn again after `interval`. Missing where nothing may move. */
  readonly animationTime?: (interval: number) => number;
}

export const DEFAULT_RENDER_CONTEXT: RenderContext = {
  textAlign: "start",
  textWrap: "wrap",
  textOverflow: "fold",
  linePad: 0,
  variables: new Map(),
  dark: true,
};

/** Anything that can draw itself as lines of a given width: text, a table, a panel. */
export interface Renderable {
  /** The width at which it looks best, given that `available` cells are on offer. It may exceed them. */
  measureWidth(context: RenderContext, available: number): number;
  /** Its lines at `width`. They may be shorter than that. `height`, if given, is a number of lines that it may fill. */
  renderLines(context: RenderContext, width: number, height?: number): readonly Strip[];
  /** The number of lines at `width`, where that is cheaper to know than by rendering. */
  measureHeight?(context: RenderContext, width: number): number;
}

export function isRenderable(value: unknown): value is Renderable {
  return typeof (value as Partial<Renderable> | null | undefined)?.renderLines === "function";
}

/** The number of lines that `renderable` takes at `width`. */
export function heightOf(renderable: Renderable, context: RenderContext, width: number): number {
  return renderable.measureHeight?.(context, width) ?? renderable.renderLines(context, width).length;
}
