// Copies of state that later changes made in place cannot reach.
import { isPlainObject } from "../../framework/reactivity/equal.ts";

/** A value as it was at one moment. */
export interface Snapshot {
  /** The value itself. It is what goes back into the app while unchanged, so that references to it stay true. */
  readonly original: unknown;
  /** Its contents then. What was beyond the budget is not copied, but shared with the original. */
  readonly data: unknown;
  /** About how many fields it keeps alive that the snapshot before it does not. */
  readonly weight: number;
  readonly isWhole: boolean;
}

/** Enough for most state, and cheap enough for every change. */
export const USUAL_BUDGET = 2000;
/** For state that is known to change in place. */
export const LARGE_BUDGET = 100_000;
const DEEPEST = 100;

type Fields = Record<string, unknown>;

const isOpenByType = new WeakMap<object, boolean>();

/** Whether all that an instance of a class holds is in its public fields. */
function isOpen(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return true;
  let answer = isOpenByType.get(prototype);
  if (answer === undefined) {
    const code =
      typeof prototype.constructor === "function" ? Function.prototype.toString.call(prototype.constructor) : "";
    answer = !/\.#[\w$]|\[native code\]/.test(code) && isOpen(Object.getPrototypeOf(prototype));
    isOpenByType.set(prototype, answer);
  }
  return answer;
}

/** Whether a value is an object that a copy of its fields can stand for. */
export const isRecord = (value: unknown): value is Fields =>
  isPlainObject(value) || (typeof value === "object" && value !== null && isOpen(Object.getPrototypeOf(value)));

function sameItems(items: ArrayLike<unknown>, others: ArrayLike<unknown>): boolean {
  if (items.length !== others.length) return false;
  for (let at = 0; at < items.length; at++) if (!Object.is(items[at], others[at])) return false;
  return true;
}

/** The size of a list or literal that holds the very items of `like`, or else -1. Most rows of most changes do. */
function sizeIfSame(value: object, like: object): number {
  if (Array.isArray(value)) return sameItems(value, like as unknown[]) ? value.length : -1;
  if (!isPlainObject(value)) return -1;
  const keys = Object.keys(like);
  let size = 0;
  for (const key in value) if (key !== keys[size++] || !Object.is(value[key], (like as Fields)[key])) return -1;
  return size === keys.length ? size : -1;
}

/** Copies data, and wherever a part equals that of an earlier copy, takes that instead. */
class Copier {
  weight: number = 0;
  isWhole: boolean = true;
  readonly #copies = new Map<object, unknown>();

  constructor(private budget: number) {}

  copy(value: unknown, earlier: unknown, depth: number = 0): unknown {
    if (typeof value === "string" && value !== earlier) this.weight += value.length >> 3;
    if (typeof value !== "object" || value === null) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    const prototype: unknown = Object.getPrototypeOf(value);
    const like =
      typeof earlier === "object" && earlier && Object.getPrototypeOf(earlier) === prototype ? earlier : undefined;
    const copy = this.#copyObject(value, like, depth + 1);
    this.#copies.set(value, copy);
    return copy;
  }

