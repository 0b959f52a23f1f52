import { Color } from "../color/color.ts";
import { ANSI_COLORS } from "../color/named.ts";
import { Content, type ContentPart } from "../text/content.ts";
import { Attribute, Style } from "../text/style.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
const SEQUENCE = /\x1b(?:\[([0-?]*)[ -/]*([@-~])|[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|[ -/]*[0-~])/g;

const { bold, dim, italic, underline, blink, reverse, strike, overline } = Attribute;
const SWITCH_ON: Readonly<Record<number, number>> = {
  1: bold,
  2: dim,
  3: italic,
  4: underline,
  5: blink,
  7: reverse,
  9: strike,
  53: overline,
};
const SWITCH_OFF: Readonly<Record<number, number>> = {
  22: bold | dim,
  23: italic,
  24: underline,
  25: blink,
  27: reverse,
  29: strike,
  55: overline,
};

/** One of xterm's 256 colours. */
function paletteColor(index: number): Color {
  if (index < 16) return Color.parse(ANSI_COLORS[index][0]);
  if (index >= 232) return Color.fromRgb((8 + (index - 232) * 10) * 0x010101);
  const level = (divisor: number): number => {
    const step = Math.floor((index - 16) / divisor) % 6;
    return step && 55 + step * 40;
  };
  return new Color(level(36), level(6), level(1));
}

function applyCodes(style: Style, codes: number[]): Style {
  let { color, background, on } = style;
  const byte = (): number => Math.min(255, codes.shift() ?? 0);
  const extended = (): Color => (codes.shift() === 5 ? paletteColor(byte()) : new Color(byte(), byte(), byte()));
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const [tens, digit] = [Math.floor(code / 10), code % 10];
    if (code === 0) [color, background, on] = [undefined, undefined, 0];
    else if (tens === 3) color = digit === 9 ? undefined : digit === 8 ? extended() : paletteColor(digit);
    else if (tens === 4) background = digit === 9 ? undefined : digit === 8 ? extended() : paletteColor(digit);
    else if (tens === 9 && digit < 8) color = paletteColor(digit + 8);
    else if (tens === 10 && digit < 8) background = paletteColor(digit + 8);
    else on = (on | (SWITCH_ON[code] ?? 0)) & ~(SWITCH_OFF[code] ?? 0);
  }
  return color || background || on ? new Style(color, background, on) : Style.none;
}

/** Reads a program's output: colours and attributes become styles, and other escape sequences are dropped. */
export function decodeAnsi(output: string): Content {
  const parts: ContentPart[] = [];
  let style = Style.none;
  let done = 0;
  const takeText = (end: number): void => {
    const text = output.slice(done, end);
    parts.push(style === Style.none ? text : [text, style]);
  };
  for (const { 0: whole, 1: parameters, 2: command, index } of output.matchAll(SEQUENCE)) {
    takeText(index);
    done = index + whole.length;
    if (command === "m" && /^[\d;]*$/.test(parameters)) style = applyCodes(style, parameters.split(";").map(Number));
  }
  takeText(output.length);
  return Content.empty.join(parts);
}
