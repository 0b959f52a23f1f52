import { isPlainObject } from "../reactivity/equal.ts";
import { isRenderable, type Renderable } from "../text/renderable.ts";

/** Whether an argument is an options object, as opposed to text, a renderable or a widget. */
export function isOptions<T>(value: T): value is Exclude<T & object, Renderable> {
  return isPlainObject(value) && !isRenderable(value);
}

/** Throws if options stand where the main value belongs. `example` shows a right call. */
export function checkMainValue<T>(value: T, example: string): T {
  if (isOptions(value)) throw new TypeError(`The options come second, after the main value, as in ${example}.`);
  return value;
}

/** Throws if a bare value stands where options belong. `example` shows a right call. */
export function checkOptions<T>(options: T, example: string): T {
  if (options === undefined || (typeof options === "object" && !Array.isArray(options))) return options;
  throw new TypeError(`Options go in an object, as in ${example}, but got ${JSON.stringify(options)}.`);
}
