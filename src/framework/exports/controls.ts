export { highlightCode } from "../highlight/highlight.ts";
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
export type { InputOptions, InputType, InputValidationOn } from "../widgets/input/options.ts";
export { Suggester, type SuggesterOptions, SuggestFromList, type Suggestion } from "../widgets/input/suggester.ts";
export { ToggleButton, type ToggleButtonOptions } from "../widgets/toggle-button.ts";
