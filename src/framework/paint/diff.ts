import type { Region } from "../geometry/region.ts";
import { Attribute } from "../text/style.ts";
import { AnsiWriter } from "./ansi-writer.ts";
import { CellBuffer, CONTINUATION, SPACE } from "./cell-buffer.ts";
import { ATTRIBUTE_PARAMETERS, type ColorDepth, nearestPaletteIndex } from "./sgr.ts";

const UNKNOWN = -1;
/** Attributes that show on a blank cell, and so make its text colour matter. */
const SHOWS_ON_BLANK = (Attribute.underline | Attribute.strike | Attribute.reverse | Attribute.overline) << 24;

/** Knows what the terminal shows, and writes the escape sequences that change it into something else. */
export class Differ {
  readonly shown: CellBuffer;
  readonly #writer = new AnsiWriter();
  readonly #hasColor: boolean;
  #cursor: number = UNKNOWN;
  #attributes: number = UNKNOWN;
  #color: number = UNKNOWN;
  #background: number = UNKNOWN;

  constructor(
    width: number,
    height: number,
    readonly depth: ColorDepth,
  ) {
    this.#hasColor = depth !== "none";
    this.shown = new CellBuffer(width, height);
    this.shown.backgrounds.fill(UNKNOWN);
  }

  /** Brings `region` of the terminal in line with `wanted`. */
  update(wanted: CellBuffer, region: Region): void {
    const { glyphs, pens, backgrounds, width } = wanted;
    const { glyphs: shownGlyphs, pens: shownPens, backgrounds: shownBackgrounds } = this.shown;
    const writer = this.#writer;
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

        writer.makeRoom();
        if (at !== this.#cursor) writer.sequence("H", y + 1, at - y * width + 1);
        this.#setStyle(pen, background, isBlank);
        writer.glyph(glyph);
        shownGlyphs[at] = glyph;
        shownPens[at] = pen;
        shownBackgrounds[at] = background;
        if (at + 1 < rowEnd && glyphs[at + 1] === CONTINUATION) shownGlyphs[++at] = CONTINUATION;
        // Terminals disagree about emoji, and may join one with the next cell: place the cursor anew after them.
        this.#cursor = glyph < 0x2600 ? at + 1 : UNKNOWN;
      }
    }
  }

  /** Has the terminal move the rows from `top` up to `bottom` upwards `by` rows, or for a negative number down. */
  scroll(top: number, bottom: number, by: number): void {
    const writer = this.#writer;
    const { glyphs, pens, backgrounds, width, height } = this.shown;
    writer.makeRoom();
    writer.sequence("r", top + 1, bottom);
    writer.sequence(by > 0 ? "S" : "T", Math.abs(by));
    writer.sequence("r", 1, height);
    this.#cursor = UNKNOWN;
    const [start, end, gap] = [top * width, bottom * width, Math.abs(by) * width];
    for (const plane of [glyphs, pens, backgrounds]) {
      if (by > 0) plane.copyWithin(start, start + gap, end);
      else plane.copyWithin(start + gap, start, end - gap);
    }
    const exposed = by > 0 ? end - gap : start;
    glyphs.fill(SPACE, exposed, exposed + gap);
    backgrounds.fill(UNKNOWN, exposed, exposed + gap);
  }

  /** The output gathered since the last call. Each batch stands alone: it assumes no cursor position or style. */
  take(): string {
    this.#cursor = this.#attributes = UNKNOWN;
    return this.#writer.take();
  }

  #setStyle(pen: number, background: number, isBlank: boolean): void {
    // A space between bold words may as well be bold.
    const keepsAttributes = isBlank && ((this.#attributes << 24) & SHOWS_ON_BLANK) === 0;
    const attributes = keepsAttributes ? this.#attributes : pen >>> 24;
    const color = pen & 0xffffff;
    const resets = attributes !== this.#attributes;
    if (resets) this.#color = this.#background = UNKNOWN;
    const setsColor = this.#hasColor && !isBlank && color !== this.#color;
    const setsBackground = this.#hasColor && background !== this.#background;
    if (!(resets || setsColor || setsBackground)) return;

    const writer = this.#writer;
    writer.open();
    if (resets) {
      for (const parameter of ATTRIBUTE_PARAMETERS[attributes]) writer.parameter(parameter);
      this.#attributes = attributes;
    }
    if (setsColor) {
      this.#writeColor(38, color);
      this.#color = color;
    }
    if (setsBackground) {
      this.#writeColor(48, background);
      this.#background = background;
    }
    writer.close("m");
  }

  #writeColor(target: 38 | 48, rgb: number): void {
    const writer = this.#writer;
    writer.parameter(target);
    if (this.depth === "256") {
      writer.parameter(5);
      writer.parameter(nearestPaletteIndex(rgb));
    } else {
      writer.parameter(2);
      writer.parameter(rgb >> 16);
      writer.parameter((rgb >> 8) & 255);
      writer.parameter(rgb & 255);
    }
  }
}
