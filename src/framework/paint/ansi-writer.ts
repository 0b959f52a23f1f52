import { glyphText } from "./cell-buffer.ts";

const [ESC, BRACKET, SEMICOLON, ZERO] = [0x1b, 0x5b, 0x3b, 0x30];
/** More than one cell can take: a move, a style and the longest cluster. */
const MOST_PER_CELL = 320;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Gathers escape sequences as bytes, which is several times faster than joining strings. */
export class AnsiWriter {
  #bytes: Uint8Array = new Uint8Array(4096);
  #length: number = 0;

  /** Call before each cell. */
  makeRoom(): void {
    if (this.#length + MOST_PER_CELL <= this.#bytes.length) return;
    const larger = new Uint8Array(this.#bytes.length * 2);
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  /** Starts a control sequence. */
  open(): void {
    this.#bytes[this.#length++] = ESC;
    this.#bytes[this.#length++] = BRACKET;
  }

  /** Adds a parameter below 10,000 to the open sequence. */
  parameter(value: number): void {
    const bytes = this.#bytes;
    let at = this.#length;
    if (value >= 100) {
      if (value >= 1000) bytes[at++] = ZERO + ((value / 1000) | 0);
      bytes[at++] = ZERO + (((value / 100) | 0) % 10);
    }
    if (value >= 10) bytes[at++] = ZERO + (((value / 10) | 0) % 10);
    bytes[at++] = ZERO + (value % 10);
    bytes[at++] = SEMICOLON;
    this.#length = at;
  }

  /** Ends the open sequence, which has at least one parameter. */
  close(final: string): void {
    this.#bytes[this.#length - 1] = final.charCodeAt(0);
  }

  /** A whole sequence with one or two parameters. */
  sequence(final: string, first: number, second?: number): void {
    this.open();
    this.parameter(first);
    if (second !== undefined) this.parameter(second);
    this.close(final);
  }

  glyph(glyph: number): void {
    const bytes = this.#bytes;
    if (glyph < 0x80) bytes[this.#length++] = glyph;
    else if (glyph >= 0x800 && glyph < 0xd800) {
      bytes[this.#length++] = 0xe0 | (glyph >> 12);
      bytes[this.#length++] = 0x80 | ((glyph >> 6) & 0x3f);
      bytes[this.#length++] = 0x80 | (glyph & 0x3f);
    } else this.#length += encoder.encodeInto(glyphText(glyph), bytes.subarray(this.#length)).written;
  }

  /** All that was written since the last call. */
  take(): string {
    const text = this.#length > 0 ? decoder.decode(this.#bytes.subarray(0, this.#length)) : "";
    this.#length = 0;
    return text;
  }
}
