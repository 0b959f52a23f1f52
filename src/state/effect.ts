import { untracked } from "@preact/signals-core";
import type { DomNode } from "../framework/app/dom-node.ts";
import { cellName } from "../framework/reactivity/cell.ts";
import type { Readable } from "../framework/reactivity/reactive.ts";
import { observe } from "../framework/reactivity/track.ts";
import { didYouMean } from "../framework/text/suggest.ts";
import { Consumer } from "./consumer.ts";
import { Context } from "./context.ts";
import { isReadable } from "./derived.ts";
import { checkOwner } from "./hooks.ts";
import { ContextNotFoundError, findProvided, Providable } from "./provider.ts";
import type { ReducerContext } from "./reducer-context.ts";
import type { Store } from "./store.ts";

/** What an effect follows: a handle, a state's name, a store or a context. */
export type EffectTarget = Readable<unknown> | Providable | string;

/** The type of a target's value. That of a name is unknown. */
export type TargetValue<Target> =
  Target extends Readable<infer T>
    ? T
    : Target extends Store<infer S, infer _>
      ? S
      : Target extends Context<infer T>
        ? T
        : Target extends ReducerContext<infer S, infer _>
          ? S
          : unknown;

export interface EffectOptions {
  /** True also runs it once on mount, with the first target's value as both the old and the new one. */
  readonly init?: boolean;
  /** A label for errors about it. */
  readonly name?: string;
}

function findNamed(owner: DomNode, name: string): Readable<unknown> {
  const known: string[] = [];
  for (const node of owner.ancestorsWithSelf) {
    for (const cell of node._cells) {
      const handle = cell.handle ?? cell;
      if (!isReadable(handle)) continue;
      const field = Object.keys(node).find((key) => Reflect.get(node, key) === handle);
      const names = [cellName(node, cell), field, handle instanceof Consumer ? handle._key.name : undefined];
      if (names.includes(name)) return handle;
      known.push(...names.filter((each) => each !== undefined));
    }
  }
  const advice = didYouMean(name, known) || " Name one, as in useState(this, 0, name), or pass the handle itself.";
  throw new Error(`${owner} has an effect on "${name}", but neither it nor an ancestor has such a state.${advice}`);
}

function resolve(owner: DomNode, target: EffectTarget): Readable<unknown> {
  if (typeof target === "string") return findNamed(owner, target);
  if (!(target instanceof Providable)) return target;
  const source = findProvided(owner, target) ?? (target instanceof Context && { value: target.defaultValue });
  if (source) return source;
  throw new ContextNotFoundError(target, owner);
}

/**
 * Runs `effect` with the old and the new value each time one of the targets changes while the widget is mounted.
 * With no targets it runs once, on mount. A function that it returns runs before its next run, and on unmount.
 *
 * @example
 * constructor() { super(); useEffect(this, [this.count], (old, next) => this.setClass(next > old, "rising")); }
 */
export function useEffect<const Target extends EffectTarget>(
  owner: DomNode,
  targets: Target | readonly Target[],
  effect: (old: TargetValue<Target>, next: TargetValue<Target>) => unknown,
  options: EffectOptions | string = {},
): void {
  checkOwner(owner, "useEffect");
  if (typeof targets === "function")
    throw new Error(
      "useEffect() takes its targets before the function: useEffect(this, [this.count], (old, next) => …).",
    );
  const { init = false, name }: EffectOptions = typeof options === "string" ? { name: options } : options;
  const list: readonly EffectTarget[] = Array.isArray(targets) ? targets : [targets];
  const isTarget = (each: unknown): boolean =>
    typeof each === "string" || each instanceof Providable || isReadable(each);
  if (!list.every(isTarget) || typeof effect !== "function") {
    throw new Error(
      `useEffect()${name ? ` "${name}"` : ""} takes its targets (handles, names or stores), then a function. Pass this.count, not this.count.value, and declare it first.`,
    );
  }
  owner._whileMounted(() => {
    let cleanUp: unknown;
    let runs = 0;
    const finish = (): void => {
      const last = cleanUp;
      cleanUp = undefined;
      runs++;
      if (typeof last === "function") owner._guard(() => last());
    };
    const run = (old: unknown, next: unknown): void => {
      finish();
      const thisRun = runs;
      const hold = (result: unknown): void => {
        if (runs === thisRun) cleanUp = result;
        else if (typeof result === "function") result();
      };
      owner._guard(() => {
        const result = effect(old as TargetValue<Target>, next as TargetValue<Target>);
        return result instanceof Promise ? result.then(hold) : hold(result);
      });
    };
    const sources = list.map((target) => resolve(owner, target));
    const stops = [...new Set(sources)].map((source) =>
      observe(
        () => (source instanceof Consumer ? source._source : source).value,
        (next, old) => run(old, next),
      ),
    );
    if (init || sources.length === 0) untracked(() => run(sources[0]?.value, sources[0]?.value));
    return () => {
      for (const stop of stops) stop();
      finish();
    };
  });
}
