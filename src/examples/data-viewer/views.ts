import { Content, DataTable, Tree, type TreeNode } from "cellwork";
import type { Sheet } from "./csv.ts";
import type { Item } from "./json.ts";

/** Search ignores case and accents. */
const fold = (text: string) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A Content is never read as markup, so a file's text shows as it is. */
function show(text: string, query: string, style = "") {
  return Content.styled(
    text,
    query && fold(text).includes(query) ? "bold reverse" : style,
  );
}

export class SheetView extends DataTable<Content | string> {
  constructor(private sheet: Sheet) {
    super({ markup: false, zebraStripes: true, cursorType: "row" });
    this.addColumns(
      sheet.header.map((name) => new Content(name.replaceAll("\n", " "))),
    );
  }

  /** Shows the rows that hold the text, and says how many they are. */
  search(text: string) {
    const query = fold(text);
    const { rows } = this.sheet;
    const found = query
      ? rows.filter((row) => fold(row.join("\n")).includes(query))
      : rows;
    this.clear();
    for (const row of found) {
      const height = row.some((cell) => cell.includes("\n")) ? "auto" : 1;
      this.addRow(
        row.map((cell) =>
          query && fold(cell).includes(query) ? show(cell, query) : cell,
        ),
        { height },
      );
    }
    return `${found.length} of ${rows.length} rows`;
  }
}

const STYLES = {
  string: "$text-success",
  literal: "$text-accent",
  group: "$text-muted",
};
const MOST_EXPANDED = 200;

export class JsonView extends Tree<Item> {
  private searched = "";

  constructor(private items: Item[]) {
    super("", { showRoot: false, guideDepth: 3 });
  }

  /** Shows the branches that hold the text, and says how many keys and values do. */
  search(text: string) {
    const query = fold(text);
    let matches = 0;
    const prune = (items: Item[]): Item[] =>
      items.flatMap((item) => {
        const isMatch = fold(
          item.kind === "group" ? item.key : `${item.key}\n${item.text}`,
        ).includes(query);
        const children = prune(item.children);
        if (isMatch) matches++;
        return isMatch
          ? [item]
          : children.length > 0
            ? [{ ...item, children }]
            : [];
      });
    this.searched = query;
    this.clear().fill(this.root, query ? prune(this.items) : this.items);

    const nodes = [...this.root.children];
    for (const node of nodes) {
      if (nodes.length > MOST_EXPANDED) break;
      this.fill(node, node.data?.children ?? []);
      if (node.allowExpand) node.expand();
      for (const child of node.children) nodes.push(child);
    }
    return query ? `${matches} found` : `${this.items.length} entries`;
  }

  // Branches fill when they open, so a large file shows at once.
  onTreeNodeExpanded({ node }: Tree.NodeExpanded<Item>) {
    if (node.children.length === 0) this.fill(node, node.data?.children ?? []);
  }

  private fill(node: TreeNode<Item>, items: Item[]) {
    for (const item of items) {
      const text = item.kind === "string" ? `"${item.text}"` : item.text;
      const label = Content.assemble(
        show(item.key.replaceAll("\n", "↵"), this.searched),
        ": ",
        show(text.replaceAll("\n", "↵"), this.searched, STYLES[item.kind]),
      );
      node.add(label, { data: item, allowExpand: item.children.length > 0 });
    }
  }
}
