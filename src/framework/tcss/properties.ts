import * as g from "./grammars.ts";
import { integer, oneOf, pair } from "./grammars.ts";
import { type Property, sets, setsOffset, setsPair, setsSide } from "./property.ts";

const ACROSS = oneOf("left", "center", "right");
const DOWN = oneOf("top", "middle", "bottom");
const SIDE = oneOf("none", "top", "right", "bottom", "left");
const CONSTRAIN = oneOf("none", "inside", "inflect");
const OVERFLOW = oneOf("hidden", "auto", "scroll");
const POINTER = oneOf(
  ..."default alias cell copy crosshair e-resize ew-resize grab grabbing help move n-resize ne-resize nesw-resize".split(
    " ",
  ),
  ..."no-drop not-allowed ns-resize nw-resize nwse-resize pointer progress s-resize se-resize sw-resize text vertical-text w-resize wait zoom-in zoom-out".split(
    " ",
  ),
);
const same = <T>(value: T): T => value;

// Columns: the styles it sets, its grammar, what it affects, its default, an example, help.
// biome-ignore format: a table reads best with one row a line
const TABLE = {
  // Size and space
  "display": sets("display", oneOf("block", "none"), "layout", "block", "none", "With none, the widget is neither drawn nor given room."),
  "visibility": sets("visibility", oneOf("visible", "hidden"), "layout", undefined, "hidden", "With hidden, the widget keeps its room but is not drawn. Passes down to descendants."),
  "width": sets("width", g.length, "layout", undefined, "50%", "The width. Unset, it fills the parent; auto fits the content."),
  "min-width": sets("minWidth", g.fixedLength, "layout", undefined, "10", "The least width that the widget gets."),
  "max-width": sets("maxWidth", g.fixedLength, "layout", undefined, "10", "The most width that the widget gets. It beats the minimum."),
  "height": sets("height", g.length, "layout", undefined, "50%", "The height. Unset, it fills the parent; auto fits the content."),
  "min-height": sets("minHeight", g.fixedLength, "layout", undefined, "10", "The least height that the widget gets."),
  "max-height": sets("maxHeight", g.fixedLength, "layout", undefined, "10", "The most height that the widget gets. It beats the minimum."),
  "box-sizing": sets("boxSizing", oneOf("border-box", "content-box"), "layout", "border-box", "content-box", "Whether width and height include border and padding."),
  "margin": sets("margin", g.spacing, "layout", "0", "1 2", "Room outside the border. Margins of neighbours overlap."),
  "padding": sets("padding", g.spacing, "layout", "0", "1 2", "Room between the border and the content."),
  "margin-top": setsSide("margin", "top"),
  "margin-right": setsSide("margin", "right"),
  "margin-bottom": setsSide("margin", "bottom"),
  "margin-left": setsSide("margin", "left"),
  "padding-top": setsSide("padding", "top"),
  "padding-right": setsSide("padding", "right"),
  "padding-bottom": setsSide("padding", "bottom"),
  "padding-left": setsSide("padding", "left"),
  "expand": sets("expand", oneOf("greedy", "optimal"), "layout", "greedy", "optimal", "With optimal, an fr width does not make an auto-sized parent fill its own parent."),

  // Placement
  "layout": sets("layout", oneOf("vertical", "horizontal", "grid", "stream"), "layout", undefined, "horizontal", "How the children are arranged; vertical when unset. Stream is a cheaper vertical that ignores their sizes."),
  "align": setsPair(["alignHorizontal", "alignVertical"], pair(ACROSS, DOWN, "center middle"), "layout", undefined, "center middle", "Aligns the children, as one block, across and down."),
  "align-horizontal": sets("alignHorizontal", ACROSS, "layout", "left", "center", "Aligns the children, as one block, from left to right."),
  "align-vertical": sets("alignVertical", DOWN, "layout", "top", "middle", "Aligns the children, as one block, from top to bottom."),
  "content-align": setsPair(["contentAlignHorizontal", "contentAlignVertical"], pair(ACROSS, DOWN, "center middle"), "paint", undefined, "center middle", "Aligns the widget's own content across and down."),
  "content-align-horizontal": sets("contentAlignHorizontal", ACROSS, "paint", "left", "center", "Aligns the widget's own content from left to right."),
  "content-align-vertical": sets("contentAlignVertical", DOWN, "paint", "top", "middle", "Aligns the widget's own content from top to bottom."),
  "dock": sets("dock", SIDE, "layout", "none", "bottom", "Pins the widget to an edge of its parent, where it does not scroll."),
  "split": sets("split", SIDE, "layout", "none", "right", "Cuts a strip off an edge of the parent for the widget, before anything else is placed."),
  "layer": sets("layer", g.name, "layout", "default", "above", "The layer that the widget is on. Each layer is laid out on its own."),
  "layers": sets("layers", g.names, "layout", undefined, "below above", "The layers that descendants may use, from the lowest to the highest."),
  "offset": setsOffset("both", "layout", undefined, "4 2", "Moves the widget after layout. A percentage is of its own size."),
  "offset-x": setsOffset("x", "layout", undefined, "4", "Moves the widget to the right after layout."),
  "offset-y": setsOffset("y", "layout", undefined, "2", "Moves the widget down after layout."),
  "position": sets("position", oneOf("relative", "absolute"), "layout", "relative", "absolute", "With absolute, the widget starts at its parent's origin and takes no room."),
  "overlay": sets("overlay", oneOf("none", "screen"), "layout", "none", "screen", "With screen, the widget takes no room and is drawn over everything, unclipped."),
  "constrain": setsPair(["constrainX", "constrainY"], pair(CONSTRAIN, CONSTRAIN, "inside inflect", same), "layout", undefined, "inside", "Keeps the widget on the screen, across and down: inside pushes it back, inflect flips it."),
  "constrain-x": sets("constrainX", CONSTRAIN, "layout", "none", "inside", "Keeps the widget between the left and right edges of the screen."),
  "constrain-y": sets("constrainY", CONSTRAIN, "layout", "none", "inflect", "Keeps the widget between the top and bottom of the screen."),

  // Grids
  "grid-size": setsPair(["gridSizeColumns", "gridSizeRows"], pair(integer(0), integer(0), "3 2", () => 0), "layout", undefined, "3 2", "The number of columns and, optionally, of rows."),
  "grid-size-columns": sets("gridSizeColumns", integer(0), "layout", "1", "3", "The number of columns."),
  "grid-size-rows": sets("gridSizeRows", integer(0), "layout", "0", "2", "The number of rows; 0 for as many as are needed."),
  "grid-columns": sets("gridColumns", g.tracks, "layout", undefined, "1fr 2fr", "The widths of the columns. The list repeats."),
  "grid-rows": sets("gridRows", g.tracks, "layout", undefined, "3 1fr", "The heights of the rows. The list repeats."),
  "grid-gutter": setsPair(["gridGutterHorizontal", "gridGutterVertical"], pair(integer(0), integer(0), "1 2", same), "layout", undefined, "1 2", "The gaps between rows and between columns."),
  "grid-gutter-horizontal": sets("gridGutterHorizontal", integer(0), "layout", "0", "1", "The gap between rows."),
  "grid-gutter-vertical": sets("gridGutterVertical", integer(0), "layout", "0", "2", "The gap between columns."),
  "column-span": sets("columnSpan", integer(0), "layout", "1", "2", "How many grid columns the widget covers."),
  "row-span": sets("rowSpan", integer(0), "layout", "1", "2", "How many grid rows the widget covers."),
  "keyline": sets("keyline", g.keyline, "layout", "none", "thin $primary", "Draws lines around the children, in their gutters or margins."),

  // Colour
  "color": sets("color", g.color, "paint", undefined, "$accent", "The colour of text. Passes down to descendants; auto picks white or black."),
  "background": sets("background", g.color, "paint", "transparent", "$primary 50%", "The background, blended over the parent's."),
  "background-tint": sets("backgroundTint", g.color, "paint", "transparent", "white 10%", "A colour blended into the widget's own background."),
  "tint": sets("tint", g.color, "paint", "transparent", "red 30%", "A colour blended over all that the widget draws."),
  "opacity": sets("opacity", g.share, "paint", "100%", "50%", "Fades the widget and its descendants into the parent's background."),
  "hatch": sets("hatch", g.hatch, "paint", "none", "cross $primary 50%", "Fills blank cells with a pattern."),

  // Borders
  "border": sets(["borderTop", "borderRight", "borderBottom", "borderLeft"], g.edge, "layout", "none", "round $primary", "A line around the padding, one cell wide."),
  "border-top": sets("borderTop", g.edge, "layout", undefined, "heavy $accent", "The border on the top."),
  "border-right": sets("borderRight", g.edge, "layout", undefined, "heavy $accent", "The border on the right."),
  "border-bottom": sets("borderBottom", g.edge, "layout", undefined, "heavy $accent", "The border on the bottom."),
  "border-left": sets("borderLeft", g.edge, "layout", undefined, "heavy $accent", "The border on the left."),
  "outline": sets(["outlineTop", "outlineRight", "outlineBottom", "outlineLeft"], g.edge, "paint", "none", "round $primary", "A line drawn over the widget's outermost cells. It takes no room."),
  "outline-top": sets("outlineTop", g.edge, "paint", undefined, "heavy $accent", "The outline on the top."),
  "outline-right": sets("outlineRight", g.edge, "paint", undefined, "heavy $accent", "The outline on the right."),
  "outline-bottom": sets("outlineBottom", g.edge, "paint", undefined, "heavy $accent", "The outline on the bottom."),
  "outline-left": sets("outlineLeft", g.edge, "paint", undefined, "heavy $accent", "The outline on the left."),
  "border-color": { ...sets("borderColor", g.color, "paint", undefined, "$error", "Recolours the border and keeps its type."), portable: false },
  "border-title-align": sets("borderTitleAlign", ACROSS, "paint", "left", "center", "Where the title stands in the top border."),
  "border-title-color": sets("borderTitleColor", g.color, "paint", undefined, "$accent", "The colour of the border title; the border's when unset."),
  "border-title-background": sets("borderTitleBackground", g.color, "paint", undefined, "$panel", "The background of the border title."),
  "border-title-style": sets("borderTitleStyle", g.textStyle, "paint", "none", "bold", "The text attributes of the border title."),
  "border-subtitle-align": sets("borderSubtitleAlign", ACROSS, "paint", "right", "center", "Where the subtitle stands in the bottom border."),
  "border-subtitle-color": sets("borderSubtitleColor", g.color, "paint", undefined, "$accent", "The colour of the border subtitle; the border's when unset."),
  "border-subtitle-background": sets("borderSubtitleBackground", g.color, "paint", undefined, "$panel", "The background of the border subtitle."),
  "border-subtitle-style": sets("borderSubtitleStyle", g.textStyle, "paint", "none", "bold", "The text attributes of the border subtitle."),

  // Text
  "text-style": sets("textStyle", g.textStyle, "paint", "none", "bold italic", "Text attributes such as bold. They pass down to descendants."),
  "text-align": sets("textAlign", oneOf("start", "end", "left", "center", "right", "justify"), "paint", "start", "center", "Aligns each line of text."),
  "text-opacity": sets("textOpacity", g.share, "paint", "100%", "60%", "Fades the text into its background."),
  "text-wrap": sets("textWrap", oneOf("wrap", "nowrap"), "layout", "wrap", "nowrap", "Whether lines break between words."),
  "text-overflow": sets("textOverflow", oneOf("fold", "clip", "ellipsis"), "layout", "fold", "ellipsis", "What happens to text that is wider than a line."),
  "line-pad": sets("linePad", integer(0), "layout", "0", "1", "Blank cells on both sides of each line, in the style of the text."),
  "link-color": sets("linkColor", g.color, "paint", undefined, "$accent", "The colour of text with a click action."),
  "link-background": sets("linkBackground", g.color, "paint", "transparent", "$primary", "The background of text with a click action."),
  "link-style": sets("linkStyle", g.textStyle, "paint", "none", "bold", "The attributes of text with a click action."),
  "link-color-hover": sets("linkColorHover", g.color, "paint", undefined, "$accent", "The colour of text with a click action under the pointer."),
  "link-background-hover": sets("linkBackgroundHover", g.color, "paint", "transparent", "$primary", "The background of text with a click action under the pointer."),
  "link-style-hover": sets("linkStyleHover", g.textStyle, "paint", "none", "bold", "The attributes of text with a click action under the pointer."),

  // Scrolling
  "overflow": setsPair(["overflowX", "overflowY"], pair(OVERFLOW, OVERFLOW, "hidden auto", same), "layout", undefined, "hidden auto", "Whether children that do not fit can be scrolled to, across and down."),
  "overflow-x": sets("overflowX", OVERFLOW, "layout", "hidden", "auto", "When the horizontal scrollbar shows: never, when needed, or always."),
  "overflow-y": sets("overflowY", OVERFLOW, "layout", "hidden", "auto", "When the vertical scrollbar shows: never, when needed, or always."),
  "scrollbar-color": sets("scrollbarColor", g.color, "paint", "gray", "$accent", "The colour of the scrollbar's thumb."),
  "scrollbar-background": sets("scrollbarBackground", g.color, "paint", "black", "$panel", "The colour of the scrollbar's track."),
  "scrollbar-color-hover": sets("scrollbarColorHover", g.color, "paint", "gray", "$accent", "The colour of the scrollbar's thumb under the pointer."),
  "scrollbar-background-hover": sets("scrollbarBackgroundHover", g.color, "paint", "black", "$panel", "The colour of the scrollbar's track under the pointer."),
  "scrollbar-color-active": sets("scrollbarColorActive", g.color, "paint", "gray", "$accent", "The colour of the scrollbar's thumb while it is dragged."),
  "scrollbar-background-active": sets("scrollbarBackgroundActive", g.color, "paint", "black", "$panel", "The colour of the scrollbar's track while it is dragged."),
  "scrollbar-corner-color": sets("scrollbarCornerColor", g.color, "paint", "black", "$panel", "The colour of the corner between two scrollbars."),
  "scrollbar-gutter": sets("scrollbarGutter", oneOf("auto", "stable"), "layout", "auto", "stable", "With stable, room for the vertical scrollbar is always kept."),
  "scrollbar-size": setsPair(["scrollbarSizeHorizontal", "scrollbarSizeVertical"], pair(integer(0), integer(0), "1 2"), "layout", undefined, "1 1", "The thickness of the horizontal and of the vertical scrollbar."),
  "scrollbar-size-horizontal": sets("scrollbarSizeHorizontal", integer(0), "layout", "1", "2", "The height of the horizontal scrollbar."),
  "scrollbar-size-vertical": sets("scrollbarSizeVertical", integer(0), "layout", "2", "1", "The width of the vertical scrollbar."),
  "scrollbar-visibility": sets("scrollbarVisibility", oneOf("visible", "hidden"), "layout", "visible", "hidden", "With hidden, scrollbars keep their room but are not drawn."),

  // Interaction
  "pointer": sets("pointer", POINTER, "paint", "default", "pointer", "The shape of the mouse pointer over the widget, where the terminal can change it."),
  "transition": sets("transition", g.transitions, "paint", undefined, "background 300ms in_out_cubic", "Makes changes of the named properties gradual."),
} satisfies Record<string, Property>;

export type PropertyName = keyof typeof TABLE;

/** Every TCSS property. The parser, the editor, the inspector and the reference all read this one table. */
export const PROPERTIES: ReadonlyMap<string, Property> = new Map(Object.entries(TABLE));
