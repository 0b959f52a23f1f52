import { Tree } from "cellwork";
import { runWidgets } from "cellwork/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const listed = (node, isOpen = node.isExpanded) => [
  node,
  ...(isOpen ? node.children.flatMap((each) => listed(each)) : []),
];

const CHANGES = [
  (node, size) => node.add("x".repeat(size), { expand: size % 4 > 0 }),
  (node, size) => node.add("y".repeat(size), { expand: true, before: size % 3 }),
  (node, size) => node.expand().addLeaf("z".repeat(size)),
  (node) => node.toggle(),
  (node) => node.toggleAll(),
  (node, size) => node.children[size % 2]?.remove(),
  (node, size) => size < 3 && node.removeChildren(),
  (node, size) => node.setLabel("w".repeat(size)),
  ({ tree }, size) => Object.assign(tree, { showRoot: size > 3 }),
];

test("mended lines equal freshly listed ones", () => {
  const batch = fc.array(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(99), fc.nat(12)), { maxLength: 24, size: "max" });
  const check = (batches) => {
    const tree = new Tree("root");
    const nodes = [tree.root.expand()];
    for (const changes of batches) {
      for (const [change, at, size] of changes) {
        const result = change(nodes[at % nodes.length], size);
        if (result?.tree && !nodes.includes(result)) nodes.push(result);
      }
      const top = tree.showRoot ? 0 : 1;
      const lines = listed(tree.root, tree.root.isExpanded || top === 1).slice(top);
      const widths = lines.map((node) => tree.getLabelWidth(node) + (node._depth - top) * 4);
      expect(nodes.map(({ line }) => line)).toEqual(nodes.map((node) => lines.indexOf(node)));
      expect([tree.virtualSize.width, tree.virtualSize.height]).toEqual([Math.max(0, ...widths), lines.length]);
    }
  };
  fc.assert(fc.property(fc.array(batch, { maxLength: 12, size: "max" }), check), { seed: 1, numRuns: 150 });
});

test("expanding a node, or adding one at the end, visits no others that are out of view", async () => {
  const tree = new Tree("root");
  const nodes = Array.from({ length: 500 }, (_node, at) => tree.root.add(`node ${at}`));
  nodes[0].addLeaf("leaf");
  tree.root.expand();
  const pilot = await runWidgets(tree);
  let visits = 0;
  Object.defineProperty(nodes[300], "isExpanded", { get: () => void visits++ });
  nodes[0].expand();
  tree.root.addLeaf("last");
  await pilot.pause();
  expect([visits, tree.lastLine, nodes[499].line]).toEqual([0, 502, 501]);
});
