import type { Region } from "../geometry/region.ts";
import { Attribute } from "../text/style.ts";
import { CellBuffer, CONTINUATION, glyphText, SPACE } from "./cell-buffer.ts";
import { ATTRIBUTE_CODES, type ColorDepth, colorCode } from "./sgr.ts";

const UNKNOWN = -1;
/** Attributes that show on a blank cell, and so make its text colour matter. */
const SHOWS_ON_BLANK = (Attribute.underline | Attribute.strike | Attribute.reverse | Attribute.overline) << 24;

/** Knows what the terminal shows, and writes the escape sequences that change it into something else. */
export class Differ {
  readonly shown: CellBuffer;
  #output: string = "";
  #cursor: number = UNKNOWN;
  #attributes: number = UNKNOWN;
  #color: number = UNKNOWN;
  #background: number = UNKNOWN;

  constructor(
    width: number,
    height: number,
    readonly depth: ColorDepth,
  ) {
    this.shown = new CellBuffer(width, height);
    this.shown.backgrounds.fill(UNKNOWN);
  }

  /** Brings `region` of the terminal in line with `wanted`. */
  update(wanted: CellBuffer, region: Region): void {
    const { glyphs, pens, backgrounds, width } = wanted;
    const { glyphs: shownGlyphs, pens: shownPens, backgrounds: shownBackgrounds } = this.shown;
    for (let y = region.y; y < region.bottom; y++) {
      const rowEnd = (y + 1) * width;
      if (this.#cursor % width === 0) this.#cursor = UNKNOWN;
      for (let at = y * width + region.x, end = at + region.width; at < end; at++) {
        const glyph = glyphs[at];
        const background = backgrounds[at];
        const isBlank = glyph === SPACE && (pens[at] & SHOWS_ON_BLANK) === 0;
        const pen = isBlank ? 0 : pens[at];
        if (
          (glyph === shownGlyphs[at] && pen === shownPens[at] && background === shownBackgrounds[at]) ||
          glyph === CONTINUATION
        )
          continue;

        if (at !== this.#cursor) this.#output += `\x1b[${y + 1};${at - y * width + 1}H`;
        this.#setStyle(pen, background, isBlank);
        this.#output += glyph < 0xd800 ? String.fromCharCode(glyph) : glyphText(glyph);
        shownGlyphs[at] = glyph;
        shownPens[at] = pen;
        shownBackgrounds[at] = background;
        if (at + 1 < rowEnd && glyphs[at + 1] === CONTINUATION) shownGlyphs[++at] = CONTINUATION;
        // Terminals disagree about emoji, and may join one with the next cell: place the cursor anew after them.
        this.#cursor = glyph < 0x2600 ? at + 1 : UNKNOWN;
      }
    }
  }

  /** The output gathered since the last call. Each batch stands alone: it assumes no cursor position or style. */
  take(): string {
    const output = this.#output;
    this.#output = "";
    this.#cursor = this.#attributes = UNKNOWN;
    return output;
  }

  #setStyle(pen: number, background: number, isBlank: boolean): void {
    const attributes = pen >>> 24;
    const color = pen & 0xffffff;
    let codes = "";
    if (attributes !== this.#attributes) {
      codes = `;${ATTRIBUTE_CODES[attributes]}`;
      this.#attributes = attributes;
      this.#color = this.#background = UNKNOWN;
    }
    if (this.depth !== "none") {
      if (color !== this.#color && !isBlank) {
        codes += `;38;${colorCode(color, this.depth)}`;
        this.#color = color;
      }
      if (background !== this.#background) {
        codes += `;48;${colorCode(background, this.depth)}`;
        this.#background = background;
      }
    }
    if (codes) this.#output += `\x1b[${codes.slice(1)}m`;
  }
}
