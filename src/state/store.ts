import type { DomNode } from "../framework/app/dom-node.ts";
import type { ContainerArguments } from "../framework/app/widget.ts";
import { type ConsumerOptions, ReducerConsumer } from "./consumer.ts";
import { checkOwner, type Reducer, ReducerHandle } from "./hooks.ts";
import { Providable, Provider, provide } from "./provider.ts";
import { type NameOption, nameOf } from "./state.ts";

/** A reducer and its first state. Each of its providers holds a state of its own. Create one with `createStore`. */
export class Store<S, A> extends Providable {
  /** @internal */
  constructor(
    readonly reducer: Reducer<S, A>,
    readonly initial: S,
    name: NameOption | undefined,
  ) {
    super(nameOf(name));
  }

  /** A widget that holds a new state for its children. It takes optional options, then the children. */
  provider(...args: ContainerArguments): StoreProvider<S, A> {
    return new StoreProvider(this, ...args);
  }

  /** Makes a widget or the app itself hold a new state for its descendants; from the app it reaches every screen. */
  provide(owner: DomNode): ReducerHandle<S, A> {
    checkOwner(owner, "store.provide");
    const state = new ReducerHandle(owner, this.reducer, this.initial, { kind: "store", name: this.name });
    provide(owner, this, state);
    return state;
  }

  /** Uses the state of the nearest provider. Without one, mounting throws `ContextNotFoundError`. */
  use(widget: DomNode, options: ConsumerOptions | string = {}): ReducerConsumer<S, A> {
    checkOwner(widget, "store.use");
    return new ReducerConsumer(widget, this, options);
  }

  /** @internal */
  get _remedy(): string {
    return "Wrap it in store.provider(…), or give the app a field state = store.provide(this), which reaches every screen.";
  }
}

/** What a store's `provider` returns. */
export class StoreProvider<S, A> extends Provider {
  /** The state that it holds. */
  readonly state: ReducerHandle<S, A>;

  constructor(store: Store<S, A>, ...args: ContainerArguments) {
    super(...args);
    this.state = store.provide(this);
  }
}

/**
 * Creates a store.
 *
 * @example
 * const Todos = createStore(reducer, { items: [] }, "todos");
 * // In compose: yield Todos.provider(new TodoList());
 * // In TodoList: todos = Todos.use(this);
 */
export function createStore<S, A>(reducer: Reducer<S, A>, initial: S, name?: NameOption): Store<S, A> {
  if (typeof reducer !== "function") throw new Error("createStore() takes a reducer function, then the first state.");
  return new Store(reducer, initial, name);
}
