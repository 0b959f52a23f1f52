import type { EasingName } from "../animation/easing.ts";
import type { Color } from "../color/color.ts";
import type { Spacing } from "../geometry/geometry.ts";
import type { TextAlign, TextOverflow } from "../text/renderable.ts";
import type { Style } from "../text/style.ts";
import type { BorderType } from "./borders.ts";
import type { Scalar } from "./scalar.ts";

export type AlignHorizontal = "left" | "center" | "right";
export type AlignVertical = "top" | "middle" | "bottom";
export type Side = "top" | "right" | "bottom" | "left";
export type Overflow = "hidden" | "auto" | "scroll";
export type Constrain = "none" | "inside" | "inflect";

/** One side of a border or an outline. */
export interface Edge {
  readonly type: BorderType;
  readonly color: Color;
}

export interface Transition {
  /** The property's TCSS name. */
  readonly property: string;
  /** In seconds. */
  readonly duration: number;
  readonly easing: EasingName;
  readonly delay: number;
}

/** The value of every style, as the cascade settles it. `undefined` means that nothing set it. */
export interface StyleValues {
  display: "block" | "none";
  visibility: "visible" | "hidden" | undefined;
  layout: "vertical" | "horizontal" | "grid" | "stream" | undefined;
  width: Scalar | undefined;
  height: Scalar | undefined;
  minWidth: Scalar | undefined;
  minHeight: Scalar | undefined;
  maxWidth: Scalar | undefined;
  maxHeight: Scalar | undefined;
  boxSizing: "border-box" | "content-box";
  margin: Spacing;
  padding: Spacing;
  expand: "greedy" | "optimal";
  alignHorizontal: AlignHorizontal;
  alignVertical: AlignVertical;
  contentAlignHorizontal: AlignHorizontal;
  contentAlignVertical: AlignVertical;
  dock: Side | "none";
  split: Side | "none";
  layer: string;
  layers: readonly string[] | undefined;
  offset: { readonly x: Scalar; readonly y: Scalar } | undefined;
  position: "relative" | "absolute";
  overlay: "none" | "screen";
  constrainX: Constrain;
  constrainY: Constrain;
  gridSizeColumns: number;
  gridSizeRows: number;
  gridColumns: readonly Scalar[] | undefined;
  gridRows: readonly Scalar[] | undefined;
  gridGutterHorizontal: number;
  gridGutterVertical: number;
  columnSpan: number;
  rowSpan: number;
  keyline: { readonly type: "thin" | "heavy" | "double"; readonly color: Color } | undefined;
  color: Color | undefined;
  background: Color;
  backgroundTint: Color;
  tint: Color;
  opacity: number;
  hatch: { readonly character: string; readonly color: Color } | undefined;
  borderTop: Edge | undefined;
  borderRight: Edge | undefined;
  borderBottom: Edge | undefined;
  borderLeft: Edge | undefined;
  borderColor: Color | undefined;
  outlineTop: Edge | undefined;
  outlineRight: Edge | undefined;
  outlineBottom: Edge | undefined;
  outlineLeft: Edge | undefined;
  borderTitleAlign: AlignHorizontal;
  borderTitleColor: Color | undefined;
  borderTitleBackground: Color | undefined;
  borderTitleStyle: Style;
  borderSubtitleAlign: AlignHorizontal;
  borderSubtitleColor: Color | undefined;
  borderSubtitleBackground: Color | undefined;
  borderSubtitleStyle: Style;
  textStyle: Style;
  textAlign: TextAlign;
  textOpacity: number;
  textWrap: "wrap" | "nowrap";
  textOverflow: TextOverflow;
  linePad: number;
  linkColor: Color | undefined;
  linkBackground: Color;
  linkStyle: Style;
  linkColorHover: Color | undefined;
  linkBackgroundHover: Color;
  linkStyleHover: Style;
  overflowX: Overflow;
  overflowY: Overflow;
  scrollbarColor: Color;
  scrollbarColorHover: Color;
  scrollbarColorActive: Color;
  scrollbarBackground: Color;
  scrollbarBackgroundHover: Color;
  scrollbarBackgroundActive: Color;
  scrollbarCornerColor: Color;
  scrollbarGutter: "auto" | "stable";
  scrollbarSizeHorizontal: number;
  scrollbarSizeVertical: number;
  scrollbarVisibility: "visible" | "hidden";
  pointer: string;
  transition: readonly Transition[];
}

export type StyleKey = keyof StyleValues;

/** A widget's settled styles. Widgets that match the same rules share one object. */
export interface ComputedStyles extends Readonly<StyleValues> {
  /** The cells that the border takes. */
  readonly borderSpacing: Spacing;
  /** Border plus padding. */
  readonly gutter: Spacing;
}
