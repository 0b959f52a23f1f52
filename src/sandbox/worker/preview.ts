import type { ValuePreview } from "../log.ts";
import type { StackFrame } from "../problem.ts";
import { cut, entriesOf, Getter, summary } from "./summary.ts";
import { Tickets } from "./tickets.ts";

const DEEPEST = 5;
const MOST_CHILDREN = 100;
const MOST_VALUES = 400;
const LONGEST_TEXT = 5000;
const LONGEST_INNER_TEXT = 500;

/** A long string, which a ticket can hold only inside an object. */
class LongText {
  constructor(readonly text: string) {}
}

export interface PreviewOptions {
  /** About how many values to copy. */
  readonly budget: number;
  /** With these, the page can ask for what was left out. */
  readonly tickets?: Tickets;
  readonly framesOf?: (error: Error) => readonly StackFrame[];
}

function kindOf(value: unknown): ValuePreview["kind"] {
  if (typeof value === "number" || typeof value === "bigint") return "number";
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return "keyword";
  return value instanceof Error ? "error" : value instanceof Getter ? "getter" : "object";
}

/** The public getters of an instance's classes, which are the only way to its private fields. */
function* inheritedGetters(value: object): Generator<[string, Getter]> {
  const seen = new Set(Object.getOwnPropertyNames(value));
  for (let type = Object.getPrototypeOf(value); type && type !== Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if (get && !key.startsWith("_") && !seen.has(key)) yield [key, new Getter(value, key)];
      seen.add(key);
    }
  }
}

function* childrenOf(value: object, withGetters: boolean): Generator<[string, unknown]> {
  const isMap = value instanceof Map;
  for (const [key, item] of entriesOf(value)) yield [cut(isMap ? summary(key) : String(key), 200), item];
  if (value instanceof Error) {
    for (const key of ["cause", "errors"]) {
      const field = Object.getOwnPropertyDescriptor(value, key);
      if (field && !field.enumerable) yield [key, field.value];
    }
  } else if (withGetters && !(Symbol.iterator in value)) yield* inheritedGetters(value);
}

/** Makes the copy of one value, within a budget. */
class Copier {
  #budget: number;

  constructor(private readonly options: PreviewOptions) {
    this.#budget = options.budget;
  }

  copy(value: unknown, ancestors: readonly unknown[] = [], from: number = 0): ValuePreview {
    const { tickets, framesOf } = this.options;
    this.#budget--;
    if (typeof value === "string") return this.text(value, 0, ancestors.length ? LONGEST_INNER_TEXT : LONGEST_TEXT);
    try {
      const head = { kind: kindOf(value), text: cut(summary(value), LONGEST_TEXT) };
      if (typeof value !== "object" || value === null) return head;
      if (value instanceof Getter) return { ...head, more: tickets?.issue(value, 0) };
      if (ancestors.includes(value)) return { kind: "keyword", text: "(circular)", more: tickets?.issue(value, 0) };
      const stack = value instanceof Error ? framesOf?.(value) : undefined;
      return { ...head, stack, ...this.#contents(value, [...ancestors, value], from) };
    } catch {
      return { kind: "keyword", text: "(unreadable)" };
    }
  }

  text(text: string, from: number, length: number): ValuePreview {
    const end = from + length;
    const { tickets } = this.options;
    if (text.length <= end || !tickets) return { kind: "string", text: cut(text.slice(from), length) };
    return { kind: "string", text: text.slice(from, end), more: tickets.issue(new LongText(text), end) };
  }

  #contents(value: object, path: readonly unknown[], from: number): Pick<ValuePreview, "children" | "more"> {
    const { tickets } = this.options;
    const room = path.length > DEEPEST || this.#budget <= 0 ? 0 : MOST_CHILDREN;
    const items: [string, unknown][] = [];
    let [skipped, hasMore] = [0, false];
    for (const child of childrenOf(value, tickets !== undefined)) {
      if (skipped++ < from) continue;
      hasMore = items.length === room;
      if (hasMore) break;
      items.push(child);
    }
    const children = items.map(([key, item]): [string, ValuePreview] => [key, this.copy(item, path)]);
    if (hasMore && !tickets && room > 0) children.push(["…", { kind: "keyword", text: "(more)" }]);
    return {
      children: children.length > 0 ? children : undefined,
      more: hasMore ? tickets?.issue(value, from + items.length) : undefined,
    };
  }
}

/** A copy of any value for the page to show: bounded in size, whatever cycles, getters or proxies it has. */
export function preview(value: unknown): ValuePreview {
  return new Copier({ budget: MOST_VALUES }).copy(value);
}

const tickets = new Tickets();
let findFrames: PreviewOptions["framesOf"];

/** Says how to find an error's calls in the project. */
export function mapStacksWith(framesOf: PreviewOptions["framesOf"]): void {
  findFrames = framesOf;
}

/** Like `preview`, with tickets for what the budget leaves out. */
export function expandablePreview(value: unknown, budget: number = 100): ValuePreview {
  return new Copier({ budget, tickets, framesOf: findFrames }).copy(value);
}

/** What a ticket stands for, as it is now. Undefined when the value is gone. */
export function expand(ticket: number): ValuePreview | undefined {
  const { target, from } = tickets.redeem(ticket) ?? { from: 0 };
  const copier = new Copier({ budget: 2, tickets, framesOf: findFrames });
  if (target instanceof LongText) return copier.text(target.text, from, LONGEST_TEXT);
  if (!(target instanceof Getter)) return target && copier.copy(target, [], from);
  try {
    return copier.copy(Reflect.get(target.owner, target.key));
  } catch (error) {
    return copier.copy(error);
  }
}