  #copyObject(value: object, like: object | undefined, depth: number): unknown {
    const isCopy = like !== undefined && like !== value && !(Array.isArray(value) && value.length >= this.budget);
    const size = isCopy ? sizeIfSame(value, like) : -1;
    if (size >= 0) return this.#affords(value, like, size, depth) ? like : value;
    if (value instanceof Date) return like && +like === +value ? like : new Date(value);
    if (ArrayBuffer.isView(value) && "slice" in value) {
      const items = value as Uint8Array;
      if (!this.#affords(value, like, items.length >> 2, depth)) return value;
      return like && sameItems(items, like as Uint8Array) ? like : this.#weighed(items.slice(), items.length >> 2);
    }
    if (value.constructor === Array) {
      const items = value as unknown[];
      if (!this.#affords(value, like, items.length, depth)) return value;
      return this.#fill(value, items, like as unknown[], like, [] as unknown[], depth, (made, item) => made.push(item));
    }
    if (value.constructor === Set) {
      const set = value as Set<unknown>;
      if (!this.#affords(value, like, set.size, depth)) return value;
      return this.#fill(value, [...set], like && [...(like as Set<unknown>)], like, new Set(), depth, (made, item) =>
        made.add(item),
      );
    }
    if (value.constructor === Map) {
      const [map, old] = [value, like] as Map<unknown, unknown>[];
      if (!this.#affords(value, like, map.size, depth)) return value;
      const keys = [...map.keys()];
      const same = old && sameItems(keys, [...old.keys()]) ? old : undefined;
      const earlier = old && keys.map((key) => old.get(key));
      return this.#fill(value, [...map.values()], earlier, same, new Map(), depth, (made, item, at) =>
        made.set(keys[at], item),
      );
    }
    if (!isRecord(value)) return value;
    const keys = Object.keys(value);
    if (!this.#affords(value, like, keys.length, depth)) return value;
    const fields = keys.map((key) => Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor);
    // Running a getter could change the app.
    if (fields.some((field) => field.get)) return value;
    const same = like && sameItems(keys, Object.keys(like)) ? like : undefined;
    const earlier = like && keys.map((key) => Object.getOwnPropertyDescriptor(like, key)?.value);
    const items = fields.map((field) => field.value);
    return this.#fill(
      value,
      items,
      earlier,
      same,
      Object.create(Object.getPrototypeOf(value)),
      depth,
      (made, item, at) => {
        if (keys[at] in made)
          Object.defineProperty(made, keys[at], { value: item, writable: true, enumerable: true, configurable: true });
        else made[keys[at]] = item;
      },
    );
  }

  /** Copies the items of `value` into `made`, unless they all equal those of `same`. */
  #fill<T extends object>(
    value: object,
    items: readonly unknown[],
    earlier: readonly unknown[] | undefined,
    same: object | undefined,
    made: T,
    depth: number,
    put: (made: T, item: unknown, at: number) => void,
  ): object {
    // Noted first, for a cycle leads back here.
    this.#copies.set(value, made);
    const copies = Array.from(items, (item, at) => this.copy(item, earlier?.[at], depth));
    // An earlier snapshot may hold the value itself, which is no copy.
    if (same && same !== value && earlier && sameItems(copies, earlier)) return same;
    for (let at = 0; at < copies.length; at++) put(made, copies[at], at);
    return this.#weighed(made, copies.length + 1);
  }

  #weighed<T>(made: T, weight: number): T {
    this.weight += weight;
    return made;
  }

  #affords(value: object, like: object | undefined, size: number, depth: number): boolean {
    if (size < this.budget && depth <= DEEPEST) {
      this.budget -= size + 1;
      return true;
    }
    this.isWhole = false;
    if (value !== like) this.weight += size;
    return false;
  }
}

/** Takes a snapshot that shares its unchanged parts with `earlier`. */
export function takeSnapshot(original: unknown, earlier?: Snapshot, budget: number = USUAL_BUDGET): Snapshot {
  if (typeof original !== "object" || original === null)
    return { original, data: original, weight: typeof original === "string" ? original.length >> 3 : 0, isWhole: true };
  try {
    const copier = new Copier(budget);
    const data = copier.copy(original, earlier?.data);
    return { original, data, weight: copier.weight, isWhole: copier.isWhole };
  } catch {
    // A proxy's traps may throw.
    return { original, data: original, weight: 0, isWhole: false };
  }
}

/** Whether `value` holds just what the snapshot does. */
export function matches(value: unknown, { data }: Pick<Snapshot, "data">): boolean {
  const seen = new Map<object, unknown>();
  const same = (a: unknown, b: unknown, depth: number): boolean => {
    if (Object.is(a, b)) return true;
    if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth > DEEPEST) return false;
    if (seen.get(a) === b) return true;
    seen.set(a, b);
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (a instanceof Date) return Object.is(+a, +b);
    const [items, others] = [itemsOf(a), itemsOf(b)];
    if (!items || items.length !== others?.length) return false;
    return items.every((item, at) => same(item, others[at], depth + 1));
  };
  return same(value, data, 0);
}

function itemsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value))
    return [...(value as Iterable<unknown>)];
  return isRecord(value) ? [...Object.keys(value), ...Object.values(value)] : undefined;
}

/** A copy of what the snapshot holds, which the app may change. */
export const copyOf = ({ data }: Snapshot): unknown => takeSnapshot(data, undefined, LARGE_BUDGET).data;

/** A value for the app that holds what the snapshot does. */
export const thaw = (snapshot: Snapshot): unknown =>
  matches(snapshot.original, snapshot) ? snapshot.original : copyOf(snapshot);
