import { DomNode } from "../../framework/app/dom-node.ts";
import { Timer } from "../../framework/app/timer.ts";
import { isPlainObject } from "../../framework/reactivity/equal.ts";
import { Reactive } from "../../framework/reactivity/reactive.ts";
import { Consumer } from "../../state/consumer.ts";
import { DerivedHandle } from "../../state/derived.ts";
import { State } from "../../state/state.ts";
import type { Declarations } from "../loader/declarations.ts";

/** Thrown for a value that cannot leave its run. */
export class Untranslatable {}

export interface Translation {
  readonly from: Declarations;
  readonly to: Declarations;
  /** The new run's widget or state handle for one of the old run. */
  readonly successorOf: (old: object) => object | undefined;
  /** What becomes of a function that is no top-level declaration. Without it, such a value cannot be carried. */
  readonly closure?: (old: (...values: unknown[]) => unknown) => unknown;
}

const BOUND_TO_RUN = [DomNode, State, Reactive, Consumer, DerivedHandle, Timer, Promise, AbortController, AbortSignal];
const PRIVATE_NAME = /\.#[\w$]/;

/** The old and the new code of a class and its bases among the user's declarations. */
function lineage(type: unknown, declarations: Declarations): string {
  const declaration = declarations.of(type);
  return declaration ? declaration.code + lineage(Object.getPrototypeOf(type), declarations) : "";
}

/**
 * Copies a value into the new run: instances of the user's classes get the new classes, and widgets their successors.
 * The original is left as it is, for the old app goes on if the new one fails to start.
 */
export function translate(root: unknown, { from, to, successorOf, closure }: Translation): unknown {
  const copies = new Map<object, unknown>();
  const noted = <T>(original: object, made: T): T => {
    copies.set(original, made);
    return made;
  };
  const copyFields = (value: object, made: object): object => {
    noted(value, made);
    for (const key of Reflect.ownKeys(value)) {
      const field = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
      if (!("value" in field)) throw new Untranslatable();
      // Assigning is far quicker, and the same unless something inherited has that name.
      if (field.enumerable && field.writable && !(key in made))
        (made as Record<PropertyKey, unknown>)[key] = copy(field.value);
      else Object.defineProperty(made, key, { ...field, value: copy(field.value) });
    }
    return made;
  };
  const copyInstance = (value: object): unknown => {
    const declaration = from.of(value.constructor);
    if (!declaration) return value;
    const type = to.successorOf(declaration)?.value;
    if (typeof type !== "function") throw new Untranslatable();
    const code = lineage(value.constructor, from);
    const isOrdinary = Object.prototype.toString.call(value) === "[object Object]" && !PRIVATE_NAME.test(code);
    if (isOrdinary) return copyFields(value, Object.create(type.prototype));
    // Private fields cannot be copied, so the instance itself goes on, for as long as its class is not edited.
    if (code !== lineage(type, to)) throw new Untranslatable();
    to.adopt(value.constructor, type);
    return value;
  };
  const copy = (value: unknown): unknown => {
    if (typeof value === "function") {
      const declaration = from.of(value);
      const successor = declaration ? to.successorOf(declaration)?.value : closure?.(value as () => unknown);
      if (successor === undefined) throw new Untranslatable();
      return successor;
    }
    if (typeof value !== "object" || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    if (isPlainObject(value)) return copyFields(value, Object.create(Object.getPrototypeOf(value)));
    if (value.constructor === Array) {
      const made = noted(value, [] as unknown[]);
      for (const item of value as unknown[]) made.push(copy(item));
      return made;
    }
    if (value.constructor === Set) {
      const made = noted(value, new Set());
      for (const item of value as Set<unknown>) made.add(copy(item));
      return made;
    }
    if (value.constructor === Map) {
      const made = noted(value, new Map());
      for (const [key, item] of value as Map<unknown, unknown>) made.set(copy(key), copy(item));
      return made;
    }
    if (value instanceof Date) return noted(value, new Date(value));
    if (!BOUND_TO_RUN.some((type) => value instanceof type)) return copyInstance(value);
    const successor = successorOf(value);
    if (!successor) throw new Untranslatable();
    return successor;
  };
  return copy(root);
}
