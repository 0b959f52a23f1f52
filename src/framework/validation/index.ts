// The `validation` namespace: Textual's names, some of which would shadow JavaScript's globals if imported alone.
export { Failure, ValidationResult, Validator } from "./validator.ts";
export {
  EmailValidator as Email,
  FunctionValidator as Function,
  IntegerValidator as Integer,
  LengthValidator as Length,
  NumberValidator as Number,
  RegexValidator as Regex,
  URLValidator as URL,
} from "./validators.ts";
