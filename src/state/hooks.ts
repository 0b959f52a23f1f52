import { untracked } from "@preact/signals-core";
import { DomNode } from "../framework/app/dom-node.ts";
import { cellName, type StateCell } from "../framework/reactivity/cell.ts";
import { writeGate } from "../framework/reactivity/write-gate.ts";
import { type Model, validatorOf } from "./model.ts";
import { type NameOption, nameOf, State, StateChanged } from "./state.ts";

/** Works out the next state from the current one and an action, without changing either. */
export type Reducer<S, A> = (state: S, action: A) => S;

/** A hook's state as the devtools see it. Only those of reducers have `reducer`. */
export interface HookCell extends StateCell {
  readonly reducer?: Reducer<unknown, unknown>;
}

export interface HookSetup<T> {
  readonly kind: string;
  readonly name: NameOption | undefined;
  readonly validate?: ((value: unknown) => T) | undefined;
  readonly reducer?: Reducer<T, never>;
}

export function checkOwner(owner: unknown, hook: string): void {
  if (!(owner instanceof DomNode))
    throw new Error(`${hook}() takes the widget or app that it belongs to first: ${hook}(this, …).`);
}

/** State that belongs to a widget: what `useState` returns. */
export class StateHandle<T> extends State<T> {
  readonly #owner: DomNode;
  readonly #cell: HookCell;
  readonly #validate: HookSetup<T>["validate"];

  /** @internal */
  constructor(owner: DomNode, initial: T, { kind, name, validate, reducer }: HookSetup<T>) {
    super(validate ? validate(initial) : initial, name);
    this.#owner = owner;
    this.#validate = validate;
    this.#cell = {
      kind,
      name: nameOf(name),
      initial: this.initial,
      handle: this,
      reducer: reducer as HookCell["reducer"],
      peek: () => this.peek(),
      restore: (value) => this._store(value as T),
    };
    owner._cells.push(this.#cell);
  }

  /** The name that it was given, or else that of the field which holds it. */
  override get name(): string | undefined {
    return cellName(this.#owner, this.#cell);
  }

  /** @internal */
  override _check(value: T): T {
    return this.#validate ? this.#validate(value) : value;
  }

  /** @internal */
  override _record(old: T, next: T, dispatched: { readonly action: unknown } | undefined): void {
    const [owner, isChange] = [this.#owner, !Object.is(old, next)];
    owner._stateChanged({ cell: this.#cell, old, next, ...dispatched }, { repaint: isChange });
    if (isChange && owner.isMounted && owner._handles(StateChanged))
      owner.postMessage(new StateChanged(this, old, next));
  }
}

/** Some fields, or a function from the current value to them. */
export type FieldUpdate<T> = Partial<T> | ((current: T) => Partial<T>);

export function withFields<T>(current: T, update: FieldUpdate<T>): T {
  const fields = typeof update === "function" ? untracked(() => update(current)) : update;
  if (typeof fields !== "object" || typeof current !== "object" || Array.isArray(current))
    throw new Error("update() changes fields of an object, as in update({ age: 37 }). For any other value, use set().");
  return { ...current, ...fields };
}

/** Validated state: what `useModelState` returns. */
export class ModelHandle<T> extends StateHandle<T> {
  /** Changes some fields and keeps the rest. An invalid change throws, and changes nothing. */
  readonly update = (fields: FieldUpdate<T>): void => this._store(withFields(this.peek(), fields));
}

/** State that changes through actions: what `useReducer` returns. */
export class ReducerHandle<S, A> extends StateHandle<S> {
  readonly #reducer: Reducer<S, A>;
  #isReducing: boolean = false;

  /** @internal */
  constructor(owner: DomNode, reducer: Reducer<S, A>, initial: S, setup: HookSetup<S>) {
    if (typeof reducer !== "function")
      throw new Error("A reducer is a function (state, action) => nextState. Pass it before the first value.");
    super(owner, initial, { ...setup, reducer });
    this.#reducer = reducer;
  }

  /** Runs the reducer with an action, and stores what it returns. */
  readonly dispatch = (action: A): void => {
    if (writeGate.stops?.(this, () => this.dispatch(action))) return;
    this._store(this._reduce(this.peek(), action), { action });
  };

  /** @internal */
  _reduce(state: S, action: A): S {
    if (this.#isReducing) throw new Error("A reducer may not dispatch. Do that in a handler or in useEffect().");
    this.#isReducing = true;
    let next: S;
    try {
      next = untracked(() => this.#reducer(state, action));
    } finally {
      this.#isReducing = false;
    }
    if (next instanceof Promise && !(state instanceof Promise)) {
      next.catch(() => undefined);
      throw new Error("A reducer may not be async. Do the waiting in a worker, and dispatch its result.");
    }
    if (next === undefined && typeof this.initial === "object" && this.initial !== null) {
      const type: unknown = (action as { type?: unknown } | undefined)?.type ?? action;
      throw new Error(
        `The reducer returned nothing for the action "${String(type)}". Return the next state, or the same one to ignore it.`,
      );
    }
    return next;
  }
}

/**
 * Gives a widget a value, and repaints the widget when it changes.
 *
 * @example
 * count = useState(this, 0);
 * onClick() { this.count.set((count) => count + 1); }
 */
export function useState<T>(owner: DomNode, initial: T, name?: NameOption): StateHandle<T> {
  checkOwner(owner, "useState");
  return new StateHandle(owner, initial, { kind: "state", name });
}

/**
 * Gives a widget state that changes only through actions.
 *
 * @example
 * counter = useReducer(this, reducer, { count: 0 });
 * onClick() { this.counter.dispatch({ type: "add" }); }
 */
export function useReducer<S, A>(
  owner: DomNode,
  reducer: Reducer<S, A>,
  initial: S,
  name?: NameOption,
): ReducerHandle<S, A> {
  checkOwner(owner, "useReducer");
  return new ReducerHandle(owner, reducer, initial, { kind: "reducer", name });
}

/**
 * Like `useState`, and a schema validates every change.
 *
 * @example
 * profile = useModelState(this, z.object({ name: z.string().min(1), age: z.number() }), { name: "Ada", age: 36 });
 * onClick() { this.profile.update({ age: 37 }); }
 */
export function useModelState<Input, T>(
  owner: DomNode,
  model: Model<Input, T>,
  initial: NoInfer<Input>,
  name?: NameOption,
): ModelHandle<T> {
  checkOwner(owner, "useModelState");
  return new ModelHandle(owner, initial as unknown as T, { kind: "model", name, validate: validatorOf(model) });
}

/** Like `useReducer`, and a schema validates whatever the reducer returns. */
export function useModelReducer<Input, S, A>(
  owner: DomNode,
  model: Model<Input, S>,
  reducer: Reducer<NoInfer<S>, A>,
  initial: NoInfer<Input>,
  name?: NameOption,
): ReducerHandle<S, A> {
  checkOwner(owner, "useModelReducer");
  const setup = { kind: "reducer", name, validate: validatorOf(model) };
  return new ReducerHandle<S, A>(owner, reducer, initial as unknown as S, setup);
}
