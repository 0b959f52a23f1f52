import type { StateOwner } from "./cell.ts";
import { Reactive, type ReactiveOptions } from "./reactive.ts";

const slots = new Map<string, symbol>();

type Slotted = Record<symbol, Reactive<unknown>>;

/**
 * Makes a `declare`d field reactive while it stays a plain property, as built-in widgets offer them. Call it in the
 * constructor. Unlike with `reactive`, `watch` runs on every change, also before mount, and never for the first value.
 *
 * @example
 * declare compact: boolean;
 * constructor() { super(); property(this, "compact", false, { watch: (on) => this.setClass(on, "-compact") }); }
 */
export function property<Owner extends StateOwner, Name extends keyof Owner & string>(
  owner: Owner,
  name: Name,
  initial: Owner[Name],
  options: Omit<ReactiveOptions<Owner[Name]>, "init" | "name"> = {},
): Reactive<Owner[Name]> {
  const slot = slots.get(name) ?? Symbol(name);
  slots.set(name, slot);
  const prototype: object = Object.getPrototypeOf(owner);
  if (!Object.hasOwn(prototype, name)) {
    Object.defineProperty(prototype, name, {
      get(this: Slotted): unknown {
        return this[slot]?.value;
      },
      set(this: Slotted, value: unknown): void {
        this[slot].value = value;
      },
    });
  }
  const cell = new Reactive(owner, initial, { ...options, name }, "property");
  (owner as unknown as Slotted)[slot] = cell as Reactive<unknown>;
  return cell;
}
