// The outlines. A glyph is a list of contours, and a contour a list of [x, y] on the curve or [x, y, "off"].
// The cell is 8×18 pixels at the default size, and every straight edge lies on that grid.
const PIXEL = 75;
const [WIDTH, BOTTOM, TOP] = [600, -300, 1050];
/** Whatever reaches the top or the bottom goes this far past it. Rows clip it, so no size leaves a gap. */
const BLEED = 100;

/** For U+2500 to U+257F, the arms going up, right, down and left: 1 is light, 2 heavy and 3 double. */
const ARMS = `
  0101 0202 1010 2020 0101 0202 1010 2020 0101 0202 1010 2020 0110 0210 0120 0220
  0011 0012 0021 0022 1100 1200 2100 2200 1001 1002 2001 2002 1110 1210 2110 1120
  2120 2210 1220 2220 1011 1012 2011 1021 2021 2012 1022 2022 0111 0112 0211 0212
  0121 0122 0221 0222 1101 1102 1201 1202 2101 2102 2201 2202 1111 1112 1211 1212
  2111 1121 2121 2112 2211 1122 1221 2212 1222 2122 2221 2222 0101 0202 1010 2020
  0303 3030 0310 0130 0330 0013 0031 0033 1300 3100 3300 1003 3001 3003 1310 3130
  3330 1013 3031 3033 0313 0131 0333 1303 3101 3303 1313 3131 3333 0110 0011 1001
  1100 0000 0000 0000 0001 1000 0100 0010 0002 2000 0200 0020 0201 1020 0102 2010`
  .trim()
  .split(/\s+/);
const DASHES = { "┄┅┆┇": 3, "┈┉┊┋": 4, "╌╍╎╏": 2 };
/** Lines are drawn on a grid of 5×5: the way to an edge, three lanes of a pixel each, and the way to the other edge. */
const XS = [0, 150, 225, 300, 375, WIDTH];
const YS = [BOTTOM, 300, 375, 450, 525, TOP];

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const bleed = (y) => (y === TOP ? y + BLEED : y === BOTTOM ? y - BLEED : y);

function box(left, bottom, right, top) {
  const [low, high] = [bleed(bottom), bleed(top)];
  // biome-ignore format: the corners, clockwise
  return [[left, low], [left, high], [right, high], [right, low]];
}

function lines(arms) {
  const ink = range(0, 4).map(() => Array(5).fill(false));
  /** Sets the lanes of an arm, from the edge to `depth` steps inward. */
  const stroke = (side, lanes, depth, isInk) => {
    for (const step of range(0, depth))
      for (const lane of lanes) {
        const along = side < 2 ? 4 - step : step;
        if (side % 2) ink[lane][along] = isInk;
        else ink[along][lane] = isInk;
      }
  };
  const sides = range(0, 3).filter((side) => arms[side] > 0);
  const across = (side) => Math.max(arms[(side + 1) % 4], arms[(side + 3) % 4]);
  const goesThrough = (side) => arms[side] === arms[(side + 2) % 4];
  for (const side of sides) stroke(side, arms[side] > 1 ? [1, 2, 3] : [2], across(side) > 1 ? 3 : 2, true);
  for (const side of sides)
    if (arms[side] === 3) stroke(side, [2], across(side) === 3 || goesThrough(side) ? 2 : 1, false);
  for (const side of sides) if (arms[side] === 1 && goesThrough(side)) stroke(side, [2], 2, true);
  return ink.flatMap((row, y) =>
    range(0, 4)
      .filter((x) => row[x] && !row[x - 1])
      .map((x) => box(XS[x], YS[y], XS[[...row, false].indexOf(false, x)], YS[y + 1])),
  );
}

function dashes([up, right], count) {
  const [first, last] = Math.max(up, right) === 2 ? [1, 4] : [2, 3];
  const step = (up ? TOP - BOTTOM : WIDTH) / count;
  return range(0, count - 1).map((index) => {
    const [from, to] = [0.2, 0.8].map((part) => (index + part) * step);
    return up ? box(XS[first], BOTTOM + from, XS[last], BOTTOM + to) : box(from, YS[first], to, YS[last]);
  });
}

function arc([up, right]) {
  const [x, y] = [(XS[2] + XS[3]) / 2, (YS[2] + YS[3]) / 2];
  const [dx, dy] = [right ? 1 : -1, up ? 1 : -1];
  const edge = (inward) => [
    [x + dx * inward, bleed(up ? TOP : BOTTOM)],
    [x + dx * inward, y + dy * 340],
    [x + dx * inward, y + dy * inward, "off"],
    [right ? WIDTH : 0, y + dy * inward],
  ];
  return [[...edge(PIXEL / 2), ...edge(-PIXEL / 2).reverse()]];
}

// biome-ignore format: the corners, clockwise
const diagonal = (from, to) => [[from - 42, BOTTOM], [to - 42, TOP], [to + 42, TOP], [from + 42, BOTTOM]];

function boxDrawing(character, arms) {
  const count = Object.entries(DASHES).find(([characters]) => characters.includes(character))?.[1];
  if (count) return dashes(arms, count);
  if ("╭╮╯╰".includes(character)) return arc(arms);
  const [rising, falling] = [diagonal(0, WIDTH), diagonal(WIDTH, 0)];
  return { "╱": [rising], "╲": [falling], "╳": [rising, falling] }[character] ?? lines(arms);
}

/** A block, in eighths of the cell from its lower left corner. */
function block(left, bottom, right, top) {
  const height = (eighths) => BOTTOM + Math.round((eighths * 18) / 8) * PIXEL;
  return box(left * PIXEL, height(bottom), right * PIXEL, height(top));
}

function shade(isInk) {
  const dot = (x, y) => box(x * PIXEL, BOTTOM + y * PIXEL, (x + 1) * PIXEL, BOTTOM + (y + 1) * PIXEL);
  return range(0, 17).flatMap((y) => range(0, 7).flatMap((x) => (isInk(x % 2, y % 2) ? [dot(x, y)] : [])));
}

/** The upper left and right, then the lower left and right. */
const QUADRANTS = [block(0, 4, 4, 8), block(4, 4, 8, 8), block(0, 0, 4, 4), block(4, 0, 8, 4)];

/** U+2580 to U+259F. */
const BLOCKS = [
  [block(0, 4, 8, 8)],
  ...range(1, 8).map((eighths) => [block(0, 0, 8, eighths)]),
  ...range(1, 7).map((missing) => [block(0, 0, 8 - missing, 8)]),
  [block(4, 0, 8, 8)],
  shade((x, y) => x && y),
  shade((x, y) => x === y),
  shade((x, y) => x || y),
  [block(0, 7, 8, 8)],
  [block(7, 0, 8, 8)],
  ..."2 3 0 023 03 012 013 1 12 123".split(" ").map((parts) => [...parts].map((part) => QUADRANTS[part])),
];

/** Eight control points; TrueType puts the curve through the middles between them. */
const circle = (radius, turn) =>
  range(0, 7).map((index) => {
    const [angle, reach] = [(turn * (index + 0.5) * Math.PI) / 4, radius / Math.cos(Math.PI / 8)];
    return [300 + reach * Math.cos(angle), 365 + reach * Math.sin(angle), "off"];
  });

/** Runs of glyphs, each with the code point of its first. */
export const RUNS = [
  {
    first: 0x2500,
    glyphs: [...ARMS.map((arms, at) => boxDrawing(String.fromCharCode(0x2500 + at), [...arms].map(Number))), ...BLOCKS],
  },
  { first: 0x2b58, glyphs: [[circle(285, -1), circle(195, 1)]] },
];
