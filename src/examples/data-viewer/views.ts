import { Content, DataTable, Tree, type TreeNode } from "cellwork";
import type { Sheet } from "./csv.ts";
import type { Item } from "./json.ts";

/** Search ignores case and accents. */
const fold = (text: string) =>
  (/\P{ASCII}/u.test(text)
    ? text.normalize("NFD").replace(/\p{M}/gu, "")
    : text
  ).toLowerCase();

/** A Content is never read as markup, so a file's text shows as it is. */
function show(text: string, query: string, style = "") {
  return Content.styled(
    text,
    query && fold(text).includes(query) ? "bold reverse" : style,
  );
}

/** Marking costs far more than showing, and no one reads this far. */
const MOST_MARKED = 1000;

export class SheetView extends DataTable<Content | string> {
  /** The text of each row, folded at the first search. */
  private folded?: string[];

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
    if (query) this.folded ??= rows.map((row) => fold(row.join("\n")));
    const found = query
      ? rows.filter((_row, at) => this.folded?.[at].includes(query))
      : rows;
    const mark = (cell: string) =>
      fold(cell).includes(query) ? show(cell, query) : cell;
    // Rows go in by the batch, but one of several lines needs a height of its own.
    const batch: (Content | string)[][] = [];
    this.clear();
    found.forEach((row, at) => {
      const cells = query && at < MOST_MARKED ? row.map(mark) : row;
      if (row.some((cell) => cell.includes("\n"))) {
        this.addRows(batch.splice(0));
        this.addRow(cells, { height: "auto" });
      } else batch.push(cells);
    });
    this.addRows(batch);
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
