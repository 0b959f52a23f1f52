import { Attribute } from "../text/style.ts";

/** How many colours a terminal can show. */
export type ColorDepth = "truecolor" | "256" | "none";

const CODES: readonly (readonly [bit: number, code: number])[] = [
  [Attribute.bold, 1],
  [Attribute.dim, 2],
  [Attribute.italic, 3],
  [Attribute.underline, 4],
  [Attribute.blink, 5],
  [Attribute.reverse, 7],
  [Attribute.strike, 9],
  [Attribute.overline, 53],
];

/** For each set of `Attribute` bits, the SGR parameters that reset all and then switch those on. */
export const ATTRIBUTE_PARAMETERS: readonly (readonly number[])[] = Array.from({ length: 256 }, (_, bits) => [
  0,
  ...CODES.filter(([bit]) => bits & bit).map(([, code]) => code),
]);

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The nearest of xterm's 256 colours, leaving out the first 16, which users redefine. */
export function nearestPaletteIndex(rgb: number): number {
  const channels = [(rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255];
  const steps = channels.map((value) => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40)));
  const grey = Math.max(0, Math.min(23, Math.round(((channels[0] + channels[1] + channels[2]) / 3 - 8) / 10)));
  const error = (level: (at: number) => number): number =>
    channels.reduce((sum, value, at) => sum + (value - level(at)) ** 2, 0);
  const prefersGrey = error(() => 8 + grey * 10) < error((at) => CUBE_LEVELS[steps[at]]);
  return prefersGrey ? 232 + grey : 16 + steps[0] * 36 + steps[1] * 6 + steps[2];
}

/** The SGR parameters that follow `38;` or `48;`. */
export function colorCode(rgb: number, depth: "truecolor" | "256"): string {
  return depth === "256" ? `5;${nearestPaletteIndex(rgb)}` : `2;${(rgb >> 16) & 255};${(rgb >> 8) & 255};${rgb & 255}`;
}
