import type { BaseApp } from "../../framework/app/base-app.ts";
import type { DomNode } from "../../framework/app/dom-node.ts";
import { cellName, type StateCell, type StateChange } from "../../framework/reactivity/cell.ts";
import type { Handover } from "../../live/reload/handover.ts";
import { isUserState, walk } from "../../live/reload/tracker.ts";
import { translate } from "../../live/reload/translate.ts";
import type { Run } from "../../live/run.ts";
import type { State } from "../../state/state.ts";
import { type Entry, History, type Moment, type Track } from "./history.ts";
import { LARGE_BUDGET, matches, takeSnapshot, thaw } from "./snapshot.ts";

export const handleOf = (cell: StateCell): object => cell.handle ?? cell;

/** Ids go on from one app to the next, so that the page never takes one entry for another. */
let lastId = 0;

/** Records the changes of one run's state. */
export class Recorder {
  history: History = new History();
  /** While false, changes are the doing of the timeline, and are not recorded. */
  isOn: boolean = true;
  onChange: (() => void) | undefined;
  readonly app: BaseApp;
  readonly #tracks = new WeakMap<StateCell, Track>();
  /** The first values of cells. After a change made in place it would be too late to copy them. */
  readonly #firsts = new WeakMap<StateCell, Moment>();
  readonly #stopObserving: () => void;
  #startTime: number = performance.now();
  #frame: number = 0;

  constructor(readonly run: Run) {
    this.app = run.app as BaseApp;
    this.#stopObserving = this.app.addObserver({
      attached: (node) => {
        for (const cell of node._cells) this.#noteFirst(cell);
      },
      detached: (node) => this.#forget(node),
      stateChanged: (node, change) => {
        // What sets built-in widgets up is no change worth a step.
        const isUse = node.isMounted && run.tracker?.hasStarted && !change.cell.transient;
        if (isUse || isUserState(change.cell)) this.#record(node, node, change);
      },
      frame: () => void this.#frame++,
    });
    for (const [{ file }, cell] of run.tracker?.moduleCells ?? []) {
      this.#noteFirst(cell);
      (cell.handle as State<unknown>)._onRecord = (old, next) => this.#record(file, undefined, { cell, old, next });
    }
  }

  stop(): void {
    this.isOn = false;
    this.#stopObserving();
  }

  /** The cells of the run, with their owners. */
  homes(): NonNullable<Track["home"]>[] {
    const inModules = [...(this.run.tracker?.moduleCells.values() ?? [])].map((cell) => ({ cell, node: undefined }));
    return [...inModules, ...walk(this.app).flatMap((node) => node._cells.map((cell) => ({ cell, node })))];
  }

  /** Goes on with the history of the run before, in place of what starting up and taking over have recorded. */
  inherit(earlier: Recorder, handover: Handover): void {
    for (const { home } of this.history.tracks) if (home) this.#tracks.delete(home.cell);
    this.history = earlier.history;
    this.#startTime = earlier.#startTime;
    this.#frame += earlier.#frame + 1;
    const homes = new Map(this.homes().map((home) => [handleOf(home.cell), home]));
    for (const { cell } of homes.values()) this.#noteFirst(cell);
    for (const track of this.history.tracks) {
      const successor = track.home && handover.successorOf(handleOf(track.home.cell));
      track.home = successor && homes.get(successor);
      if (track.home) this.#tracks.set(track.home.cell, track);
    }
  }

  /** Adds an entry for each state that a reload has left with another value. */
  noteReload(): void {
    for (const track of this.history.tracks) {
      if (!track.home) continue;
      const now = this.capture(track.home.cell.peek(), track);
      if (!this.isSame(track.latest, now)) this.#add(track, "reload", undefined, track.latest, now);
    }
  }

  capture(value: unknown, track?: Partial<Pick<Track, "latest" | "changesInPlace">>): Moment {
    const { original, data, weight, isWhole } = takeSnapshot(
      value,
      track?.latest,
      track?.changesInPlace ? LARGE_BUDGET : undefined,
    );
    return { original, data, weight, isWhole, code: this.run.program.declarations };
  }

  /** Whether a moment of any run holds the same as one of this run. */
  isSame(earlier: Moment, now: Moment): boolean {
    return matches(earlier.data, now) || (earlier.code !== now.code && matches(this.revive(earlier)?.value, now));
  }

  /** A recorded value for this run, unless it holds what cannot leave an earlier one, such as a widget. */
  revive(moment: Moment, unpack: (moment: Moment) => unknown = thaw): { readonly value: unknown } | undefined {
    const to = this.run.program.declarations;
    try {
      if (moment.code === to) return { value: unpack(moment) };
      return { value: translate(moment.data, { from: moment.code, to, successorOf: () => undefined }) };
    } catch {
      return undefined;
    }
  }

  #noteFirst(cell: StateCell): void {
    const value = isUserState(cell) && cell.restore ? cell.peek() : undefined;
    if (typeof value === "object" && value !== null) {
      const changesInPlace = cell.kind === "reactive";
      this.#firsts.set(cell, this.capture(value, { changesInPlace }));
    }
  }

  #forget(node: DomNode): void {
    // When the whole app ends, its successor still needs to know what was where.
    if (this.app._runtime?.isStopped) return;
    for (const cell of node._cells) {
      const track = this.#tracks.get(cell);
      if (!track) continue;
      track.home = undefined;
      this.onChange?.();
    }
  }

  #record(owner: DomNode | string, node: DomNode | undefined, change: StateChange): void {
    if (!this.isOn) return;
    const { cell, old, next } = change;
    const isDispatch = "action" in change;
    const isInPlace = !isDispatch && old === next && typeof old === "object" && old !== null;
    let track = this.#tracks.get(cell);
    if (!track) {
      const first = this.#firsts.get(cell);
      track = {
        owner: String(owner),
        name: (node ? cellName(node, cell) : cell.name) ?? cell.kind,
        isBuiltIn: !isUserState(cell),
        home: undefined,
        latest: first && first.original === old ? first : this.capture(old),
        startsAtInitial: Object.is(old, cell.initial),
        changesInPlace: false,
      };
      this.#tracks.set(cell, track);
    }
    track.home ??= { cell, node };
    track.changesInPlace ||= isInPlace;
    const before = isInPlace || Object.is(old, track.latest.original) ? track.latest : this.capture(old, track);
    const action = isDispatch ? this.capture(change.action) : undefined;
    this.#add(track, isDispatch ? "dispatch" : isInPlace ? "mutate" : "set", action, before, this.capture(next, track));
  }

  #add(track: Track, kind: Entry["kind"], action: Moment | undefined, before: Moment, after: Moment): void {
    track.latest = after;
    const time = performance.now() - this.#startTime;
    this.history.add({ id: ++lastId, track, kind, action, before, after, time, frame: this.#frame });
    this.onChange?.();
  }
}
