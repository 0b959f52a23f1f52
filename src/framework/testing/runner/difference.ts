import { isPlainObject } from "../../reactivity/equal.ts";
import { show } from "./show.ts";

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const isCollection = (value: unknown): value is Iterable<unknown> => value instanceof Set || value instanceof Map;

/**
 * Where two values first differ in content, or undefined when they do not. A missing field equals an undefined one,
 * and with `isPartial` the fields that `expected` lacks do not count.
 */
export function difference(actual: unknown, expected: unknown, isPartial: boolean): string | undefined {
  const seen = new Map<object, Set<object>>();
  const compare = (got: unknown, wanted: unknown, path: string): string | undefined => {
    if (got === wanted || Object.is(got, wanted)) return undefined;
    const here = (): string => (path ? `At ${path} it has ${show(got, 1)}, not ${show(wanted, 1)}.` : "");
    if (!isObject(got) || !isObject(wanted) || Array.isArray(got) !== Array.isArray(wanted)) return here();
    if (seen.get(got)?.has(wanted)) return undefined;
    seen.set(got, (seen.get(got) ?? new Set()).add(wanted));
    if (isCollection(got) || isCollection(wanted)) {
      if (got.constructor !== wanted.constructor || got.size !== wanted.size) return here();
      const items = [...(got as unknown as Iterable<unknown>)];
      const isHeld = (item: unknown): boolean => items.some((each) => difference(each, item, isPartial) === undefined);
      return [...(wanted as unknown as Iterable<unknown>)].every(isHeld) ? undefined : here();
    }
    if (got instanceof Date || wanted instanceof Date)
      return Object.is(Number(got), Number(wanted)) ? undefined : here();
    // What an instance keeps in private fields shows only in its text.
    const areInstances = !Array.isArray(got) && !isPlainObject(got) && !isPlainObject(wanted);
    if (areInstances && String(got) !== String(wanted)) return here();
    for (const key of new Set([...Object.keys(wanted), ...(isPartial ? [] : Object.keys(got))])) {
      const found = compare(got[key], wanted[key], Array.isArray(got) ? `${path}[${key}]` : `${path}.${key}`);
      if (found !== undefined) return found;
    }
    return Array.isArray(got) && got.length !== wanted.length ? here() : undefined;
  };
  return compare(actual, expected, "");
}
