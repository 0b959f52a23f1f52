import { clamp } from "../geometry/geometry.ts";
import { shiftLightness } from "./lab.ts";
import { ANSI_COLORS, NAMED_COLORS } from "./named.ts";

/** Thrown by `Color.parse` for text that is no colour. */
export class ColorParseError extends Error {
  override name = "ColorParseError";
}

const toByte = (value: number): number => clamp(Math.trunc(value), 0, 255);
const hexByte = (value: number): string => toByte(value).toString(16).padStart(2, "0").toUpperCase();

/** An immutable sRGB colour: channels from 0 to 255, alpha from 0 to 1. */
export class Color {
  static readonly transparent: Color = new Color(0, 0, 0, 0);
  static readonly black: Color = new Color(0, 0, 0);
  static readonly white: Color = new Color(255, 255, 255);

  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
    readonly a: number = 1,
    /** Stands for white or black, whichever is legible on the background. */
    readonly auto: boolean = false,
    /** The index in the terminal's palette, for the `ansi_*` colours. */
    readonly ansi: number | undefined = undefined,
  ) {}

  /** Reads a name, `#rgb(a)`, `#rrggbb(aa)`, `rgb()`, `rgba()`, `hsl()` or `hsla()`. */
  static parse(text: string | Color): Color {
    const color = typeof text === "string" ? Color.tryParse(text) : text;
    if (color) return color;
    throw new ColorParseError(
      `"${text}" is not a colour. Use a name such as red, #rrggbb, rgb(r,g,b) or hsl(h,s%,l%).`,
    );
  }

  /** Like `parse`, but gives undefined for text that is no colour. */
  static tryParse(text: string): Color | undefined {
    if (text[0] === "#") return parseHex(text);
    if (text === "transparent") return Color.transparent;
    const named = NAMED_COLORS.get(text);
    if (named !== undefined) return Color.fromRgb(named);
    return text.startsWith("ansi_") ? parseAnsi(text) : parseFunction(text);
  }

  /** From a number of the form 0xRRGGBB. */
  static fromRgb(rgb: number, alpha: number = 1): Color {
    return new Color((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, alpha);
  }

  /** Hue, saturation and lightness each run from 0 to 1. */
  static fromHsl(hue: number, saturation: number, lightness: number, alpha: number = 1): Color {
    const reach = saturation * Math.min(lightness, 1 - lightness);
    const channel = (phase: number): number => {
      const sector = (((phase + hue * 12) % 12) + 12) % 12;
      return Math.floor(255 * (lightness - reach * clamp(Math.min(sector - 3, 9 - sector), -1, 1)) + 0.5);
    };
    return new Color(channel(0), channel(8), channel(4), alpha);
  }

  /** The colour that TCSS calls `auto`. */
  static automatic(alpha: number = 1): Color {
    return new Color(255, 255, 255, alpha, true);
  }

  /** The channels as 0xRRGGBB. */
  get rgb(): number {
    const { r, g, b } = (this.r | this.g | this.b) & ~255 ? this.clamped : this;
    return (r << 16) | (g << 8) | b;
  }

  /** `#RRGGBB`, with two more digits when translucent. */
  get hex(): string {
    return `#${hexByte(this.r)}${hexByte(this.g)}${hexByte(this.b)}${this.a < 1 ? hexByte(this.a * 255) : ""}`;
  }

  /** Perceived brightness, from 0 to 1. */
  get brightness(): number {
    return (299 * this.r + 587 * this.g + 114 * this.b) / 255_000;
  }

  /** The same colour with every channel brought into its range. */
  get clamped(): Color {
    return new Color(toByte(this.r), toByte(this.g), toByte(this.b), clamp(this.a, 0, 1), this.auto, this.ansi);
  }

  get inverse(): Color {
    return new Color(255 - this.r, 255 - this.g, 255 - this.b, this.a);
  }

  withAlpha(alpha: number): Color {
    return alpha === this.a ? this : new Color(this.r, this.g, this.b, clamp(alpha, 0, 1), this.auto, this.ansi);
  }

  multiplyAlpha(factor: number): Color {
    return this.withAlpha(this.a * factor);
  }

  /** The colour that lies `factor` (0 to 1) of the way to `target`. */
  blend(target: Color, factor: number, alpha?: number): Color {
    const end = target.auto ? this.getContrastText(target.a) : target;
    if (factor <= 0) return this;
    if (factor >= 1) return end;
    return new Color(
      Math.trunc(this.r + (end.r - this.r) * factor),
      Math.trunc(this.g + (end.g - this.g) * factor),
      Math.trunc(this.b + (end.b - this.b) * factor),
      alpha ?? this.a + (end.a - this.a) * factor,
    );
  }

  /** What shows when `top` is laid over this colour. */
  plus(top: Color): Color {
    return this.blend(top, top.a, 1);
  }

  /** Like `plus`, but keeps this colour's alpha. */
  tint(top: Color): Color {
    return top.a === 0 ? this : this.plus(top).withAlpha(this.a);
  }

  /** Raises CIELAB lightness by `amount` (0 to 1). */
  lighten(amount: number): Color {
    const [r, g, b] = shiftLightness(this.r, this.g, this.b, amount * 100);
    return new Color(toByte(r), toByte(g), toByte(b), this.a);
  }

  /** Lowers CIELAB lightness by `amount` (0 to 1). */
  darken(amount: number): Color {
    return this.lighten(-amount);
  }

  /** White or black, whichever is legible on this colour. */
  getContrastText(alpha: number = 0.95): Color {
    return (this.brightness < 0.5 ? Color.white : Color.black).withAlpha(alpha);
  }

  equals(other: Color): boolean {
    return this.rgb === other.rgb && this.a === other.a && this.auto === other.auto && this.ansi === other.ansi;
  }

  /** The colour as TCSS. */
  toString(): string {
    const name = this.auto ? "auto" : ANSI_COLORS[this.ansi ?? -1]?.[0];
    if (name) return this.a < 1 ? `${name} ${Math.round(this.a * 100)}%` : name;
    return this.a === 0 && this.rgb === 0 ? "transparent" : this.hex;
  }
}

