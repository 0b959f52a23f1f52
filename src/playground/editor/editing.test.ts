import fc from "fast-check";
import { expect, test } from "vitest";
import { fileRows, followRename, sortPaths } from "./files/paths.ts";
import { minimalEdits } from "./minimal-edits.ts";

test("minimal edits turn any text into any other, without splitting a character or a line end", () => {
  const text = fc.array(fc.constantFrom("a", "b", "\r\n", "😀", "😁", "𐘀")).map((parts) => parts.join(""));
  const check = (old, next) => {
    const edits = minimalEdits(old, next);
    expect(edits.reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), old)).toBe(
      next,
    );
    for (const at of edits.flatMap(({ start, end }) => [start, end]))
      expect(old[at] ?? "").not.toMatch(/[\n\udc00-\udfff]/);
  };
  fc.assert(fc.property(text, text, check), { seed: 1, numRuns: 1000 });
});

test("minimal edits leave alone what lies between two changes", () => {
  expect(minimalEdits("a: 1;\nb: 2;\nc: 3;\n", "a: 7;\nb: 2;\nc: 33;\n")).toEqual([
    { start: 3, end: 4, text: "7" },
    { start: 16, end: 16, text: "3" },
  ]);
});

test("files are listed with the entry first and folders last, and can be folded and filtered", () => {
  const paths = ["ui/b10.ts", "z.ts", "ui/b2.ts", "app.tcss", "ui/deep/c.ts", "app.ts"];
  const names = (filter, collapsed) => fileRows(paths, filter, new Set(collapsed)).map(({ path }) => path);
  expect(sortPaths(paths)).toEqual(["app.ts", "app.tcss", "z.ts", "ui/b2.ts", "ui/b10.ts", "ui/deep/c.ts"]);
  expect(names("", ["ui/"])).toEqual(["app.ts", "app.tcss", "z.ts", "ui/"]);
  expect(names("C.T", ["ui/"])).toEqual(["ui/", "ui/deep/", "ui/deep/c.ts"]);
});

test("a rename mends imports of the file, its own imports, and cssPath", () => {
  const files = {
    "app.ts": 'import { a } from "./card.ts"; import "./cards.ts"; const name = "./card.ts";',
    "ui/card.ts": 'export * from "./state.ts"; import("./ui/icon.ts");',
  };
  expect(followRename(files, "card.ts", "ui/card.ts")).toEqual({
    "app.ts": 'import { a } from "./ui/card.ts"; import "./cards.ts"; const name = "./card.ts";',
    "ui/card.ts": 'export * from "../state.ts"; import("./icon.ts");',
  });
  expect(followRename({ "app.ts": 'static cssPath = ["a.tcss", "./b.tcss"];' }, "b.tcss", "c.tcss")["app.ts"]).toBe(
    'static cssPath = ["a.tcss", "c.tcss"];',
  );
});
