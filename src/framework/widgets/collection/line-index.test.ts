import fc from "fast-check";
import { expect, test } from "vitest";
import { LineIndex } from "./line-index.ts";

test("lines and items agree, whatever was measured before", () => {
  const heights = fc.array(fc.constantFrom(1, 1, 1, 2, 5), { maxLength: 30 });
  const agree = fc.property(heights, heights, fc.nat(30), (first, second, cut) => {
    const index = new LineIndex().extend(first.length, (at) => first[at]);
    const all = [...first.slice(0, cut), ...second];
    index.truncate(cut);
    index.extend(all.length, (at) => all[at]);
    const owners = all.flatMap((height, at) => new Array(height).fill(at));
    expect(owners.map((_owner, line) => index.itemAt(line))).toEqual(owners);
    expect(all.map((_height, at) => index.heightOf(at))).toEqual(all);
    expect([index.itemAt(-1), index.itemAt(owners.length)]).toEqual([undefined, undefined]);
  });
  fc.assert(agree, { seed: 1 });
});
