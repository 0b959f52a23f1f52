import { normalizeKey } from "../input/keys.ts";

/** A key that runs an action. */
export interface BindingOptions {
  /** A key such as `r` or `ctrl+s`, or several with commas between them. */
  readonly key: string;
  /** An action such as `reset`, `app.quit` or `add(10, 'x')`. `reset` calls the method `actionReset`. */
  readonly action: string;
  readonly description?: string;
  /** Whether the footer shows it. Default true, if it has a description. */
  readonly show?: boolean;
  /** Checks it before the focused widget sees the key. */
  readonly priority?: boolean;
  /** What the footer shows in place of the key's name. */
  readonly keyDisplay?: string;
  readonly tooltip?: string;
  /** Leaves it out of the key help panel. */
  readonly system?: boolean;
  /** Lets `app.setKeymap` give it other keys. */
  readonly id?: string;
  /** Neighbouring bindings with an equal group share one description in the footer. */
  readonly group?: { readonly description: string; readonly compact?: boolean };
}

/** An entry of `static bindings`: options, or the short form `[key, action, description]`. */
export type BindingSpec = BindingOptions | readonly string[];

/** A binding of exactly one key. */
export interface Binding extends BindingOptions {
  readonly description: string;
  readonly show: boolean;
  readonly priority: boolean;
}

/** Bindings by key. Those of one key are tried in order. */
export type BindingMap = ReadonlyMap<string, readonly Binding[]>;

const isShortForm = (spec: BindingSpec): spec is readonly string[] => Array.isArray(spec);

function expand(spec: BindingSpec, owner: string): Binding[] {
  const options: BindingOptions = isShortForm(spec) ? { key: spec[0], action: spec[1], description: spec[2] } : spec;
  if (typeof options?.key !== "string" || !options.key || typeof options.action !== "string") {
    throw new Error(`A binding of ${owner} needs a key and an action, as in { key: "q", action: "quit" }.`);
  }
  const description = options.description ?? "";
  const keys = options.key.length === 1 ? [options.key] : options.key.split(",").map((key) => key.trim());
  return keys.map((key) => ({
    ...options,
    key: normalizeKey(key),
    description,
    show: description !== "" && (options.show ?? true),
    priority: options.priority ?? false,
  }));
}

/** Adds bindings; they replace the inherited ones of the same key. */
export function mergeBindings(inherited: BindingMap, specs: readonly BindingSpec[], owner: string): BindingMap {
  const own = new Map<string, Binding[]>();
  for (const binding of specs.flatMap((spec) => expand(spec, owner)))
    own.set(binding.key, [...(own.get(binding.key) ?? []), binding]);
  return new Map([...inherited, ...own]);
}
