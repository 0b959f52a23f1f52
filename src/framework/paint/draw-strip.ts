import { resolveAnsi, resolveAnsiBackground } from "../color/ansi-palette.ts";
import { Color } from "../color/color.ts";
import type { Strip } from "../text/strip.ts";
import { Attribute } from "../text/style.ts";
import { type CellBuffer, mix } from "./cell-buffer.ts";
import type { Ink } from "./ink.ts";

// Terminals draw dim text in different ways, or not at all, so it becomes a colour here.
const DIM_STRENGTH = 0.66;

/** Draws a strip; what its styles leave unset comes from `ink`. */
export function drawStrip(
  buffer: CellBuffer,
  x: number,
  y: number,
  strip: Strip,
  ink: Ink,
  textOpacity: number = 1,
): void {
  if (buffer.clip.x > x && x + strip.cellLength <= buffer.clip.x) return;
  const inkBackground = ink.background.rgb;
  const right = buffer.clip.right;
  let column = x;
  for (const { text, style } of strip.segments) {
    if (column >= right) return;
    let background = inkBackground;
    if (style.background) {
      const own =
        style.background.ansi === undefined ? style.background : resolveAnsiBackground(style.background, ink.dark);
      background = own.a === 1 ? own.rgb : mix(background, own.rgb, own.a);
    }
    let color = style.color?.a ? style.color : ink.color;
    if (color.auto) color = Color.fromRgb(background).getContrastText(color.a);
    else if (color.ansi !== undefined) color = resolveAnsi(color, ink.dark);
    let foreground = color.a === 1 ? color.rgb : mix(background, color.rgb, color.a);
    const attributes = (ink.attributes & ~style.off) | style.on;
    if (textOpacity < 1) foreground = mix(background, foreground, textOpacity);
    if (attributes & Attribute.dim) foreground = mix(background, foreground, DIM_STRENGTH);
    column = buffer.write(column, y, text, ((attributes & ~Attribute.dim) << 24) | foreground, background);
  }
}
