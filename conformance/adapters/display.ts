import {
  type Log,
  Panel,
  type ProgressBar,
  type RenderResult,
  type RichLog,
  RichTree,
  Table,
  type TableColumn,
} from "cellwork";
import { type Adapters, type Props, toCamelCase, withMainValue } from "../case.ts";

interface TreeNode {
  readonly label: string;
  readonly children?: readonly TreeNode[];
}

const toOptions = (described: object): Props =>
  Object.fromEntries(Object.entries(described).map(([name, value]) => [toCamelCase(name), value]));

function addNodes(parent: RichTree, nodes: readonly TreeNode[] = []): RichTree {
  for (const { label, children } of nodes) addNodes(parent.add(label), children);
  return parent;
}

/** A case's `content`: markup, or the description of a renderable. */
export function toContent(described: unknown): RenderResult {
  if (typeof described !== "object" || described === null) return described as string;
  const { renderable, content, label, nodes, columns = [], rows = [], ...options } = toOptions(described);
  if (renderable === "Panel") return new Panel(toContent(content), options);
  if (renderable === "Tree") return addNodes(new RichTree(label as string, options), nodes as TreeNode[]);
  if (renderable !== "Table") throw new Error(`No adapter for the renderable ${renderable}`);
  const table = new Table(options, ...(columns as object[]).map((column): TableColumn => toOptions(column)));
  for (const row of rows as unknown[][]) table.addRow(...row.map(toContent));
  return table;
}

const linesOf = (props: Props): string[] => (props.lines ?? []) as string[];

export const displayAdapters: Adapters = {
  Digits: { create: withMainValue("value") },
  Markdown: { create: withMainValue("markdown") },
  MarkdownViewer: { create: withMainValue("markdown") },
  Placeholder: { create: withMainValue("label") },
  Pretty: { create: withMainValue("object") },
  Sparkline: { create: withMainValue("data") },
  ProgressBar: {
    create: (type, props) => new type(props),
    mounted: (bar, { progress }) => (bar as ProgressBar).update({ progress: progress as number | undefined }),
  },
  Log: {
    create: (type, props) => new type(props),
    mounted: (log, props) => (log as Log).writeLines(linesOf(props)),
  },
  RichLog: {
    create: (type, props) => new type(props),
    mounted(log, props) {
      for (const line of linesOf(props)) (log as RichLog).write(line);
    },
  },
};
