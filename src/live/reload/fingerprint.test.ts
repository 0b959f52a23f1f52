import fc from "fast-check";
import { expect, test } from "vitest";
import { fingerprint } from "./fingerprint.ts";

test("data has the same fingerprint exactly when it is the same", () => {
  const data = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.stringify(value));
  const check = (a, b) => {
    expect(fingerprint(JSON.parse(a))).toBe(fingerprint(JSON.parse(a)));
    expect(fingerprint(JSON.parse(a)) === fingerprint(JSON.parse(b))).toBe(a === b);
  };
  fc.assert(fc.property(data, data, check), { seed: 1 });
});

test("shapes that hold the same parts differ", () => {
  const values = [
    [[1], 2],
    [[1, 2]],
    [1, [2]],
    ["1", 2],
    [1.5, 2],
    { a: 1, b: 2 },
    { a: { b: 2 } },
    ["a", "b"],
    ["ab"],
  ];
  expect(new Set(values.map(fingerprint)).size).toBe(values.length);
});

test("cycles end, and classes go by their names", () => {
  const make = () => {
    const item = new (class Item {
      self = this;
    })();
    return new Map([["item", item]]);
  };
  expect(fingerprint(make())).toBe(fingerprint(make()));
});
