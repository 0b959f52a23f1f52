import { DirectoryTree, MemoryFileSystem, RemoveRootError, Tree } from "cellwork";
import { runWidgets } from "cellwork/testing";
import { describe, expect, test } from "vitest";
import { noteMessages } from "../collection/test-support.ts";

const shown = (pilot) => pilot.rows().filter(Boolean);

async function start() {
  const tree = new Tree("Root");
  const a = tree.root.expand().add("a", { expand: true });
  const [a1, a2] = [a.addLeaf("a1"), a.addLeaf("a2")];
  const b = tree.root.add("b");
  const b1 = b.addLeaf("b1", { data: 7 });
  const pilot = await runWidgets(tree, { size: [20, 9] });
  return { tree, pilot, a, a1, a2, b, b1, notes: noteMessages(pilot, ({ node }) => node.label) };
}

describe("Tree", () => {
  test("nodes can be placed, renamed and removed, and the cursor follows its node", async () => {
    const { tree, pilot, a, a1, b } = await start();
    tree.moveCursor(b);
    a.addLeaf("first", { before: 0 });
    a.addLeaf("next", { after: a1 }).label = "[b]new[/]";
    a1.remove();
    await pilot.pause();
    expect(shown(pilot)).toEqual(["▼ Root", "├── ▼ a", "│   ├── first", "│   ├── new", "│   └── a2", "└── ▶ b"]);
    expect([tree.cursorNode === b, tree.cursorLine]).toEqual([true, 5]);
    b.remove();
    expect(tree.cursorNode.label.plain).toBe("a2");
    tree.reset("Other");
    await pilot.pause();
    expect([shown(pilot), tree.cursorLine]).toEqual([["▼ Other"], 0]);
  });

  test("a longer label widens what can be scrolled", async () => {
    const { tree, pilot, a1 } = await start();
    a1.setLabel("x".repeat(30));
    await pilot.pause();
    expect(tree.maxScrollX).toBe(18);
    a1.setLabel("x");
    await pilot.pause();
    expect(tree.maxScrollX).toBe(0);
  });

  test("Shift and the arrows move between relatives", async () => {
    const { tree, pilot, a, b, a2 } = await start();
    const after = async (...keys) => pilot.press(...keys).then(() => tree.cursorNode.label.plain);
    tree.moveCursor(a2);
    expect([await after("shift+up"), await after("shift+right"), await after("shift+down")]).toEqual(["a1", "b", "b"]);
    expect([await after("shift+up"), await after("down", "shift+left")]).toEqual(["a", "a"]);
    await pilot.press("shift+space");
    expect([a.isExpanded, b.isExpanded]).toEqual([false, false]);
    await pilot.press("shift+space");
    expect([a.isExpanded, b.isExpanded]).toEqual([true, true]);
  });

  test("a click on the arrow only toggles, and one on the label also selects", async () => {
    const { tree, pilot, notes } = await start();
    await pilot.click([4, 4]);
    expect(notes()).toEqual(["NodeExpanded b"]);
    await pilot.click([6, 4]);
    expect(notes()).toEqual(["NodeHighlighted b", "NodeSelected b", "NodeCollapsed b"]);
    tree.autoExpand = false;
    await pilot.press("enter");
    expect(notes()).toEqual(["NodeSelected b"]);
  });

  test("selecting a hidden node opens the way to it", async () => {
    const { tree, pilot, b1, notes } = await start();
    tree.selectNode(tree.getNodeById(b1.id));
    await pilot.pause();
    expect([notes(), tree.cursorNode.data]).toEqual([["NodeExpanded b", "NodeHighlighted b1", "NodeSelected b1"], 7]);
    tree.root.collapseAll().expand();
    await pilot.pause();
    expect(shown(pilot)).toEqual(["▼ Root", "├── ▶ a", "└── ▶ b"]);
  });

  test("children can be added when their parent is expanded", async () => {
    const tree = new Tree("n", { guideDepth: 2 });
    tree.on(Tree.NodeExpanded, ({ node }) => node.add(`${node.label}+`));
    const pilot = await runWidgets(tree);
    await pilot.press("space", "down", "space");
    expect(shown(pilot)).toEqual(["▼ n", "└ ▼ n+", "  └ ▶ n++"]);
  });

  test("addJson shows any data as text, cycles too", async () => {
    const tree = new Tree("JSON", { showRoot: false });
    const data = { "[b]": "[i]x", list: [1.5, null] };
    tree.addJson(Object.assign(data, { self: data }));
    tree.root.expandAll();
    expect(shown(await runWidgets(tree))).toEqual([
      '[b]="[i]x"',
      "▼ [] list",
      "├── 0=1.5",
      "└── 1=null",
      "self=(circular)",
    ]);
  });

  test("misuse names the remedy", async () => {
    const { tree, a, b1 } = await start();
    expect(() => tree.root.remove()).toThrow(RemoveRootError);
    expect(() => a.add("x", { size: 3 })).toThrow("{ data: value }");
    expect(() => a.add("x", { before: b1 })).toThrow("is no child of");
    expect(() => tree.moveCursorToLine(9)).toThrow("lastLine, which is 4");
    b1.parent.remove();
    expect(() => tree.getNodeById(b1.id)).toThrow("has not been removed");
    expect(() => tree.moveCursor(b1)).toThrow("is not in Tree");
  });
});

