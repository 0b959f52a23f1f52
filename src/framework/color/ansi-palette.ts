import { Color } from "./color.ts";

// The sixteen colours, then the default text colour.
const DARK: readonly number[] = [
  0x1a1a1a, 0xf4005f, 0x98e024, 0xfd971f, 0x9d65ff, 0xf4005f, 0x58d1eb, 0xc4c5b5, 0x625e4c, 0xf4005f, 0x98e024,
  0xe0d561, 0x9d65ff, 0xf4005f, 0x58d1eb, 0xf6f6ef, 0xd9d9d9,
];
const LIGHT: readonly number[] = [
  0x000000, 0xaa3731, 0x448c27, 0xcb9000, 0x325cc0, 0x7a3e9d, 0x0083b2, 0xf7f7f7, 0x777777, 0xf05050, 0x60cb00,
  0xffbc5d, 0x007acc, 0xe64ce6, 0x00aacb, 0xf7f7f7, 0x000000,
];

/** Gives an `ansi_*` colour the value that suits a dark or a light theme; other colours pass through. */
export function resolveAnsi(color: Color, dark: boolean): Color {
  if (color.ansi === undefined) return color;
  return Color.fromRgb((dark ? DARK : LIGHT)[color.ansi < 0 ? 16 : color.ansi], color.a);
}

/** Like `resolveAnsi`, for a background: the terminal's default background lets the parent's show. */
export function resolveAnsiBackground(color: Color, dark: boolean): Color {
  return color.ansi === -1 ? Color.transparent : resolveAnsi(color, dark);
}
