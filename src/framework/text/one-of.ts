import { didYouMean } from "./suggest.ts";

/** Makes a check that passes one of `choices` through, and explains anything else. */
export function oneOf<T extends string>(what: string, choices: readonly T[]): (value: T) => T {
  return (value) => {
    if (choices.includes(value)) return value;
    throw new Error(
      `"${value}" is no ${what}.${didYouMean(String(value), choices)} Choose from: ${choices.join(", ")}.`,
    );
  };
}
