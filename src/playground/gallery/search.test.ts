import { expect, test } from "vitest";
import { examples } from "../../examples/catalog.ts";
import { searchExamples } from "./search.ts";

const all = examples.map((example) => ({ ...example, uses: example.id === "store" ? ["Grid", "useDerived"] : [] }));
const find = (query) => searchExamples(all, query).map(({ id }) => id);

test("finds by any word, whatever its case and accents", () => {
  expect(find("  ")).toHaveLength(all.length);
  expect(find("CAFE")).toEqual(["store"]);
  expect(find("to-do")).toEqual(["todo"]);
  expect(find("json, csv")).toEqual(["data-viewer"]);
  expect(find("useDerived")).toEqual(["store"]);
  expect(find("csv (.*")).toEqual([]);
});

test("a title counts for most, and an import for least", () => {
  expect(find("grid")).toEqual(["grid-spans", "dashboard", "game", "store"]);
});
