import {
  type DataTable,
  type ListView,
  Option,
  type OptionList,
  type Select,
  type SelectionList,
  type Tree,
  type TreeNode,
} from "cellwork";
import { type Adapters, withMainValue } from "../case.ts";

type CaseOption = string | null | { readonly prompt: string; readonly id?: string; readonly disabled?: boolean };

const toOption = (option: CaseOption): Option | string | null =>
  option !== null && typeof option === "object" ? new Option(option.prompt, option) : option;

interface CaseTreeNode {
  readonly label: string;
  readonly expand?: boolean;
  readonly children?: readonly CaseTreeNode[];
}

function addNodes(parent: TreeNode, nodes: readonly CaseTreeNode[]): void {
  for (const { label, expand, children } of nodes) {
    if (children) addNodes(parent.add(label, { expand }), children);
    else parent.addLeaf(label);
  }
}

export const collectionsAdapters: Adapters = {
  OptionList: {
    create: (type, { options = [], ...rest }) => new type((options as CaseOption[]).map(toOption), rest),
    value: (widget) => (widget as OptionList).highlighted,
  },
  SelectionList: { create: withMainValue("selections"), value: (widget) => (widget as SelectionList).selected },
  Select: { create: withMainValue("options"), value: (widget) => (widget as Select).selection },
  ListView: {
    create: (type, props, children) => new type(props, ...children),
    value: (widget) => (widget as ListView).index,
  },
  Tree: {
    create: withMainValue("label"),
    mounted: (widget, { nodes = [] }) => addNodes((widget as Tree).root.expand(), nodes as CaseTreeNode[]),
    value: (widget) => (widget as Tree).cursorLine,
  },
  DataTable: {
    create: (type, props) => new type(props),
    mounted(widget, { columns = [], rows = [] }) {
      (widget as DataTable).addColumns(columns as string[]);
      (widget as DataTable).addRows(rows as unknown[][]);
    },
    value: (widget) => [(widget as DataTable).cursorRow, (widget as DataTable).cursorColumn],
  },
};
