import type { WidgetOptions } from "../../app/widget.ts";
import type { Content } from "../../text/content.ts";
import { oneOf } from "../../text/one-of.ts";
import { Validator } from "../../validation/validator.ts";
import type { Suggester } from "./suggester.ts";

/** What an `Input` lets the user type. */
export type InputType = "text" | "integer" | "number";
/** When an `Input` runs its validators. */
export type InputValidationOn = "blur" | "changed" | "submitted";

/** Each pattern also matches the beginnings of a value, such as `-` or `1e`. */
export const TYPE_PATTERNS: Readonly<Record<InputType, RegExp>> = {
  text: /^/,
  integer: /^[-+]?(?:\d_?)*$/,
  number: /^[-+]?(?:\d_?)*(?:\.(?:\d_?)*)?(?:(?<=\d)e[-+]?(?:\d_?)*)?$/i,
};
export const VALIDATION_MOMENTS: readonly InputValidationOn[] = ["blur", "changed", "submitted"];

export const checkType: (type: InputType) => InputType = oneOf("input type", Object.keys(TYPE_PATTERNS) as InputType[]);

export interface InputOptions extends WidgetOptions {
  /** The text to start with, if it is not given as the first argument. */
  readonly value?: string | null;
  /** Shown dimmed while it is empty. */
  readonly placeholder?: string;
  /** Styles the text before it is drawn. It must keep the characters as they are. */
  readonly highlighter?: (text: Content) => Content;
  /** Shows a dot for each character. */
  readonly password?: boolean;
  /** A pattern that the whole value must match after an edit, or the edit is refused. */
  readonly restrict?: RegExp | string | null;
  /** `integer` and `number` refuse other characters and, without `validators`, validate as such. Default `text`. */
  readonly type?: InputType;
  /** The most characters that can be typed. Default 0, for no limit. */
  readonly maxLength?: number | null;
  /** Offers a completion, which the right arrow accepts. */
  readonly suggester?: Suggester | null;
  /** They judge the value, which sets the class `-valid` or `-invalid` and the `validationResult` of messages. */
  readonly validators?: Validator | Iterable<Validator> | null;
  /** When to validate: any of `blur`, `changed` and `submitted`. By default at all three. */
  readonly validateOn?: Iterable<InputValidationOn> | null;
  /** Counts an empty value as valid without asking the validators. */
  readonly validEmpty?: boolean;
  /** Selects all its text when it gets the focus. Default true. */
  readonly selectOnFocus?: boolean;
  /** One row high, without a border. */
  readonly compact?: boolean;
}

export function checkValidators(given: InputOptions["validators"]): Validator[] {
  const validators: unknown[] =
    typeof given === "object" && given && Symbol.iterator in given ? [...given] : given ? [given] : [];
  if (validators.every((each) => each instanceof Validator)) return validators;
  throw new TypeError(
    'Each validator is an instance, as in [new Integer({ minimum: 1 }), new FunctionValidator(isEven, "Must be even.")].',
  );
}

export function checkSuggester(given: InputOptions["suggester"]): Suggester | undefined {
  if (!given || typeof given._suggest === "function") return given ?? undefined;
  throw new TypeError('A suggester is an instance of Suggester, as in new SuggestFromList(["one", "two"]).');
}
