// Writes src/playground/ui/symbols.ttf: a font with one glyph, the ring (U+2B58) that every Header shows and that
// many systems have no font for. Its metrics are those of JetBrains Mono.
import { writeFileSync } from "node:fs";

const CODE = 0x2b58;
const [CENTRE_X, CENTRE_Y, OUTER, INNER] = [300, 365, 285, 195];
const BOUNDS = [CENTRE_X - OUTER, CENTRE_Y - OUTER, CENTRE_X + OUTER, CENTRE_Y + OUTER];

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const longs = (...values) => words(...values.flatMap((value) => [value >>> 16, value]));
const zeros = (count) => Array(count).fill(0);

/** Eight control points; TrueType puts the curve through the middles between them. */
const circle = (radius, turn) =>
  zeros(8).map((_, index) => {
    const [angle, reach] = [(turn * (index + 0.5) * Math.PI) / 4, radius / Math.cos(Math.PI / 8)];
    return [Math.round(CENTRE_X + reach * Math.cos(angle)), Math.round(CENTRE_Y + reach * Math.sin(angle))];
  });
const points = [...circle(OUTER, -1), ...circle(INNER, 1)];
const steps = (axis) => points.map((point, index) => point[axis] - (points[index - 1]?.[axis] ?? 0));
const glyph = Buffer.concat([words(2, ...BOUNDS, 7, 15, 0), Buffer.alloc(16), words(...steps(0), ...steps(1))]);
const name = Buffer.from("Symbols", "utf16le").swap16();

const tables = Object.entries({
  "OS/2": words(1, 600, 400, 5, ...zeros(27), 0x40, CODE, CODE, 1020, -300, 0, 1020, 300, 0, 1, 0, 0),
  cmap: words(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, CODE, 0xffff, 0, CODE, 0xffff, 1 - CODE, 1, 0, 0),
  glyf: glyph,
  head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, ...zeros(8), ...BOUNDS, 0, 8, 2, 0, 0),
  hhea: words(1, 0, 1020, -300, 0, 600, 0, 0, 600, 1, ...zeros(7), 2),
  hmtx: words(600, 0, 600, BOUNDS[0]),
  loca: words(0, 0, glyph.length / 2),
  maxp: words(1, 0, 2, 16, 2, 0, 0, 1, ...zeros(8)),
  name: Buffer.concat([words(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
  post: words(3, ...zeros(15)),
});

const padded = tables.map(([, data]) => Buffer.concat([data, Buffer.alloc(-data.length & 3)]));
let offset = 12 + 16 * tables.length;
const directory = tables.map(([tag, data], index) => {
  const table = padded[index];
  const checksum = zeros(table.length / 4).reduce((sum, _, at) => (sum + table.readUInt32BE(at * 4)) >>> 0, 0);
  const entry = Buffer.concat([Buffer.from(tag), longs(checksum, offset, data.length)]);
  offset += table.length;
  return entry;
});
const font = Buffer.concat([words(1, 0, tables.length, 128, 3, 32), ...directory, ...padded]);
writeFileSync(new URL("../src/playground/ui/symbols.ttf", import.meta.url), font);
