import fc from "fast-check";
import { expect, test } from "vitest";
import { cellLength, sliceCells } from "./cells.ts";
import { Content } from "./content.ts";
import { DEFAULT_RENDER_CONTEXT } from "./renderable.ts";

const rows = (text, width, context = {}) =>
  new Content(text).renderLines({ ...DEFAULT_RENDER_CONTEXT, ...context }, width).map((line) => line.text);

test.each([
  ["日本", 4],
  ["e\u0301", 1],
  ["👨‍👩‍👧", 2],
  ["👍🏽", 2],
  ["🇯🇵🇫🇷", 4],
  ["❤️", 2],
  ["❤", 1],
  ["1️⃣", 2],
  ["\u1112\u1161\u11ab", 2],
  ["a\x1b\x07\x9bb", 2],
])("%j takes %i cells", (text, cells) => {
  expect(cellLength(text)).toBe(cells);
});

test("half of a wide character becomes a space", () => {
  expect(sliceCells("日本語", 1, 5)).toBe(" 本 ");
});

test("text wraps, folds, clips and aligns", () => {
  expect(rows("one two three", 8)).toEqual(["one two", "three"]);
  expect(rows("abcdefghij k", 4)).toEqual(["abcd", "efgh", "ij k"]);
  expect(rows("abcdefghij k", 4, { textOverflow: "ellipsis" })).toEqual(["abc…", "k"]);
  expect(rows("日本語の", 5, { textWrap: "nowrap" })).toEqual(["日本", "語の"]);
  expect(rows("a b c dddddd", 8, { textAlign: "justify" })).toEqual(["a  b   c", "dddddd"]);
  expect(rows("a\tb\nc", 12, { textAlign: "right" })).toEqual(["   a       b", "           c"]);
});

test("wrapping loses nothing, overflows nothing, and is as high as it was measured", () => {
  const text = fc
    .array(fc.constantFrom("a", "word", " ", "  ", "\n", "日", "👨‍👩‍👧", "e\u0301"))
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 12 }), (plain, width) => {
      const lines = rows(plain, width);
      expect(lines.join("").replace(/\s/g, "")).toBe(plain.replace(/\s/g, ""));
      expect(lines.every((line) => cellLength(line) <= width)).toBe(true);
      expect(new Content(plain).measureHeight(DEFAULT_RENDER_CONTEXT, width)).toBe(lines.length);
    }),
    { seed: 4, numRuns: 1000 },
  );
});
