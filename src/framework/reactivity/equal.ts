/** Whether `value` is an object literal, as opposed to an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

function compare(a: unknown, b: unknown, seen: Map<object, Set<object>>): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  // A pair met again is either equal or still being compared further up a cycle.
  if (seen.get(a)?.has(b)) return true;
  seen.set(a, (seen.get(a) ?? new Set()).add(b));
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.findIndex((item, at) => !compare(item, b[at], seen)) < 0;
  }
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  if (a instanceof Set) return b instanceof Set && compare([...a], [...b], seen);
  if (a instanceof Map) return b instanceof Map && compare([...a], [...b], seen);
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && compare(a[key], b[key], seen))
  );
}

/** Compares plain data (arrays, object literals, Map, Set, Date) by content, and everything else by identity. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || a === b) return a === b || Object.is(a, b);
  return compare(a, b, new Map());
}
