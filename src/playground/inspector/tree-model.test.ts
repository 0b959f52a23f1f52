import { expect, test } from "vitest";
import { Tree, visibleRows } from "./tree-model.ts";

/** Lines such as `  Button#ok`, with keys that count up from `firstKey`. */
const treeOf = (firstKey: number, ...lines: string[]) =>
  new Tree(
    lines.map((line, index) => {
      const [type, id] = line.trim().split("#");
      return { key: firstKey + index, depth: line.search(/\S/), type, id, classes: "", isShown: true };
    }),
  );

const tree = treeOf(0, "App", " Screen", "  Row", "   Label", "   Label", "  Button#ok");

test("rows leave out what is collapsed, and a search keeps the matches' ancestors", () => {
  const keys = (...given: [Set<number>, Set<number>?]) => visibleRows(tree, ...given).map(({ node }) => node.key);
  expect(keys(new Set([2]))).toEqual([0, 1, 2, 5]);
  expect(keys(new Set([1]))).toEqual([0, 1]);
  expect(keys(new Set(), new Set([4]))).toEqual([0, 1, 2, 4]);
  expect(keys(new Set(), new Set())).toEqual([]);
  expect(visibleRows(tree, new Set())[5]).toMatchObject({ parentKey: 1, position: 2, siblings: 2, isOpen: undefined });
});

test("after a reload a widget is found by its place, or by its id if it has moved", () => {
  const next = treeOf(10, "Renamed", " Screen", "  Header", "  Row", "   Label", "   Label", "   Button#ok");
  expect([0, 4, 5].map((key) => next.successorOf(key, tree))).toEqual([10, 15, 16]);
});

test("a sibling that moves up is not taken for a removed widget", () => {
  expect(new Tree(tree.nodes.filter(({ key }) => key !== 3)).successorOf(3, tree)).toBeUndefined();
});
