import type { DomNode } from "../../framework/app/dom-node.ts";
import type { StateCell } from "../../framework/reactivity/cell.ts";
import type { Declarations } from "../../live/loader/declarations.ts";
import type { Snapshot } from "./snapshot.ts";

/** One piece of state, followed through reloads. */
export interface Track {
  /** Its widget, or for a top-level `State` its file. */
  readonly owner: string;
  readonly name: string;
  /** Whether it is a property of a built-in widget. */
  readonly isBuiltIn: boolean;
  /** Where it is in the running app. Undefined once that no longer has it. */
  home: { readonly cell: StateCell; readonly node: DomNode | undefined } | undefined;
  /** The value after its last change. */
  latest: Moment;
  /** Whether its first entry begins at the value that the code gives it. */
  startsAtInitial: boolean;
  changesInPlace: boolean;
}

/** A snapshot, and the version of the code whose classes it holds. */
export interface Moment extends Snapshot {
  readonly code: Declarations;
}

export interface Entry {
  readonly id: number;
  readonly track: Track;
  /** `reload`: new code gave the state another value. */
  readonly kind: "dispatch" | "set" | "mutate" | "reload";
  readonly action: Moment | undefined;
  readonly before: Moment;
  readonly after: Moment;
  /** Milliseconds since the app started. */
  readonly time: number;
  /** Entries of one frame appeared together. */
  readonly frame: number;
}

/** In entries. One that holds much data counts as several. */
export const CAPACITY = 2000;
const FIELDS_PER_ENTRY = 2000;
/** Cutting to less than the capacity makes cuts rare. */
const KEPT = CAPACITY * 0.75;
/** However many states change, each may keep this many entries before older ones of others count. */
const SMALLEST_SHARE = 20;

const costOf = ({ after, action }: Entry): number => 1 + (after.weight + (action?.weight ?? 0)) / FIELDS_PER_ENTRY;

/** The most that each may have for all to fit, when those that need less leave the rest to the others. */
function fairShare(needs: number[]): number {
  let room = KEPT;
  for (const [at, need] of needs.sort((a, b) => a - b).entries()) {
    const share = room / (needs.length - at);
    if (need > share) return Math.max(SMALLEST_SHARE, share);
    room -= need;
  }
  return KEPT;
}

/** The changes of an app's state, oldest first. When it is full, the busiest states lose their oldest entries. */
export class History {
  entries: Entry[] = [];
  /** How many entries were cut. */
  dropped: number = 0;
  #cost: number = 0;

  get tracks(): Set<Track> {
    return new Set(this.entries.map(({ track }) => track));
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    this.#cost += costOf(entry);
    if (this.#cost > CAPACITY) this.#cut();
  }

  replace(entries: Entry[]): void {
    this.entries = entries;
    this.#cost = entries.reduce((sum, entry) => sum + costOf(entry), 0);
  }

  /** What built-in widgets did straight after a change, such as a bar that a watcher moved, belongs to that change. */
  endOf(count: number): number {
    const { entries } = this;
    const last: Entry | undefined = entries[count - 1];
    let end = count;
    while (last && !last.track.isBuiltIn && entries[end]?.track.isBuiltIn && entries[end].frame === last.frame) end++;
    return end;
  }

  /** The value of each state after the first `count` entries. */
  valuesAt(count: number): Map<Track, Moment> {
    const [{ entries }, end] = [this, this.endOf(count)];
    const values = new Map<Track, Moment>();
    for (const [at, { track, before, after }] of entries.entries())
      if (at < end || !values.has(track)) values.set(track, at < end ? after : before);
    return values;
  }

  #cut(): void {
    const needs = new Map<Track, number>();
    for (const entry of this.entries) needs.set(entry.track, (needs.get(entry.track) ?? 0) + costOf(entry));
    const share = fairShare([...needs.values()]);
    const used = new Map<Track, number>();
    let total = 0;
    const newestFirst = this.entries.toReversed().filter((entry) => {
      const own = used.get(entry.track) ?? 0;
      const isKept = own < share && total < KEPT;
      if (!isKept) entry.track.startsAtInitial = false;
      else {
        used.set(entry.track, own + costOf(entry));
        total += costOf(entry);
      }
      return isKept;
    });
    this.dropped += this.entries.length - newestFirst.length;
    this.replace(newestFirst.reverse());
  }
}
