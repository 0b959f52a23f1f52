/** Whose background lies behind a border glyph: the widget's, its parent's, or the parent's or widget's reversed. */
export const Ground = { inner: "0", outer: "1", reversedOuter: "2", reversedInner: "3" } as const;

/** Three rows of three glyphs, and the `Ground` of each. */
export interface BorderGlyphs {
  readonly glyphs: string;
  readonly grounds: string;
}

export const BORDERS = {
  ascii: { glyphs: "+-+| |+-+", grounds: "000000000" },
  none: { glyphs: "         ", grounds: "000000000" },
  hidden: { glyphs: "         ", grounds: "000000000" },
  blank: { glyphs: "         ", grounds: "000000000" },
  round: { glyphs: "╭─╮│ │╰─╯", grounds: "000000000" },
  solid: { glyphs: "┌─┐│ │└─┘", grounds: "000000000" },
  double: { glyphs: "╔═╗║ ║╚═╝", grounds: "000000000" },
  dashed: { glyphs: "┏╍┓╏ ╏┗╍┛", grounds: "000000000" },
  heavy: { glyphs: "┏━┓┃ ┃┗━┛", grounds: "000000000" },
  inner: { glyphs: "▗▄▖▐ ▌▝▀▘", grounds: "111111111" },
  outer: { glyphs: "▛▀▜▌ ▐▙▄▟", grounds: "000000000" },
  thick: { glyphs: "█▀██ ██▄█", grounds: "000000000" },
  block: { glyphs: "▄▄▄█ █▀▀▀", grounds: "111000111" },
  hkey: { glyphs: "▔▔▔   ▁▁▁", grounds: "000000000" },
  vkey: { glyphs: "▏ ▕▏ ▕▏ ▕", grounds: "000000000" },
  tall: { glyphs: "▊▔▎▊ ▎▊▁▎", grounds: "201201201" },
  panel: { glyphs: "▊█▎▊ ▎▊▁▎", grounds: "201201201" },
  tab: { glyphs: "▁▁▁▎ ▊▔▔▔", grounds: "111013111" },
  wide: { glyphs: "▁▁▁▎ ▊▔▔▔", grounds: "111013111" },
} as const satisfies Record<string, BorderGlyphs>;

export type BorderType = keyof typeof BORDERS;
