import fc from "fast-check";
import { expect, test } from "vitest";
import { firstDifferences } from "./diff.ts";
import { matches, takeSnapshot, thaw } from "./snapshot.ts";

const anything = fc.anything({ withMap: true, withSet: true, withDate: true, withTypedArray: true, maxDepth: 3 });

test("a snapshot holds its value whatever it shares with an earlier one, and differs only from other values", () => {
  fc.assert(
    fc.property(anything, anything, (earlier, value) => {
      const before = takeSnapshot(earlier);
      const after = takeSnapshot(value, before);
      expect(after.data).toEqual(value);
      expect(matches(value, after)).toBe(true);
      expect(firstDifferences(value, after.data, 1)).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("unchanged parts are shared, and a changed original is not given back", () => {
  const grid = [[0], [0]];
  const first = takeSnapshot(grid);
  expect(thaw(first)).toBe(grid);
  grid[1][0] = 1;
  const second = takeSnapshot(grid, first);
  expect((second.data as unknown[])[0]).toBe((first.data as unknown[])[0]);
  expect([thaw(first), second.data]).toEqual([[[0], [0]], grid]);
});

test("cycles are copied; private fields, getters and what is past the budget are left alone", () => {
  class Sealed {
    #count = 0;
    next() {
      return ++this.#count;
    }
  }
  const trap = Object.defineProperty({}, "value", { enumerable: true, get: () => expect.unreachable() });
  const value = { self: {}, sealed: new Sealed(), trap, huge: Array(1e6).fill(0) };
  value.self = value;
  const { data, isWhole, weight } = takeSnapshot(value);
  const copy = data as typeof value;
  expect([copy !== value, copy.self === copy, copy.sealed.next()]).toEqual([true, true, 1]);
  expect([copy.trap === trap, copy.huge === value.huge, isWhole, weight > 1e6]).toEqual([true, true, false, true]);
});

test.each([
  [{ todos: [{ done: false }] }, { todos: [{ done: true }] }, ["~todos[0].done"]],
  [
    ["a", "b", "c", "d"],
    ["b", "d"],
    ["-[0]", "-[2]"],
  ],
  [["b"], ["a", "b"], ["+[0]"]],
  [new Map([["a b", 1]]), new Map([["c", 1]]), ['-["a b"]', "+c"]],
  [[], {}, ["~"]],
])("%j and %j differ at %j", (before, after, paths) => {
  const found = firstDifferences(before, after, 10);
  expect(found.map((each) => (each.before ? (each.after ? "~" : "-") : "+") + each.path)).toEqual(paths);
});
