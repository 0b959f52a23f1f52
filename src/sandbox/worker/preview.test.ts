import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { valueSchema } from "../protocol.ts";
import { expand, expandablePreview, preview } from "./preview.ts";

test.each([
  [{ count: 1, tags: ["a"] }, '{count: 1, tags: ["a"]}'],
  [new Map([["a", 1n]]), 'Map {"a": 1n}'],
  [new Set([null]), "Set [null]"],
  [new RangeError("far"), "RangeError: far"],
  [Object.create(null), "{}"],
])("%o reads as %s", (value, text) => {
  expect(preview(value).text).toBe(text);
});

test("cycles end, and getters do not run", () => {
  const value = {
    self: {},
    get trap() {
      throw new Error("ran");
    },
  };
  value.self = value;
  expect(preview(value).children?.map(([, { text }]) => text)).toEqual(["(circular)", "(getter)"]);
});

test("a huge value gives a small preview", () => {
  const row = Array(100_000).fill("text");
  expect(JSON.stringify(preview(Array(100_000).fill(row))).length).toBeLessThan(60_000);
});

test("the page accepts the preview of any value", () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => v.is(valueSchema, JSON.parse(JSON.stringify(preview(value))))),
    { seed: 1, numRuns: 200 },
  );
});

test("tickets lead to the rest of a list, the rest of a string and a getter's result", () => {
  const list = expandablePreview(Array.from({ length: 150 }, (_item, at) => at));
  expect(list.text).toMatch(/^Array\(150\) \[0, 1, .*…\]$/);
  const rest = expand(list.more as number);
  expect([rest?.children?.[0][0], rest?.children?.length, rest?.more]).toEqual(["100", 50, undefined]);

  const long = expandablePreview(`${"x".repeat(5000)}end`);
  expect(expand(long.more as number)?.text).toBe("end");

  class Box {
    #width = 3;
    get width() {
      return this.#width;
    }
    get broken() {
      throw new Error("no");
    }
  }
  const results = expandablePreview(new Box()).children?.map(([key, { more }]) => [key, expand(more as number)?.text]);
  expect(results).toEqual([
    ["width", "3"],
    ["broken", "Error: no"],
  ]);
  expect(expand(-1)).toBeUndefined();
});
