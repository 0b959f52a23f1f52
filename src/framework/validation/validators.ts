import { countClusters } from "../widgets/editing/clusters.ts";
import { type ValidationResult, Validator, type ValidatorOptions } from "./validator.ts";

const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = new RegExp(`^[-+]?(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[-+]?${DIGITS})?$`, "i");
const WHOLE = new RegExp(`^[-+]?${DIGITS}$`);
const ADDRESS = /^[a-z][a-z\d+.-]*:\/\/[^\s/?#]+(?:[/?#]\S*)?$/i;
const EMAIL = /^[^\s@.]+(?:\.[^\s@.]+)*@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+$/u;

/** Whether all of `text` matches, as opposed to a part of it. */
export function matchesWhole(pattern: RegExp | string, text: string): boolean {
  const { source, flags } = new RegExp(pattern);
  // Unlike `^` and `$`, these ends mean the same under every flag.
  return new RegExp(`(?:${source})(?![^])`, `${flags.replace(/[gy]/g, "")}y`).test(text);
}

export interface RangeOptions extends ValidatorOptions {
  /** The least that is valid. */
  readonly minimum?: number | null;
  /** The most that is valid. */
  readonly maximum?: number | null;
}

/** The base of validators that hold a quantity within limits. */
export abstract class RangeValidator extends Validator {
  /** The least that is valid. */
  minimum: number | undefined;
  /** The most that is valid. */
  maximum: number | undefined;

  constructor(options: RangeOptions = {}) {
    super(options);
    if (typeof options !== "object")
      throw new Error(`${new.target.name} takes its limits as options: { minimum: 1, maximum: 10 }.`);
    this.minimum = options.minimum ?? undefined;
    this.maximum = options.maximum ?? undefined;
  }

  protected checkRange(quantity: number, value: string, unit: string = ""): ValidationResult {
    const { minimum, maximum } = this;
    if (quantity >= (minimum ?? quantity) && quantity <= (maximum ?? quantity)) return this.success();
    if (minimum === undefined) return this.failure(`Must be at most ${maximum}${unit}.`, value);
    if (maximum === undefined) return this.failure(`Must be at least ${minimum}${unit}.`, value);
    return this.failure(`Must be between ${minimum} and ${maximum}${unit}.`, value);
  }
}

/** Accepts a finite decimal number, optionally within limits. Also known as `validation.Number`. */
export class NumberValidator extends RangeValidator {
  validate(value: string): ValidationResult {
    const number = DECIMAL.test(value.trim()) ? Number(value.replaceAll("_", "")) : Number.NaN;
    return Number.isFinite(number) ? this.checkRange(number, value) : this.failure("Must be a valid number.", value);
  }
}

/** Accepts a whole number, optionally within limits. Also known as `Integer`. */
export class IntegerValidator extends NumberValidator {
  override validate(value: string): ValidationResult {
    return WHOLE.test(value.trim()) ? super.validate(value) : this.failure("Must be a valid integer.", value);
  }
}

/** Accepts text whose number of characters is within limits. Also known as `Length`. */
export class LengthValidator extends RangeValidator {
  validate(value: string): ValidationResult {
    return this.checkRange(countClusters(value), value, " characters long");
  }
}

/** Accepts text of which all matches a regular expression. Also known as `Regex`. */
export class RegexValidator extends Validator {
  /** What the whole value must match. */
  regex: RegExp;

  constructor(regex: RegExp | string, options?: ValidatorOptions) {
    super(options);
    this.regex = new RegExp(regex);
  }

  validate(value: string): ValidationResult {
    return matchesWhole(this.regex, value) ? this.success() : this.failure(`Must match ${this.regex}.`, value);
  }
}

/** Accepts a URL with a scheme and a host. Also known as `validation.URL`. */
export class URLValidator extends Validator {
  validate(value: string): ValidationResult {
    return ADDRESS.test(value) ? this.success() : this.failure("Must be a valid URL.", value);
  }
}

/** Accepts what has the form of an email address. Also known as `Email`. */
export class EmailValidator extends Validator {
  validate(value: string): ValidationResult {
    return EMAIL.test(value) ? this.success() : this.failure("Must be a valid email address.", value);
  }
}

/** Accepts what a function of yours returns true for. Also known as `validation.Function`. */
export class FunctionValidator extends Validator {
  constructor(
    private readonly accepts: (value: string) => boolean,
    /** What to tell the user on failure, alone or as an option. */
    options: string | ValidatorOptions = {},
  ) {
    super(typeof options === "string" ? { failureDescription: options } : options);
  }

  validate(value: string): ValidationResult {
    return this.accepts(value) ? this.success() : this.failure(undefined, value);
  }
}
