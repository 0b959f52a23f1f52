import { difference } from "./difference.ts";
import { show } from "./show.ts";

/** Thrown by `expect` when a check fails. */
export class AssertionError extends Error {
  override name = "AssertionError";
}

/**
 * Fails with `message` alone unless `condition` is truthy.
 *
 * @example
 * assert(pilot.find("Saved"), "After Ctrl+S the screen should say Saved.");
 */
export function assert(condition: unknown, message: string): asserts condition {
  if (!condition) throw new AssertionError(message);
}

type AnyClass = abstract new (...values: never[]) => unknown;

/** The checks that `expect` offers. */
export interface Matchers<Result = void> {
  /** The very same value or object. */
  toBe(expected: unknown): Result;
  /** The same content. */
  toEqual(expected: unknown): Result;
  /** The same content in the fields that `expected` has. */
  toMatchObject(expected: object): Result;
  /** A part of a text, or an item of a list or set. */
  toContain(item: unknown): Result;
  /** A text that fits a pattern or holds a string. */
  toMatch(pattern: RegExp | string): Result;
  toHaveLength(length: number): Result;
  toBeTruthy(): Result;
  toBeFalsy(): Result;
  toBeDefined(): Result;
  toBeUndefined(): Result;
  toBeNull(): Result;
  toBeInstanceOf(type: AnyClass): Result;
  toBeGreaterThan(limit: number): Result;
  toBeGreaterThanOrEqual(limit: number): Result;
  toBeLessThan(limit: number): Result;
  toBeLessThanOrEqual(limit: number): Result;
  /** Equal to `digits` decimal places. Default 2. */
  toBeCloseTo(expected: number, digits?: number): Result;
  /** A function that throws: anything, an error of a class, or one whose message fits. */
  toThrow(expected?: string | RegExp | AnyClass): Result;
}

export interface Expectation<Result = void> extends Matchers<Result> {
  /** Turns the next check round. */
  readonly not: Matchers<Result>;
}

export interface PromiseExpectations {
  /** Checks what a promise resolves with. Await it. */
  readonly resolves: Expectation<Promise<void>>;
  /** Checks what a promise rejects with. Await it. */
  readonly rejects: Expectation<Promise<void>>;
}

/** Whether the check holds, and anything more to say about it. */
type Verdict = boolean | readonly [holds: boolean, detail: string];
type Checks = { [Name in keyof Matchers]: (actual: unknown, ...rest: Parameters<Matchers[Name]>) => Verdict };

const fits = (text: string, pattern: RegExp | string): boolean =>
  typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) >= 0;
const alike = (found: string | undefined): Verdict => [found === undefined, found ?? ""];

function need<T>(actual: unknown, isRight: boolean, kind: string): T {
  if (isRight) return actual as T;
  throw new AssertionError(`This check needs ${kind}, but got ${show(actual)}.`);
}

const number = (actual: unknown): number => need(actual, typeof actual === "number", "a number");

const CHECKS: Checks = {
  toBe: (actual, expected) => [
    Object.is(actual, expected),
    actual !== expected && difference(actual, expected, false) === undefined ? "They are alike: use toEqual()." : "",
  ],
  toEqual: (actual, expected) => alike(difference(actual, expected, false)),
  toMatchObject: (actual, expected) => alike(difference(actual, expected, true)),
  toContain: (actual, item) =>
    typeof actual === "string"
      ? actual.includes(String(item))
      : [...need<unknown[]>(actual, Symbol.iterator in Object(actual), "a text or a list")].includes(item),
  toMatch: (actual, pattern) => fits(need(actual, typeof actual === "string", "a text"), pattern),
  toHaveLength(actual, length) {
    const found = need<unknown[]>(actual, "length" in Object(actual), "a text or a list").length;
    return [found === length, `Its length is ${found}.`];
  },
  toBeTruthy: (actual) => Boolean(actual),
  toBeFalsy: (actual) => !actual,
  toBeDefined: (actual) => actual !== undefined,
  toBeUndefined: (actual) => actual === undefined,
  toBeNull: (actual) => actual === null,
  toBeInstanceOf: (actual, type) => actual instanceof type,
  toBeGreaterThan: (actual, limit) => number(actual) > limit,
  toBeGreaterThanOrEqual: (actual, limit) => number(actual) >= limit,
  toBeLessThan: (actual, limit) => number(actual) < limit,
  toBeLessThanOrEqual: (actual, limit) => number(actual) <= limit,
  toBeCloseTo: (actual, expected, digits = 2) => Math.abs(number(actual) - expected) < 10 ** -digits / 2,
  toThrow(actual, expected) {
    const call = need<() => unknown>(actual, typeof actual === "function", "a function, as in expect(() => …)");
    try {
      call();
      return [false, "It threw nothing."];
    } catch (error) {
      const message = String((error as Error | undefined)?.message ?? error);
      const holds = typeof expected === "function" ? error instanceof expected : fits(message, expected ?? "");
      return [holds, `It threw ${show(error)}.`];
    }
  },
};

function check(name: keyof Matchers, actual: unknown, rest: unknown[], isNegated: boolean, label?: string): void {
  const verdict = (CHECKS[name] as (...values: unknown[]) => Verdict)(actual, ...rest);
  const [holds, detail] = typeof verdict === "boolean" ? [verdict, ""] : verdict;
  if (holds !== isNegated) return;
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const claim = [
    "Expected",
    show(actual),
    isNegated ? `not ${words}` : words,
    ...rest.slice(0, 1).map((each) => show(each)),
  ];
  const sentence = `${claim.join(" ")}. ${detail}`.replace(/ \n/g, "\n").replace(/\n(?:\. | (?! ))/g, "\n");
  throw new AssertionError(`${label ? `${label}\n` : ""}${sentence.trim()}`);
}

type Apply<Result> = (name: keyof Matchers, rest: unknown[], isNegated: boolean) => Result;

function expectation<Result>(apply: Apply<Result>): Expectation<Result> {
  const matchers = (isNegated: boolean): Matchers<Result> => {
    const names = Object.keys(CHECKS) as (keyof Matchers)[];
    const entries = names.map((name) => [name, (...rest: unknown[]) => apply(name, rest, isNegated)]);
    return Object.fromEntries(entries);
  };
  return { ...matchers(false), not: matchers(true) };
}

/**
 * Starts a check of a value. `message` is shown first if the check fails.
 *
 * @example
 * expect(pilot.screenText()).toContain("Count: 1");
 */
export function expect(actual: unknown, message?: string): Expectation & PromiseExpectations {
  return {
    ...expectation((name, rest, isNegated) => check(name, actual, rest, isNegated, message)),
    resolves: expectation(async (name, rest, isNegated) => check(name, await actual, rest, isNegated, message)),
    rejects: expectation(async (name, rest, isNegated) => {
      const refuse = (value: unknown): never => {
        throw new AssertionError(`Expected a rejection, but the promise gave ${show(value)}.`);
      };
      const error: unknown = await Promise.resolve(actual).then(refuse, (reason) => reason);
      const rethrow = (): never => {
        throw error;
      };
      check(name, name === "toThrow" ? rethrow : error, rest, isNegated, message);
    }),
  };
}
