import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { valueSchema } from "../protocol.ts";
import { preview } from "./preview.ts";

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
