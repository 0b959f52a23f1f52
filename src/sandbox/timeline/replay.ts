import { ReducerHandle } from "../../state/hooks.ts";
import type { Entry, Moment, Track } from "./history.ts";
import type { Recorder } from "./recorder.ts";
import { copyOf } from "./snapshot.ts";

export type Replayed =
  | { readonly entries: Entry[]; readonly actions: number; readonly changed: number }
  | { readonly failedAt: Entry; readonly error: unknown };

export function reducerOf({ home }: Track): ReducerHandle<unknown, unknown> | undefined {
  return home?.cell.handle instanceof ReducerHandle ? home.cell.handle : undefined;
}

/** Works out the history again with the reducers of the running code. It changes nothing. */
export function replay(recorder: Recorder): Replayed {
  const states = new Map<Track, Moment>();
  const entries: Entry[] = [];
  let [actions, changed] = [0, 0];
  // Each is a copy, since a reducer may change what it is given.
  const argument = (moment: Moment): unknown => {
    const revived = recorder.revive(moment, copyOf);
    if (revived) return revived.value;
    throw new Error("It holds a widget, a function or an instance that could not be carried into the edited code.");
  };
  for (const entry of recorder.history.entries) {
    const { track, action } = entry;
    const reducer = reducerOf(track);
    if (!reducer) entries.push(entry);
    if (!reducer || entry.kind === "reload") continue;
    // An edit may have changed the first state too.
    const startsAnew = track.startsAtInitial && entry.before.code !== recorder.run.program.declarations;
    const before = states.get(track) ?? (startsAnew ? recorder.capture(reducer.initial) : entry.before);
    let { after } = entry;
    if (action) {
      try {
        const next = reducer._check(reducer._reduce(argument(before), argument(action)));
        after = recorder.capture(next, { latest: before });
      } catch (error) {
        return { failedAt: entry, error };
      }
      actions++;
      if (!recorder.isSame(entry.after, after)) changed++;
    }
    states.set(track, after);
    entries.push({ ...entry, before, after });
  }
  return { entries, actions, changed };
}
