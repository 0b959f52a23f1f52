import type { Color } from "../color/color.ts";
import { Region } from "../geometry/region.ts";
import { forEachCluster, isSingleCellCode } from "../text/cells.ts";

export const SPACE = 0x20;
/** The glyph of the right half of a wide character. */
export const CONTINUATION = 0;
/** Glyphs from here on stand for clusters of several code points. */
const FIRST_CLUSTER = 0x110000;
const MOST_CLUSTERS = 65_536;
const LONGEST_CLUSTER = 64;
/** From about here, a native fill beats a loop. */
const LONG_RUN = 32;

const clusters: string[] = [];
const clusterGlyphs = new Map<string, number>();

function glyphOf(text: string, start: number, end: number): number {
  const code = text.codePointAt(start) as number;
  if (code >= 0xd800 && code <= 0xdfff) return 0xfffd;
  if (end - start === (code > 0xffff ? 2 : 1)) return code;
  const cluster = text.slice(start, end);
  let glyph = clusterGlyphs.get(cluster);
  if (glyph === undefined) {
    if (clusters.length === MOST_CLUSTERS || cluster.length > LONGEST_CLUSTER) return code;
    glyph = FIRST_CLUSTER + clusters.push(cluster) - 1;
    clusterGlyphs.set(cluster, glyph);
  }
  return glyph;
}

/** The text of a cell's glyph; empty for the right half of a wide character. */
export function glyphText(glyph: number): string {
  if (glyph >= FIRST_CLUSTER) return clusters[glyph - FIRST_CLUSTER];
  return glyph === CONTINUATION ? "" : String.fromCodePoint(glyph);
}

/** The colour `factor` of the way from one 0xRRGGBB to another. */
export function mix(from: number, to: number, factor: number): number {
  const red = (from >> 16) & 255;
  const green = (from >> 8) & 255;
  const blue = from & 255;
  return (
    ((red + (((to >> 16) & 255) - red) * factor) << 16) |
    ((green + (((to >> 8) & 255) - green) * factor) << 8) |
    (blue + ((to & 255) - blue) * factor)
  );
}

/** One cell of the screen, unpacked. Colours are 0xRRGGBB; `attributes` holds `Attribute` bits. */
export interface Cell {
  /** Empty for the right half of a wide character. */
  readonly text: string;
  readonly color: number;
  readonly background: number;
  readonly attributes: number;
}

/** A screen's cells in three flat arrays. Drawing stays inside `clip`, and never leaves half a wide character. */
export class CellBuffer {
  readonly glyphs: Int32Array;
  /** `attributes << 24 | 0xRRGGBB` */
  readonly pens: Int32Array;
  readonly backgrounds: Int32Array;
  clip: Region;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.glyphs = new Int32Array(width * height).fill(SPACE);
    this.pens = new Int32Array(width * height);
    this.backgrounds = new Int32Array(width * height);
    this.clip = new Region(0, 0, width, height);
  }

  /** Sets every cell of `region` to one narrow glyph. */
  fill(region: Region, glyph: number, pen: number, background: number): void {
    const area = region.intersection(this.clip);
    const { glyphs, pens, backgrounds } = this;
    for (let y = area.y; y < area.bottom; y++) {
      const start = y * this.width + area.x;
      const end = start + area.width;
      this.#severAt(start);
      this.#severAt(end);
      if (area.width > LONG_RUN) {
        glyphs.fill(glyph, start, end);
        pens.fill(pen, start, end);
        backgrounds.fill(background, start, end);
        continue;
      }
      for (let at = start; at < end; at++) {
        glyphs[at] = glyph;
        pens[at] = pen;
        backgrounds[at] = background;
      }
    }
  }

  /** Draws one line of text and returns the column after it. Control characters are left out. */
  write(x: number, y: number, text: string, pen: number, background: number): number {
    const { clip, glyphs, pens, backgrounds } = this;
    const row = y * this.width;
    const right = clip.x + clip.width;
    const left = y >= clip.y && y < clip.y + clip.height ? clip.x : right;
    // The start of the text in which each UTF-16 unit is one cell; its last one may be the base of a cluster.
    const reach = Math.min(text.length, right - x + 1);
    let plain = 0;
    while (plain < reach && isSingleCellCode(text.charCodeAt(plain))) plain++;
    const hasMore = plain < reach;
    if (hasMore && plain > 0) plain--;

    const start = row + Math.max(x, left);
    const end = row + Math.min(x + plain, right);
    if (start < end) {
      this.#severAt(start);
      this.#severAt(end);
      for (let at = start, index = start - row - x; at < end; at++, index++) {
        glyphs[at] = text.charCodeAt(index);
        pens[at] = pen;
        backgrounds[at] = background;
      }
    }
    return hasMore ? this.#writeClusters(x + plain, row, left, text.slice(plain), pen, background) : x + plain;
  }

  /** Calls `visit` with the index of each cell of `region`. */
  forEach(region: Region, visit: (at: number) => void): void {
    const area = region.intersection(this.clip);
    for (let y = area.y; y < area.bottom; y++) {
      for (let at = y * this.width + area.x, end = at + area.width; at < end; at++) visit(at);
    }
  }

  /** Lays a translucent colour over text and background alike. */
  tint(region: Region, color: Color): void {
    const { pens, backgrounds } = this;
    const { rgb, a } = color;
    this.forEach(region, (at) => {
      pens[at] = (pens[at] & ~0xffffff) | mix(pens[at], rgb, a);
      backgrounds[at] = mix(backgrounds[at], rgb, a);
    });
  }

  cellAt(x: number, y: number): Cell {
    const index = y * this.width + x;
    const at = this.glyphs[index] === CONTINUATION ? index - 1 : index;
    const pen = this.pens[at];
    return {
      text: glyphText(this.glyphs[index]),
      color: pen & 0xffffff,
      background: this.backgrounds[at],
      attributes: pen >>> 24,
    };
  }

  /** The text of each row; a wide character stands once. */
  rows(): string[] {
    return Array.from({ length: this.height }, (_, y) =>
      Array.from(this.glyphs.subarray(y * this.width, (y + 1) * this.width), glyphText).join(""),
    );
  }

  #writeClusters(x: number, row: number, left: number, text: string, pen: number, background: number): number {
    const right = this.clip.right;
    let column = x;
    forEachCluster(text, (start, end, width) => {
      const [from, to] = [Math.max(column, left), Math.min(column + width, right)];
      if (from < to) {
        this.#severAt(row + from);
        this.#severAt(row + to);
        this.glyphs[row + from] = to - from === width ? glyphOf(text, start, end) : SPACE;
        if (to - from === 2) this.glyphs[row + from + 1] = CONTINUATION;
        this.pens.fill(pen, row + from, row + to);
        this.backgrounds.fill(background, row + from, row + to);
      }
      column += width;
      return column >= right;
    });
    return column;
  }

  /** Blanks the wide character, if any, that straddles the boundary before cell `at`. */
  #severAt(at: number): void {
    if (at < this.glyphs.length && this.glyphs[at] === CONTINUATION) this.glyphs[at] = this.glyphs[at - 1] = SPACE;
  }
}
