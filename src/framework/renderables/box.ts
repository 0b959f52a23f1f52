import { oneOf } from "../text/one-of.ts";

// Each row is a left edge, a fill, a divider and a right edge. The rows are: the top, the header's text, the line under
// the header, the body's text, the line between rows, the line over the footer, the footer's text, and the bottom.
const BOXES = {
  ascii: "+--+,| ||,|-+|,| ||,|-+|,|-+|,| ||,+--+",
  ascii2: "+-++,| ||,+-++,| ||,+-++,+-++,| ||,+-++",
  ascii_double_head: "+-++,| ||,+=++,| ||,+-++,+-++,| ||,+-++",
  square: "┌─┬┐,│ ││,├─┼┤,│ ││,├─┼┤,├─┼┤,│ ││,└─┴┘",
  square_double_head: "┌─┬┐,│ ││,╞═╪╡,│ ││,├─┼┤,├─┼┤,│ ││,└─┴┘",
  minimal: "  ╷ ,  │ ,╶─┼╴,  │ ,╶─┼╴,╶─┼╴,  │ ,  ╵ ",
  minimal_heavy_head: "  ╷ ,  │ ,╺━┿╸,  │ ,╶─┼╴,╶─┼╴,  │ ,  ╵ ",
  minimal_double_head: "  ╷ ,  │ , ═╪ ,  │ , ─┼ , ─┼ ,  │ ,  ╵ ",
  simple: "    ,    , ── ,    ,    , ── ,    ,    ",
  simple_head: "    ,    , ── ,    ,    ,    ,    ,    ",
  simple_heavy: "    ,    , ━━ ,    ,    , ━━ ,    ,    ",
  horizontals: " ── ,    , ── ,    , ── , ── ,    , ── ",
  rounded: "╭─┬╮,│ ││,├─┼┤,│ ││,├─┼┤,├─┼┤,│ ││,╰─┴╯",
  heavy: "┏━┳┓,┃ ┃┃,┣━╋┫,┃ ┃┃,┣━╋┫,┣━╋┫,┃ ┃┃,┗━┻┛",
  heavy_edge: "┏━┯┓,┃ │┃,┠─┼┨,┃ │┃,┠─┼┨,┠─┼┨,┃ │┃,┗━┷┛",
  heavy_head: "┏━┳┓,┃ ┃┃,┡━╇┩,│ ││,├─┼┤,├─┼┤,│ ││,└─┴┘",
  double: "╔═╦╗,║ ║║,╠═╬╣,║ ║║,╠═╬╣,╠═╬╣,║ ║║,╚═╩╝",
  double_edge: "╔═╤╗,║ │║,╟─┼╢,║ │║,╟─┼╢,╟─┼╢,║ │║,╚═╧╝",
  markdown: "    ,| ||,|-||,| ||,|-||,|-||,| ||,    ",
} as const;

/** The look of a table's or a panel's lines. */
export type BoxName = keyof typeof BOXES;

const ROWS = ["top", "head", "underHead", "body", "betweenRows", "overFoot", "foot", "bottom"] as const;

/** For each kind of row, four glyphs: the left edge, the fill, the divider and the right edge. */
export type Box = Readonly<Record<(typeof ROWS)[number], string>>;

/** What a box with a special header becomes in a table that shows none. */
export const WITHOUT_HEAD: Partial<Record<BoxName, BoxName>> = {
  heavy_head: "square",
  square_double_head: "square",
  minimal_double_head: "minimal",
  minimal_heavy_head: "minimal",
  ascii_double_head: "ascii2",
};

const checkName = oneOf("box", Object.keys(BOXES) as BoxName[]);

export function getBox(name: BoxName): Box {
  const rows = BOXES[checkName(name)].split(",");
  return Object.fromEntries(rows.map((glyphs, at) => [ROWS[at], glyphs])) as Box;
}
