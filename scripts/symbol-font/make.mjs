// Writes src/playground/ui/symbols.ttf, with the metrics of JetBrains Mono. It holds box and block characters that
// fill their cells, so that they join without WebGL, and the ring of every Header, which many systems have no font for.
import { writeFileSync } from "node:fs";
import { RUNS } from "./glyphs.mjs";

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const longs = (...values) => words(...values.flatMap((value) => [value >>> 16, value]));
const zeros = (count) => Array(count).fill(0);

function boundsOf(contours) {
  const axes = [0, 1].map((axis) => contours.flat().map((point) => Math.round(point[axis])));
  return [Math.min, Math.max].flatMap((pick) => axes.map((values) => pick(...values)));
}

function encode(contours) {
  const points = contours.flat();
  const ends = contours.map((_, index) => contours.slice(0, index + 1).flat().length - 1);
  const steps = (axis) => points.map((point, at) => Math.round(point[axis]) - Math.round(points[at - 1]?.[axis] ?? 0));
  const data = Buffer.concat([
    words(contours.length, ...boundsOf(contours), ...ends, 0),
    Buffer.from(points.map(([, , off]) => (off ? 0 : 1))),
    words(...steps(0), ...steps(1)),
  ]);
  return Buffer.concat([data, Buffer.alloc(data.length & 1)]);
}

// Glyph 0 is the empty one for missing characters.
const glyphs = RUNS.flatMap((run) => run.glyphs);
const encoded = glyphs.map(encode);
const offsets = encoded.map((_, index) => Buffer.concat(encoded.slice(0, index + 1)).length / 2);
const most = (count) => Math.max(...glyphs.map(count));
const firsts = RUNS.map(({ first }) => first);
const lasts = RUNS.map((run) => run.first + run.glyphs.length - 1);
const deltas = RUNS.map((run) => glyphs.indexOf(run.glyphs[0]) + 1 - run.first);
const name = Buffer.from("Symbols", "utf16le").swap16();

const tables = Object.entries({
  "OS/2": words(1, 600, 400, 5, ...zeros(27), 0x40, firsts[0], lasts.at(-1), 1020, -300, 0, 1020, 300, 0, 1, 0, 0),
  // Its sizes are those of two runs and the closing one.
  cmap: words(0, 1, 3, 1, 0, 12, 4, 40, 0, 6, 4, 1, 2, ...lasts, 0xffff, 0, ...firsts, 0xffff, ...deltas, 1, 0, 0, 0),
  glyf: Buffer.concat(encoded),
  head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, ...zeros(8), ...boundsOf(glyphs.flat()), 0, 8, 2, 0, 0),
  hhea: words(1, 0, 1020, -300, 0, 600, 0, 0, 600, 1, ...zeros(7), 1),
  hmtx: words(600, 0, ...glyphs.map((contours) => boundsOf(contours)[0])),
  loca: words(0, 0, ...offsets),
  maxp: words(
    1,
    0,
    glyphs.length + 1,
    most((each) => each.flat().length),
    most((each) => each.length),
    0,
    0,
    1,
    ...zeros(8),
  ),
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
writeFileSync(new URL("../../src/playground/ui/symbols.ttf", import.meta.url), font);
