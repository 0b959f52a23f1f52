import { type Input, SuggestFromList, type Validator, validation } from "cellwork";
import { type Adapter, type Adapters, type Props, withMainValue } from "../case.ts";

const read =
  (name: string): Adapter["value"] =>
  (widget) =>
    Reflect.get(widget, name) ?? null;

function toValidator({ type, props }: { type: string; props?: Props }): Validator {
  const validatorClass: new (options?: Props) => Validator = Reflect.get(validation, type);
  return new validatorClass(props);
}

const input: Adapter = {
  create: (type, { validators, suggestions, ...options }) =>
    new type({
      ...options,
      validators: (validators as Parameters<typeof toValidator>[0][] | undefined)?.map(toValidator),
      suggester: suggestions && new SuggestFromList(suggestions as string[]),
    }),
  value: (widget) => (widget as Input).value,
};

export const controlsAdapters: Adapters = {
  Input: input,
  MaskedInput: { create: withMainValue("template"), value: read("value") },
  Checkbox: { create: withMainValue("label"), value: read("value") },
  Switch: { create: withMainValue("value"), value: read("value") },
  RadioButton: { create: withMainValue("label") },
  RadioSet: { create: (type, props, children) => new type(props, ...children), value: read("pressedIndex") },
  Link: { create: withMainValue("text") },
  TextArea: { create: withMainValue("text"), value: read("text") },
};
