import { Content } from "../text/content.ts";
import type { RenderContext } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";
import { parseStyle } from "../text/style-parser.ts";

/** A style, or its spelling: `"bold red on white"`. The eight basic colour names mean the terminal's palette. */
export type StyleSpec = Style | string;

const PALETTE_NAME = /(?<=^|\s)(?:black|red|green|yellow|blue|magenta|cyan|white)(?=\s|$)/g;

/** Respells the basic colours as `ansi_*`, which is what they mean in Rich. */
export function withPaletteColors(style: StyleSpec): StyleSpec {
  return typeof style === "string" ? style.replace(PALETTE_NAME, "ansi_$&") : style;
}

/** Reads styles and lays them over one another, the last on top. */
export function resolveStyle(context: RenderContext, ...styles: readonly (StyleSpec | undefined)[]): Style {
  let result = Style.none;
  for (const style of styles) if (style) result = result.plus(parseStyle(withPaletteColors(style), context.variables));
  return result;
}

/** Reads markup with Rich's meaning of the basic colours. */
export function richMarkup(markup: string): Content {
  const { plain, spans } = Content.fromMarkup(markup);
  return new Content(
    plain,
    spans.map((span) => ({ ...span, style: withPaletteColors(span.style) })),
  );
}

export type HorizontalAlign = "left" | "center" | "right";

/** How many of `spare` cells go before something that is aligned. */
export function leadingSpace(align: HorizontalAlign, spare: number): number {
  return Math.max(0, align === "left" ? 0 : align === "center" ? spare >> 1 : spare);
}

export function widestOf(lines: readonly (Strip | Content)[]): number {
  return lines.reduce((widest, line) => Math.max(widest, line.cellLength), 0);
}
