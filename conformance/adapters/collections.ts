import { type ListView, Option, type OptionList, type Select, type SelectionList } from "cellwork";
import { type Adapters, withMainValue } from "../case.ts";

type CaseOption = string | null | { readonly prompt: string; readonly id?: string; readonly disabled?: boolean };

const toOption = (option: CaseOption): Option | string | null =>
  option !== null && typeof option === "object" ? new Option(option.prompt, option) : option;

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
};
