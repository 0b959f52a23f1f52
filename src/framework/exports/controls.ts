export { highlightCode } from "../highlight/highlight.ts";
export type { TokenKind } from "../highlight/tokens.ts";
export * as validation from "../validation/index.ts";
export { Failure, ValidationResult, Validator, type ValidatorOptions } from "../validation/validator.ts";
export {
  EmailValidator,
  EmailValidator as Email,
  FunctionValidator,
  IntegerValidator,
  IntegerValidator as Integer,
  LengthValidator,
  LengthValidator as Length,
  NumberValidator,
  type RangeOptions,
  RegexValidator,
  RegexValidator as Regex,
  URLValidator,
} from "../validation/validators.ts";
export { Checkbox } from "../widgets/checkbox.ts";
export { type SelectionRange, TextSelection } from "../widgets/editing/text-selection.ts";
export { Input } from "../widgets/input/input.ts";
export { MaskedInput, type MaskedInputOptions } from "../widgets/input/masked-input.ts";
export type { InputOptions, InputType, InputValidationOn } from "../widgets/input/options.ts";
export { Suggester, type SuggesterOptions, SuggestFromList, type Suggestion } from "../widgets/input/suggester.ts";
export { Link, type LinkOptions } from "../widgets/link.ts";
export { RadioButton } from "../widgets/radio-button.ts";
export { type RadioChoice, RadioSet, type RadioSetOptions } from "../widgets/radio-set.ts";
export { Switch, type SwitchOptions } from "../widgets/switch.ts";
export type { EditResult, TextDocument, TextLocation } from "../widgets/text-area/document.ts";
export type { EditHistory } from "../widgets/text-area/history.ts";
export type { EditOptions, MoveCursorOptions, TextAreaOptions } from "../widgets/text-area/options.ts";
export { TextArea } from "../widgets/text-area/text-area.ts";
export type { TextEdit } from "../widgets/text-area/text-model.ts";
export { TextAreaTheme, type TextAreaThemeOptions } from "../widgets/text-area/themes.ts";
export { ToggleButton, type ToggleButtonOptions } from "../widgets/toggle-button.ts";