function parseHex(text: string): Color | undefined {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, "$&$&");
  const value = Number.parseInt(digits, 16);
  return digits.length === 6 ? Color.fromRgb(value) : Color.fromRgb(value >>> 8, (value & 255) / 255);
}

function parseAnsi(text: string): Color | undefined {
  if (text === "ansi_default") return new Color(0, 0, 0, 1, false, -1);
  const index = ANSI_COLORS.findIndex(([name]) => name === text);
  if (index < 0) return undefined;
  const { r, g, b } = Color.fromRgb(ANSI_COLORS[index][1]);
  return new Color(r, g, b, 1, false, index);
}

function parseFunction(text: string): Color | undefined {
  const match = /^(rgb|hsl)(a?)\(([^()]*)\)$/.exec(text);
  if (!match) return undefined;
  const parts = match[3].split(",").map((part) => part.trim());
  const isHsl = match[1] === "hsl";
  const isWellFormed = (part: string, at: number): boolean =>
    /^-?(?:\d+\.?\d*|\.\d+)%?$/.test(part) && part.endsWith("%") === (isHsl && (at === 1 || at === 2));
  if (parts.length !== (match[2] ? 4 : 3) || !parts.every(isWellFormed)) return undefined;
  const [first, second, third, alpha = 1] = parts.map(Number.parseFloat);
  return isHsl
    ? Color.fromHsl(first / 360, clamp(second / 100, 0, 1), clamp(third / 100, 0, 1), clamp(alpha, 0, 1))
    : new Color(toByte(first), toByte(second), toByte(third), clamp(alpha, 0, 1));
}
