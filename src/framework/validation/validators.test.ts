import { NumberValidator, ValidationResult, Validator, validation } from "cellwork";
import { expect, test } from "vitest";

test.each([
  [
    "Number",
    new validation.Number({ minimum: 0, maximum: 1000 }),
    ["0", " 1.5 ", ".5", "1e3", "1_000"],
    ["", "-1", "1001", "0x1", "NaN", "1e999", "1_"],
  ],
  ["Integer", new validation.Integer({ maximum: 5 }), ["-7", "+5"], ["1.0", "1e0", "6", ""]],
  ["Length", new validation.Length({ minimum: 1, maximum: 2 }), ["a", "👍🏽👍🏽"], ["", "abc"]],
  ["Regex", new validation.Regex(/a|ab/gi), ["a", "AB", "ab"], ["abc", "ba", "a\n"]],
  ["URL", new validation.URL(), ["https://example.com", "ftp://host/a?b#c"], ["example.com", "http://", "http://a b"]],
  ["Email", new validation.Email(), ["a.b+c@example.co.uk"], ["a@b", "a..b@example.com", "@example.com", "a b@c.d"]],
  ["Function", new validation.Function((value) => value === "yes"), ["yes"], ["no"]],
])("%s", (_name, validator, good, bad) => {
  expect([...good, ...bad].filter((value) => validator.validate(value).isValid)).toEqual(good);
});

test("a failure is described by the option, else by the validator", () => {
  class Never extends Validator {
    validate(value: string) {
      return this.failure(undefined, value);
    }
    override describeFailure({ value }) {
      return `Not ${value}.`;
    }
  }
  const validators = [
    new Never(),
    new Never({ failureDescription: "No." }),
    new NumberValidator({ minimum: 2, maximum: 3 }),
    new validation.Function(() => false, "Never."),
  ];
  const result = ValidationResult.merge(validators.map((validator) => validator.validate("1")));
  expect(result.failureDescriptions).toEqual(["Not 1.", "No.", "Must be between 2 and 3.", "Never."]);
  expect(result.failures.map(({ validator }) => validator)).toEqual(validators);
});

test("limits given without names are refused", () => {
  expect(() => new NumberValidator(1 as never)).toThrow(/\{ minimum: 1, maximum: 10 \}/);
});
