export { type ColumnSpec, DataTable } from "../widgets/data-table/data-table.ts";
export type { CursorPriority, DataTableOptions } from "../widgets/data-table/table-options.ts";
export {
  CellDoesNotExist,
  type CellKey,
  type Column,
  ColumnDoesNotExist,
  type ColumnKey,
  type ColumnOptions,
  Coordinate,
  type CursorType,
  DuplicateKey,
  type Row,
  RowDoesNotExist,
  type RowKey,
  type RowOptions,
  type SortOptions,
} from "../widgets/data-table/table-types.ts";
export { ListItem, type ListItemOptions, ListView, type ListViewOptions } from "../widgets/list-view.ts";
export {
  DuplicateID,
  Option,
  OptionDoesNotExist,
  type OptionListContent,
  type OptionOptions,
} from "../widgets/option-list/option.ts";
export { OptionList, type OptionListOptions } from "../widgets/option-list/option-list.ts";
export {
  Selection,
  SelectionError,
  SelectionList,
  type SelectionListContent,
  type SelectionListOptions,
  type SelectionOptions,
} from "../widgets/option-list/selection-list.ts";
export {
  EmptySelectError,
  InvalidSelectValueError,
  Select,
  type SelectOption,
  type SelectOptions,
} from "../widgets/select/select.ts";
export { type DirEntry, DirectoryTree, type DirectoryTreeOptions } from "../widgets/tree/directory-tree.ts";
export { Tree, type TreeOptions, UnknownNodeID } from "../widgets/tree/tree.ts";
export {
  AddNodeError,
  RemoveRootError,
  type TreeLeafOptions,
  TreeNode,
  type TreeNodeOptions,
} from "../widgets/tree/tree-node.ts";
