import { resolveAnsi } from "../color/ansi-palette.ts";
import type { Region } from "../geometry/region.ts";
import { windowRegion } from "../layout/locate.ts";
import type { Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";
import { type CellBuffer, SPACE } from "./cell-buffer.ts";
import { drawBorder, drawOutline } from "./draw-border.ts";
import { drawKeylines } from "./draw-keylines.ts";
import { drawStrip } from "./draw-strip.ts";
import type { Ink } from "./ink.ts";
import type { Paintable, SceneEntry } from "./paintable.ts";
import { drawScrollbars } from "./scrollbar.ts";

const isAction = (style: Style): boolean => style.meta?.["@click"] !== undefined;

function styleLinks(strip: Strip, { _styles: styles, _hoveredLink: hovered }: Paintable): Strip {
  return strip.mapStyles((style) => {
    if (!isAction(style)) return style;
    const link =
      style.meta?.["@click"] === hovered?.["@click"]
        ? new Style(styles.linkColorHover, styles.linkBackgroundHover).plus(styles.linkStyleHover)
        : new Style(styles.linkColor, styles.linkBackground).plus(styles.linkStyle);
    return style.plus(link);
  });
}

function drawContent(buffer: CellBuffer, node: Paintable, window: Region, ink: Ink): void {
  const outerClip = buffer.clip;
  const clip = outerClip.intersection(window);
  const lines = clip.isEmpty ? undefined : node._paintLines(clip.y - window.y, clip.bottom - window.y);
  if (!lines) return;
  if (node._layout.ownVirtualSize) node._paintedLines ??= [];
  buffer.clip = clip;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    if (node._paintedLines) node._paintedLines[clip.y - window.y + at] = line;
    const hasLinks = node.autoLinks && line.segments.some(({ style }) => isAction(style));
    drawStrip(buffer, window.x, clip.y + at, hasLinks ? styleLinks(line, node) : line, ink, node._styles.textOpacity);
  }
  buffer.clip = outerClip;
}

function drawHatch(
  buffer: CellBuffer,
  { _styles: { hatch, borderSpacing } }: Paintable,
  region: Region,
  ink: Ink,
): void {
  if (!hatch) return;
  const pen = ink.over(ink.background, hatch.color).rgb;
  buffer.forEach(region.shrink(borderSpacing), (at) => {
    if (buffer.glyphs[at] !== SPACE) return;
    buffer.glyphs[at] = hatch.character.charCodeAt(0);
    buffer.pens[at] = pen;
    buffer.backgrounds[at] = ink.background.rgb;
  });
}

/** Draws one widget, without its children, inside the buffer's clip. */
export function drawWidget(buffer: CellBuffer, { node, region, ink, isVeil }: SceneEntry): void {
  const styles = node._styles;
  const state = node._layout;
  const window = windowRegion(node, region);
  if (isVeil) buffer.tint(region, resolveAnsi(styles.background, ink.dark));
  else buffer.fill(region, SPACE, 0, ink.background.rgb);
  drawContent(buffer, node, window, ink);
  if (styles.keyline) drawKeylines(buffer, node, window, ink);
  drawHatch(buffer, node, region, ink);
  drawBorder(buffer, node, region, ink);
  drawOutline(buffer, node, region, ink);
  if (styles.tint.a > 0) buffer.tint(region, resolveAnsi(styles.tint, ink.dark));
  if (ink.opacity < 1) buffer.tint(region, ink.base.withAlpha(1 - ink.opacity));
  const hasScrollbars = state.showVerticalScrollbar || state.showHorizontalScrollbar;
  if (hasScrollbars && !window.containsRegion(buffer.clip)) drawScrollbars(buffer, node, region, ink);
}
