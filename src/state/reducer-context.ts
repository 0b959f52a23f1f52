import type { DomNode } from "../framework/app/dom-node.ts";
import type { ContainerArguments } from "../framework/app/widget.ts";
import { type ConsumerOptions, ReducerConsumer } from "./consumer.ts";
import { checkOwner, ReducerHandle } from "./hooks.ts";
import { Providable, Provider, provide } from "./provider.ts";
import { type NameOption, nameOf } from "./state.ts";

/** Names a reducer that an ancestor shares with its descendants. Create one with `createReducerContext`. */
export class ReducerContext<S, A> extends Providable {
  /** Only carries the types. */
  declare readonly types?: (state: S, action: A) => [S, A];

  /** @internal */
  get _remedy(): string {
    return "Wrap it in new ReducerProvider(context, this.myReducer, …). A pushed screen needs a provider of its own.";
  }
}

/** Creates a context that carries a reducer's value and `dispatch`. */
export function createReducerContext<S, A>(name?: NameOption): ReducerContext<S, A> {
  return new ReducerContext(nameOf(name));
}

function checkContext(context: unknown, user: string): void {
  if (!(context instanceof ReducerContext)) throw new Error(`${user} needs a context from createReducerContext().`);
}

/**
 * Shares what `useReducer` returned with its children.
 *
 * @example
 * yield new ReducerProvider(CounterContext, this.counter, new Display(), new Controls());
 */
export class ReducerProvider<S, A> extends Provider {
  constructor(
    context: ReducerContext<S, A>,
    reducer: NoInfer<ReducerHandle<S, A> | ReducerConsumer<S, A>>,
    ...args: ContainerArguments
  ) {
    checkContext(context, "ReducerProvider");
    if (!(reducer instanceof ReducerHandle || reducer instanceof ReducerConsumer))
      throw new Error("ReducerProvider takes the context, then what useReducer() returned, then the children.");
    super(...args);
    provide(this, context, reducer);
  }
}

/** Uses the reducer of the nearest `ReducerProvider`. Without one, mounting throws `ContextNotFoundError`. */
export function useReducerContext<S, A>(
  owner: DomNode,
  context: ReducerContext<S, A>,
  options: ConsumerOptions | string = {},
): ReducerConsumer<S, A> {
  checkOwner(owner, "useReducerContext");
  checkContext(context, "useReducerContext()");
  return new ReducerConsumer(owner, context, options);
}
