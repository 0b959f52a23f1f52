import type { Color } from "../color/color.ts";
import { Region } from "../geometry/region.ts";
import { BORDERS, Ground } from "../tcss/borders.ts";
import type { AlignHorizontal, Edge } from "../tcss/computed-styles.ts";
import { Strip } from "../text/strip.ts";
import { Attribute, Style } from "../text/style.ts";
import type { CellBuffer } from "./cell-buffer.ts";
import { drawStrip } from "./draw-strip.ts";
import type { Ink } from "./ink.ts";
import type { Paintable } from "./paintable.ts";

interface Frame {
  readonly top: Edge | undefined;
  readonly right: Edge | undefined;
  readonly bottom: Edge | undefined;
  readonly left: Edge | undefined;
  /** Replaces the edges' own colours. */
  readonly color?: Color | undefined;
}

interface Pen {
  readonly color: Color;
  readonly ground: Color;
  readonly attributes: number;
}

/** The colours of the glyph at `index` of the edge's three-by-three table. */
function penFor(edge: Edge, index: number, frame: Frame, ink: Ink): Pen {
  const ground = BORDERS[edge.type].grounds[index];
  const isInner = ground === Ground.inner || ground === Ground.reversedInner;
  const isReversed = ground === Ground.reversedInner || ground === Ground.reversedOuter;
  return {
    color: ink.over(ink.base, (frame.color ?? edge.color).multiplyAlpha(ink.opacity)),
    ground: isInner ? ink.background : ink.base,
    attributes: isReversed ? Attribute.reverse : 0,
  };
}

function drawFrame(buffer: CellBuffer, region: Region, frame: Frame, ink: Ink): void {
  const draw = (edge: Edge, index: number, x: number, y: number, width: number, height: number): void => {
    const area = new Region(x, y, width, height);
    if (!area.overlaps(buffer.clip)) return;
    const { color, ground, attributes } = penFor(edge, index, frame, ink);
    buffer.fill(area, BORDERS[edge.type].glyphs.charCodeAt(index), (attributes << 24) | color.rgb, ground.rgb);
  };
  const { x, y, width, height } = region;
  const drawRow = (edge: Edge, first: number, row: number): void => {
    draw(edge, first + 1, x, row, width, 1);
    if (frame.right) draw(edge, first + 2, x + width - 1, row, 1, 1);
    if (frame.left) draw(edge, first, x, row, 1, 1);
  };
  if (frame.right) draw(frame.right, 5, x + width - 1, y, 1, height);
  if (frame.left) draw(frame.left, 3, x, y, 1, height);
  if (frame.bottom) drawRow(frame.bottom, 6, y + height - 1);
  if (frame.top) drawRow(frame.top, 0, y);
}

function truncate(label: Strip, width: number): Strip {
  if (label.cellLength <= width) return label;
  return Strip.join([label.crop(0, width - 1), Strip.of("…", label.styleAt(width - 1))]);
}

function labelStart(align: AlignHorizontal, spare: number): number {
  return align === "left" ? 1 : align === "right" ? spare - 1 : spare >> 1;
}

function drawLabel(
  buffer: CellBuffer,
  node: Paintable,
  which: "title" | "subtitle",
  region: Region,
  frame: Frame,
  ink: Ink,
): void {
  const isTitle = which === "title";
  const edge = isTitle ? frame.top : frame.bottom;
  const text = edge && node._borderLabel(which);
  const [left, right] = [frame.left ? 1 : 0, frame.right ? 1 : 0];
  const room = region.width - 2 - 2 * (left + right);
  if (!edge || !text?.cellLength || room <= 0) return;

  const styles = node._styles;
  const prefix = isTitle ? "borderTitle" : "borderSubtitle";
  const [color, background] = [styles[`${prefix}Color`], styles[`${prefix}Background`]];
  const pen = penFor(edge, isTitle ? 1 : 7, frame, ink);
  // These two borders draw a solid bar, on which the label is cut out.
  const isCutOut = edge.type === "tab" || (edge.type === "panel" && isTitle);
  const style = new Style(isCutOut ? pen.ground : pen.color, isCutOut ? pen.color : pen.ground, pen.attributes, 255)
    .plus(
      new Style(
        color && ink.over(ink.background, color),
        background?.a ? ink.over(ink.background, background) : undefined,
      ),
    )
    .plus(styles[`${prefix}Style`]);
  const label = truncate(text, room).pad(left, right).applyStyle(style);
  const x = region.x + left + labelStart(styles[`${prefix}Align`], region.width - left - right - label.cellLength);
  drawStrip(buffer, x, isTitle ? region.y : region.bottom - 1, label, ink);
}

export function drawBorder(buffer: CellBuffer, node: Paintable, region: Region, ink: Ink): void {
  const {
    borderTop: top,
    borderRight: right,
    borderBottom: bottom,
    borderLeft: left,
    borderColor: color,
  } = node._styles;
  if (!(top || right || bottom || left)) return;
  const frame = { top, right, bottom, left, color };
  drawFrame(buffer, region, frame, ink);
  if (region.height > 1 || !top) drawLabel(buffer, node, "subtitle", region, frame, ink);
  drawLabel(buffer, node, "title", region, frame, ink);
}

export function drawOutline(buffer: CellBuffer, node: Paintable, region: Region, ink: Ink): void {
  const { outlineTop: top, outlineRight: right, outlineBottom: bottom, outlineLeft: left } = node._styles;
  if (top || right || bottom || left) drawFrame(buffer, region, { top, right, bottom, left }, ink);
}
