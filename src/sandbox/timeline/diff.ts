import { isRecord, matches } from "./snapshot.ts";

export interface Difference {
  /** Such as `todos[2].done`. Empty for the value as a whole. */
  readonly path: string;
  /** Each is missing where there was nothing. */
  readonly before?: { readonly value: unknown };
  readonly after?: { readonly value: unknown };
}

const DEEPEST = 20;

const isSame = (a: unknown, b: unknown): boolean => matches(a, { data: b });

function step(path: string, key: unknown): string {
  if (typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key)) return path ? `${path}.${key}` : key;
  return `${path}[${typeof key === "string" ? JSON.stringify(key) : typeof key === "object" ? "…" : String(key)}]`;
}

function listOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const isList = value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value);
  return isList ? [...(value as Iterable<unknown>)] : undefined;
}

function fieldsOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (value instanceof Map) return value;
  return isRecord(value) ? new Map(Object.entries(value)) : undefined;
}

/** Items that only moved up or down, as others came or went, are no difference. */
function* inLists(
  before: readonly unknown[],
  after: readonly unknown[],
  path: string,
  depth: number,
): Generator<Difference> {
  let [start, endBefore, endAfter] = [0, before.length, after.length];
  while (start < endBefore && start < endAfter && isSame(before[start], after[start])) start++;
  while (start < endBefore && start < endAfter && isSame(before[endBefore - 1], after[endAfter - 1]))
    [endBefore, endAfter] = [endBefore - 1, endAfter - 1];
  for (let [from, to] = [start, start]; from < endBefore || to < endAfter; ) {
    const surplus = endBefore - from - (endAfter - to);
    if (surplus === 0 || (from < endBefore && to < endAfter && isSame(before[from], after[to])))
      yield* differences(before[from++], after[to], step(path, to++), depth);
    else if (surplus > 0) yield { path: step(path, from), before: { value: before[from++] } };
    else yield { path: step(path, to), after: { value: after[to++] } };
  }
}

/** The smallest parts in which two values differ. It is lazy, so taking the first few of many is cheap. */
export function* differences(
  before: unknown,
  after: unknown,
  path: string = "",
  depth: number = 0,
): Generator<Difference> {
  if (isSame(before, after)) return;
  const isAlike = depth < DEEPEST && before && after && before.constructor?.name === after.constructor?.name;
  const [items, others] = isAlike ? [listOf(before), listOf(after)] : [];
  const [fields, next] = isAlike && !items ? [fieldsOf(before), fieldsOf(after)] : [];
  if (items && others) yield* inLists(items, others, path, depth + 1);
  else if (fields && next) {
    for (const [key, value] of fields) {
      if (next.has(key)) yield* differences(value, next.get(key), step(path, key), depth + 1);
      else yield { path: step(path, key), before: { value } };
    }
    for (const [key, value] of next) if (!fields.has(key)) yield { path: step(path, key), after: { value } };
  } else yield { path, before: { value: before }, after: { value: after } };
}

export function firstDifferences(before: unknown, after: unknown, limit: number): Difference[] {
  const found: Difference[] = [];
  try {
    for (const difference of differences(before, after)) if (found.push(difference) === limit) break;
    return found;
  } catch {
    // A getter or a proxy threw.
    return [{ path: "", before: { value: before }, after: { value: after } }];
  }
}
