import type { Color } from "../color/color.ts";
import { Region } from "../geometry/region.ts";
import { forEachCluster } from "../text/cells.ts";

export const SPACE = 0x20;
/** The glyph of the right half of a wide character. */
export const CONTINUATION = 0;
/** Glyphs from here on stand for clusters of several code points. */
const FIRST_CLUSTER = 0x110000;
const MOST_CLUSTERS = 65_536;
const LONGEST_CLUSTER = 64;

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
    const left = y >= clip.y && y < clip.bottom ? clip.x : clip.right;
    const right = clip.right;
    let column = x;
    for (let index = 0; index < text.length && column < right; index++) {
      const code = text.charCodeAt(index);
      const isPlain = (code >= 0x20 && code < 0x7f) || (code >= 0x2500 && code < 0x25a0);
      const next = index + 1 < text.length ? text.charCodeAt(index + 1) : 0;
      if (!isPlain || (next >= 0x300 && (next < 0x2500 || next >= 0x25a0))) {
        return this.#writeClusters(column, row, left, text.slice(index), pen, background);
      }
      if (column >= left) {
        const at = row + column;
        if (glyphs[at] === CONTINUATION) glyphs[at - 1] = SPACE;
        else if (at + 1 < glyphs.length && glyphs[at + 1] === CONTINUATION) glyphs[at + 1] = SPACE;
        glyphs[at] = code;
        pens[at] = pen;
        backgrounds[at] = background;
      }
      column++;
    }
    return column;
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
