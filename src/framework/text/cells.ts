import { eastAsianWidth } from "get-east-asian-width";

// A cluster state packs `kind << 3 | width << 1 | joined`, which is also the format xterm.js asks its providers for.
const JOINED = 1;
const EMOJI = 1 << 3;
const AFTER_JOINER = 2 << 3;
const HALF_FLAG = 4 << 3;
const NARROW = 1 << 1;
const WIDE = 2 << 1;

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Mc}\p{Cf}\p{Zl}\p{Zp}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const PICTOGRAPH = /\p{Extended_Pictographic}/u;
const EMOJI_BY_DEFAULT = /\p{Emoji_Presentation}/u;

const startStates = new Map<number, number>();

const isControl = (code: number): boolean => code < 0x20 || (code >= 0x7f && code < 0xa0);

/** The state after `code` when it starts a cluster. */
function startState(code: number): number {
  if (code < 0x7f) {
    const isKeycapBase = (code >= 0x30 && code <= 0x39) || code === 0x23 || code === 0x2a;
    return code < 0x20 ? 0 : isKeycapBase ? NARROW | EMOJI : NARROW;
  }
  let state = startStates.get(code);
  if (state === undefined) {
    const character = String.fromCodePoint(code);
    if (isControl(code) || (code !== 0xad && ZERO_WIDTH.test(character))) state = 0;
    else if (code >= 0x1f1e6 && code <= 0x1f1ff) state = NARROW | HALF_FLAG;
    else {
      const isWide = eastAsianWidth(code) === 2 || EMOJI_BY_DEFAULT.test(character);
      state = (isWide ? WIDE : NARROW) | (PICTOGRAPH.test(character) ? EMOJI : 0);
    }
    startStates.set(code, state);
  }
  return state;
}

/**
 * Reads one more code point. Start with state 0. Layout, painting and the terminal's width provider all go through
 * this one function, so they cannot disagree about a width.
 */
export function nextClusterState(code: number, previous: number): number {
  const own = startState(code);
  const width = previous & 6;
  if (code < 0x300 || width === 0) return own;
  const emoji = previous & EMOJI;
  if (own === 0) {
    if (code === 0xfe0f && emoji) return WIDE | EMOJI | JOINED;
    return width | emoji | (code === 0x200d && emoji ? AFTER_JOINER : 0) | JOINED;
  }
  if (previous & HALF_FLAG && own & HALF_FLAG) return WIDE | JOINED;
  const isSkinTone = code >= 0x1f3fb && code <= 0x1f3ff;
  if ((emoji && isSkinTone) || (previous & AFTER_JOINER && own & EMOJI)) return WIDE | EMOJI | JOINED;
  return own;
}

/** The cells that one code point takes alone: 0, 1 or 2. */
export function codePointWidth(code: number): number {
  return (startState(code) >> 1) & 3;
}

/** Whether a UTF-16 unit is printable ASCII or a box or block glyph: the bulk of any screen. */
export function isSingleCellCode(code: number): boolean {
  return code < 0x7f ? code >= 0x20 : code >= 0x2500 && code < 0x25a0;
}

/** Whether each UTF-16 unit of `text` is exactly one cell, which allows fast paths. */
export function isSingleCell(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (!isSingleCellCode(text.charCodeAt(at))) return false;
  return true;
}

/** Visits each user-perceived character. Control characters come with width 0. Return true to stop. */
export function forEachCluster(text: string, visit: (start: number, end: number, width: number) => unknown): void {
  let state = 0;
  let start = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.codePointAt(at) as number;
    const next = nextClusterState(code, state);
    if (at > 0 && !(next & JOINED)) {
      if (visit(start, at, (state >> 1) & 3) === true) return;
      start = at;
    }
    state = next;
    at += code > 0xffff ? 2 : 1;
  }
  if (text.length > 0) visit(start, text.length, (state >> 1) & 3);
}

/** The number of terminal cells that `text` takes. */
export function cellLength(text: string): number {
  if (isSingleCell(text)) return text.length;
  let total = 0;
  forEachCluster(text, (_start, _end, width) => {
    total += width;
  });
  return total;
}

/** The length, in UTF-16 units, of the longest start of `text` that fits in `cells`. */
export function indexAtCell(text: string, cells: number): number {
  if (isSingleCell(text)) return Math.max(0, Math.min(text.length, cells));
  let used = 0;
  let index = 0;
  forEachCluster(text, (_start, end, width) => {
    used += width;
    if (used > cells) return true;
    index = end;
    return false;
  });
  return index;
}

/** The part of `text` between two cell positions. A wide character that is cut in half becomes a space. */
export function sliceCells(text: string, from: number, to: number): string {
  if (isSingleCell(text)) return text.slice(Math.max(0, from), Math.max(0, to));
  let result = "";
  let cell = 0;
  forEachCluster(text, (start, end, width) => {
    if (cell >= from && cell + width <= to) result += text.slice(start, end);
    else if (cell + width > from && cell < to) result += " ";
    cell += width;
    return cell >= to;
  });
  return result;
}

/** Cuts or pads `text` to exactly `cells`. */
export function setCellSize(text: string, cells: number): string {
  const length = cellLength(text);
  return length > cells ? sliceCells(text, 0, cells) : text + " ".repeat(cells - length);
}
