import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges, mergeText } from "./merge.ts";

test("edits of different words merge, even on one line", () => {
  expect(mergeText("let a = 1;\n", "let b = 1;\n", "let a = 2;\n")).toEqual({ text: "let b = 2;\n", isWhole: true });
  expect(mergeText("a\n", "a\nmine\n", "a\ntheirs\n").text).toBe("a\ntheirs\nmine\n");
  expect(mergeText("a b", "x b c", "x b").text).toBe("x b c");
  expect(mergeText("a b c", "mine b c", "theirs b d")).toEqual({ text: "mine b d", isWhole: false });
});

test("text that cannot be merged moves to a copy", () => {
  const result = applyChanges({ "app.ts": "blue" }, [{ path: "app.ts", before: "red", after: "green" }]);
  expect(result).toEqual({
    files: { "app.ts": "green", "app (other tab).ts": "blue" },
    copies: ["app (other tab).ts"],
  });
});

test("an edit beats a deletion, whichever comes first", () => {
  expect(applyChanges({ a: "new" }, [{ path: "a", before: "old", after: null }]).files).toEqual({ a: "new" });
  expect(applyChanges({}, [{ path: "a", before: "old", after: "new" }]).files).toEqual({ a: "new" });
});

test("whatever two tabs write is in some file afterwards", () => {
  const words = "one two\nthree four five\nsix seven\n".split(/(?<=\s)/);
  const edit = fc.tuple(fc.nat(words.length), fc.nat(3));
  fc.assert(
    fc.property(edit, edit, (mine, theirs) => {
      const write = ([at, removed], word) => words.toSpliced(at, removed, word).join("");
      const change = { path: "a", before: words.join(""), after: write(mine, "MINE ") };
      const text = Object.values(applyChanges({ a: write(theirs, "THEIRS ") }, [change]).files).join("");
      expect(text).toContain("MINE");
      expect(text).toContain("THEIRS");
    }),
    { seed: 6, numRuns: 300 },
  );
});
