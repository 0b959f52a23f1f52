/** One reason why a value is not valid. */
export class Failure {
  constructor(
    /** The validator that refused the value. */
    readonly validator: Validator,
    readonly value: string | undefined = undefined,
    /** What to tell the user. */
    readonly description: string | undefined = undefined,
  ) {}
}

/** What validators made of a value. */
export class ValidationResult {
  constructor(readonly failures: readonly Failure[] = []) {}

  static success(): ValidationResult {
    return new ValidationResult();
  }

  static failure(failures: readonly Failure[]): ValidationResult {
    return new ValidationResult(failures);
  }

  /** One result with the failures of all. */
  static merge(results: readonly ValidationResult[]): ValidationResult {
    return new ValidationResult(results.flatMap((result) => result.failures));
  }

  get isValid(): boolean {
    return this.failures.length === 0;
  }

  /** The description of each failure that has one. */
  get failureDescriptions(): string[] {
    return this.failures.flatMap(({ description }) => description ?? []);
  }
}

export interface ValidatorOptions {
  /** What to tell the user, in place of the validator's own words. */
  readonly failureDescription?: string;
}

/**
 * The base of validators for `Input`. Override `validate`, and return `this.success()` or `this.failure(…)`.
 *
 * @example
 * class Even extends Validator {
 *   validate(value: string) {
 *     return Number(value) % 2 === 0 ? this.success() : this.failure("Must be even.");
 *   }
 * }
 */
export abstract class Validator {
  /** What to tell the user, in place of the validator's own words. */
  failureDescription: string | undefined;

  constructor(options: ValidatorOptions = {}) {
    this.failureDescription = options.failureDescription;
  }

  /** Judges a value. */
  abstract validate(value: string): ValidationResult;

  /** Override to describe failures that were given no description. */
  describeFailure(_failure: Failure): string | undefined {
    return undefined;
  }

  /** The result for a valid value. */
  success(): ValidationResult {
    return ValidationResult.success();
  }

  /** The result for an invalid value. */
  failure(description?: string, value?: string): ValidationResult {
    const text = this.failureDescription ?? description ?? this.describeFailure(new Failure(this, value));
    return ValidationResult.failure([new Failure(this, value, text)]);
  }
}