describe("DirectoryTree", () => {
  const FILES = { "b.ts": "", "[b]A.md": "", ".hidden": "", "src/main.ts": "", "src/lib/x.ts": "" };

  test("lists folders first, reads them when opened, and tells what was chosen", async () => {
    const pilot = await runWidgets(new DirectoryTree("."), { files: FILES });
    const notes = noteMessages(pilot, ({ path }) => path);
    expect(shown(pilot)).toEqual(["📂 .", "├── 📁 src", "├── 📄 .hidden", "├── 📄 [b]A.md", "└── 📄 b.ts"]);
    await pilot.press("down", "enter");
    await pilot.click([12, 3]);
    expect(notes().filter((note) => note.includes("Selected"))).toEqual([
      "DirectorySelected src",
      "FileSelected src/main.ts",
    ]);
  });

  test("filterPaths leaves entries out, and reload keeps open folders and the cursor", async () => {
    class Sources extends DirectoryTree {
      filterPaths(paths) {
        return paths.filter(({ name, isDirectory }) => isDirectory || name.endsWith(".ts"));
      }
    }
    const [tree, files] = [new Sources("."), new MemoryFileSystem(FILES)];
    const pilot = await runWidgets(tree, { files });
    await pilot.press("down", "space", "down", "down");
    files.files = { "a/a.ts": "", "src/main.ts": "", "src/new.ts": "" };
    await tree.reload();
    await pilot.pause();
    expect(shown(pilot)).toEqual(["📂 .", "├── 📁 a", "└── 📂 src", "    ├── 📄 main.ts", "    └── 📄 new.ts"]);
    expect(tree.cursorNode.data.path).toBe("src/main.ts");
    tree.path = "a";
    await pilot.pause();
    expect(shown(pilot)).toEqual(["📂 a", "└── 📄 a.ts"]);
  });

  test("a folder that cannot be read says so, and is tried again when next opened", async () => {
    const [tree, files] = [new DirectoryTree("."), new MemoryFileSystem({ "src/a.ts": "" })];
    const pilot = await runWidgets(tree, { files });
    files.files = {};
    await pilot.press("down", "space");
    expect([shown(pilot)[1], tree.cursorNode.data.error]).toEqual([
      "└── 📂 src (cannot be read)",
      'There is no folder "src".',
    ]);
    files.files = { "src/a.ts": "" };
    await pilot.press("space", "space");
    expect(shown(pilot).slice(1)).toEqual(["└── 📂 src", "    └── 📄 a.ts"]);
    expect(shown(await runWidgets(new DirectoryTree("gone")))).toEqual(["📂 gone (cannot be read)"]);
  });
});
