import { Signal, untracked } from "@preact/signals-core";
import type { DomNode } from "../framework/app/dom-node.ts";
import { type ContainerArguments, Widget } from "../framework/app/widget.ts";
import { Reactive, type Readable } from "../framework/reactivity/reactive.ts";
import { Consumer, type ConsumerOptions } from "./consumer.ts";
import { DerivedHandle } from "./derived.ts";
import { checkOwner, type FieldUpdate, ModelHandle, withFields } from "./hooks.ts";
import { type Model, validatorOf } from "./model.ts";
import { Providable, Provider, provide } from "./provider.ts";
import { type NameOption, nameOf, State, type Update } from "./state.ts";

/** A value that ancestors provide to descendants. Create one with `createContext` or `createModelContext`. */
export class Context<T> extends Providable {
  /** @internal */
  constructor(
    /** What widgets with no provider above them get. */
    readonly defaultValue: T,
    name: NameOption | undefined,
    /** @internal */
    readonly _validate?: (value: unknown) => T,
  ) {
    super(nameOf(name));
  }

  /** @internal */
  get _remedy(): string {
    return "Wrap it in new ContextProvider(context, value, …), or call provideContext(this, context, value) in an ancestor.";
  }
}

export interface UseContextOptions extends ConsumerOptions {
  /** True throws `ContextNotFoundError` on mount when there is no provider, instead of giving the default. */
  readonly required?: boolean;
}

/** What `useContext` returns. */
export class ContextHandle<T> extends Consumer<T> {
  readonly #context: Context<T>;
  readonly #fallback: Readable<T>;

  /** @internal */
  constructor(owner: DomNode, context: Context<T>, options: UseContextOptions | string) {
    const fallback = { value: context.defaultValue };
    super(owner, context, options, typeof options === "object" && options.required ? undefined : fallback);
    this.#context = context;
    this.#fallback = fallback;
  }

  /** Whether no provider was found, so that `value` is the context's default. */
  get isDefault(): boolean {
    return this._source === this.#fallback;
  }

  /** Changes the provider's value, for all widgets that use it. */
  readonly set = (update: Update<T>): void =>
    untracked(() => {
      const source = this._source;
      if (this.isDefault) throw new Error(`A context's default cannot be changed. ${this.#context._remedy}`);
      if (!(source instanceof State || source instanceof Reactive))
        throw new Error("This context is provided from a read-only value. Change the state that it comes from.");
      const next = typeof update === "function" ? (update as (current: T) => T)(source.value) : update;
      source.value = this.#context._validate ? this.#context._validate(next) : next;
    });

  /** Changes some fields of the provider's value and keeps the rest. */
  readonly update = (fields: FieldUpdate<T>): void => this.set((current) => withFields(current, fields));
}

/** Creates a context. Widgets with no provider above them get `defaultValue`. */
export function createContext<T>(defaultValue: T, name?: NameOption): Context<T> {
  return new Context(defaultValue, name);
}

/** Creates a context whose value a schema validates at every change. */
export function createModelContext<Input, T>(
  model: Model<Input, T>,
  defaultValue: NoInfer<Input>,
  name?: NameOption,
): Context<T> {
  const validate = validatorOf(model);
  return new Context(validate(defaultValue), name, validate);
}

function checkContext(context: unknown, user: string): void {
  if (context instanceof Context) return;
  throw new Error(
    `${user} needs a context from createContext(). For a reducer context use ReducerProvider and useReducerContext(); for a store, its provider() and use().`,
  );
}

const HANDLE_TYPES = [State, Reactive, DerivedHandle, Consumer, Signal];

/**
 * Makes a widget or the app provide a context to its descendants; from the app it reaches every screen.
 * Given a handle, it shares that. Given a plain value, it holds it as new state, and returns the handle.
 */
export function provideContext<T, Handle extends Readable<T> & { peek(): T }>(
  owner: DomNode,
  context: Context<T>,
  handle: Handle,
): Handle;
export function provideContext<T>(owner: DomNode, context: Context<T>, value: NoInfer<T>): ModelHandle<T>;
export function provideContext<T>(owner: DomNode, context: Context<T>, value: T | Readable<T>): Readable<T> {
  checkOwner(owner, "provideContext");
  checkContext(context, "provideContext()");
  const source = HANDLE_TYPES.some((type) => value instanceof type)
    ? (value as Readable<T>)
    : new ModelHandle(owner, value as T, { kind: "provided", name: context.name, validate: context._validate });
  if (source === value && source instanceof State && context._validate) {
    context._validate(source.peek());
    source._models = (source._models ?? new Set()).add(context._validate);
  }
  provide(owner, context, source);
  return source;
}

/**
 * Provides a context to its children: a plain value, which it then holds as state, or a handle to share.
 *
 * @example
 * yield new ContextProvider(ThemeContext, "dark", new Toolbar(), new Page());
 */
export class ContextProvider<T> extends Provider {
  readonly #source: Readable<T>;

  constructor(context: Context<T>, value: NoInfer<T | Readable<T>>, ...args: ContainerArguments) {
    checkContext(context, "ContextProvider");
    const holdsNoWidgets =
      context.defaultValue !== null && context.defaultValue !== undefined && !(context.defaultValue instanceof Widget);
    if (value instanceof Widget && holdsNoWidgets)
      throw new Error("ContextProvider takes the context, then the value to provide, then the children.");
    super(...args);
    this.#source = provideContext(this, context, value as T);
  }

  /** The provided value. Assign to it to change it for all descendants. */
  get value(): T {
    return this.#source.value;
  }

  set value(value: T) {
    if (!Reflect.set(this.#source, "value", value))
      throw new Error("This context is provided from a read-only value. Change the state that it comes from.");
  }
}

/**
 * Uses the value of the nearest provider of a context, or else the context's default.
 *
 * @example
 * theme = useContext(this, ThemeContext);
 * render() { return `Theme: ${this.theme.value}`; }
 */
export function useContext<T>(
  owner: DomNode,
  context: Context<T>,
  options: UseContextOptions | string = {},
): ContextHandle<T> {
  checkOwner(owner, "useContext");
  checkContext(context, "useContext()");
  return new ContextHandle(owner, context, options);
}
