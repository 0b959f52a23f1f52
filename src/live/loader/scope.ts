import { Pause } from "../../framework/host/pause.ts";

type Native = (...values: unknown[]) => unknown;

const TIMERS = [
  ["setTimeout", "clearTimeout"],
  ["setInterval", "clearInterval"],
  ["setImmediate", "clearImmediate"],
  ["requestAnimationFrame", "cancelAnimationFrame"],
] as const;
const GLOBAL_NAMES = ["globalThis", "self", "global"] as const;
const globals = globalThis as unknown as Record<string | symbol, unknown>;

/** The globals that modules get a stand-in for. */
export const SCOPED_NAMES: readonly string[] = [...TIMERS.flat(), ...GLOBAL_NAMES].filter((name) => name in globals);

/** The timers of one run of the user's code, so that they can all be ended with it. */
export class Scope {
  /** The stand-ins, in the order of `SCOPED_NAMES`. */
  readonly values: readonly unknown[];
  readonly pause: Pause = new Pause();
  readonly #cancels = new Map<unknown, () => void>();
  readonly #report: (error: unknown) => void;
  #isClosed: boolean = false;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
    const standIns: Record<string | symbol, unknown> = Object.create(null);
    for (const [set, clear] of TIMERS) {
      if (!(set in globals)) continue;
      const cancel = (handle: unknown): void => {
        this.pause.cancel(handle);
        (globals[clear] as Native)(handle);
      };
      standIns[set] = this.#starter(set, cancel);
      standIns[clear] = (handle: unknown): void => {
        this.#cancels.delete(handle);
        cancel(handle);
      };
    }
    const global = new Proxy(globals, {
      get(target, key): unknown {
        const value = standIns[key] ?? target[key];
        // A browser's own functions refuse any `this` but the real global object.
        const isMethod = typeof value === "function" && !(key in standIns) && !Object.hasOwn(value, "prototype");
        return isMethod && /\[native code\]/.test(String(value)) && /^[a-z]/.test(value.name)
          ? value.bind(target)
          : value;
      },
      set: (target, key, value) => Reflect.set(target, key, value),
    });
    for (const name of GLOBAL_NAMES) if (name in globals) standIns[name] = global;
    this.values = SCOPED_NAMES.map((name) => standIns[name]);
  }

  /** Cancels every timer, and any that leftover code starts later. */
  close(): void {
    this.#isClosed = true;
    for (const cancel of this.#cancels.values()) cancel();
    this.#cancels.clear();
  }

  #starter(name: string, cancel: (handle: unknown) => void): Native {
    const start: Native = (callback, ...rest) => {
      if (typeof callback !== "function") throw new TypeError(`${name}() takes a function first.`);
      const run = (...values: unknown[]): void => {
        if (name !== "setInterval") this.#cancels.delete(handle);
        try {
          const result: unknown = callback(...values);
          if (result instanceof Promise) result.catch(this.#report);
        } catch (error) {
          this.#report(error);
        }
      };
      const due = (...values: unknown[]): void => this.pause.call(handle, () => run(...values));
      const handle: unknown = Reflect.apply(globals[name] as Native, globals, [due, ...rest]);
      if (this.#isClosed) cancel(handle);
      else this.#cancels.set(handle, () => cancel(handle));
      return handle;
    };
    // Node's `promisify` looks for a symbol on the function.
    return Object.setPrototypeOf(start, globals[name] as object);
  }
}
