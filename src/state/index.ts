export type { ConsumerOptions, ReducerConsumer } from "./consumer.ts";
export {
  type Context,
  type ContextHandle,
  ContextProvider,
  createContext,
  createModelContext,
  provideContext,
  type UseContextOptions,
  useContext,
} from "./context.ts";
export { type DerivedHandle, useDerived } from "./derived.ts";
export { type EffectOptions, type EffectTarget, useEffect } from "./effect.ts";
export {
  type ModelHandle,
  type Reducer,
  type ReducerHandle,
  type StateHandle,
  useModelReducer,
  useModelState,
  useReducer,
  useState,
} from "./hooks.ts";
export { type Model, type ModelIssue, ModelValidationError } from "./model.ts";
export { ContextNotFoundError } from "./provider.ts";
export { createReducerContext, type ReducerContext, ReducerProvider, useReducerContext } from "./reducer-context.ts";
export { type NameOption, State, StateChanged, type Update } from "./state.ts";
export { createStore, type Store, StoreProvider } from "./store.ts";
