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
