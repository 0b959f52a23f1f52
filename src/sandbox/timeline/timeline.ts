import { batch } from "@preact/signals-core";
import type { StateCell } from "../../framework/reactivity/cell.ts";
import { deepEqual } from "../../framework/reactivity/equal.ts";
import { writeGate } from "../../framework/reactivity/write-gate.ts";
import type { Handover } from "../../live/reload/handover.ts";
import { isUserState } from "../../live/reload/tracker.ts";
import type { Run } from "../../live/run.ts";
import type { LiveSession, RunObserver } from "../../live/session.ts";
import { History, type Moment, type Track } from "./history.ts";
import { handleOf, Recorder } from "./recorder.ts";
import { type Replayed, reducerOf, replay } from "./replay.ts";
import { matches } from "./snapshot.ts";

const MOST_WAITING_WRITES = 1000;

const reducerCode = (history: History): string =>
  [...history.tracks].map((track) => String(reducerOf(track) && Reflect.get(track.home?.cell ?? {}, "reducer"))).join();

/**
 * Records a session's state, and moves its app through that history. Away from the present the app is paused: it gets
 * no input, and its timers wait. Effects and watchers run, since they draw, but cannot change the user's state.
 */
export class Timeline implements RunObserver {
  /** How many entries the app's state includes, or undefined while it runs. */
  position: number | undefined;
  /** The states whose recorded value the running code would not take. */
  refused: readonly Track[] = [];
  /** Whether a reducer's code differs from the one that made the history. */
  isOutdated: boolean = false;
  onChange: (() => void) | undefined;
  readonly #session: LiveSession;
  readonly #starting = new WeakMap<Run, Recorder>();
  #recorder: Recorder | undefined;
  #frozen = new Set<object>();
  /** Cursors and selections at the pause. They have no history, but travel can move them. */
  #kept = new WeakMap<StateCell, { readonly value: unknown }>();
  /** The handle that the timeline itself is about to write. */
  #writing: object | undefined;
  /** While above zero, writes are the app's answer to a move, and history already has them. */
  #moves: number = 0;
  /** Writes from work that was under way, such as a thread's result. They are made on resuming. */
  #waiting: (() => void)[] = [];

  constructor(session: LiveSession) {
    this.#session = session;
    session.runObservers.add(this);
  }

  get history(): History {
    return this.#recorder?.history ?? new History();
  }

  get canTravel(): boolean {
    return this.#recorder?.app.isRunning ?? false;
  }

  stop(): void {
    this.resumeAtLatest();
    this.#recorder?.stop();
    this.#session.runObservers.delete(this);
  }

  starting(run: Run): void {
    this.#starting.set(run, new Recorder(run));
  }

  shown(run: Run, handover: Handover | undefined): void {
    const [earlier, recorder] = [this.#recorder, this.#starting.get(run)];
    earlier?.stop();
    this.#recorder = recorder;
    this.#waiting = [];
    if (recorder) recorder.onChange = (): void => this.onChange?.();
    if (recorder && earlier && handover) {
      const code = reducerCode(earlier.history);
      recorder.inherit(earlier, handover);
      this.isOutdated ||= code !== reducerCode(recorder.history);
    } else [this.position, this.isOutdated] = [undefined, false];
    if (this.position !== undefined) this.#show(this.position);
    else {
      this.#thaw();
      if (handover) recorder?.noteReload();
    }
    this.onChange?.();
  }

  /** Pauses the app at the state after an entry: after the last if it is undefined, and before the first if it is 0. */
  travelTo(id: number | undefined): void {
    const { entries } = this.history;
    if (this.canTravel)
      this.#show(id === undefined ? entries.length : entries.findLastIndex((entry) => entry.id <= id) + 1);
  }

  /** Lets the app go on from the state that it shows. What came after that is forgotten. */
  resume(): void {
    const { history, position } = this;
    if (position === undefined) return;
    for (const [track, moment] of history.valuesAt(position)) track.latest = moment;
    history.replace(history.entries.slice(0, history.endOf(position)));
    const [recorder, waiting] = [this.#recorder, this.#waiting.splice(0)];
    this.#thaw();
    for (const write of waiting) recorder?.app._guard(write);
    this.onChange?.();
  }

  resumeAtLatest(): void {
    if (this.position === undefined) return;
    this.travelTo(undefined);
    this.#afterMove(() => this.position === this.history.entries.length && this.resume());
  }

  /** Forgets the history, and goes on from the state that the app shows. */
  clear(): void {
    this.resume();
    const { history } = this;
    for (const track of history.tracks) track.startsAtInitial = false;
    history.replace([]);
    [history.dropped, this.isOutdated] = [0, false];
    this.onChange?.();
  }

  /** Runs the recorded actions through the present reducers, and shows the outcome. If one throws, nothing changes. */
  replay(): Replayed | undefined {
    const recorder = this.#recorder;
    if (!recorder || !this.canTravel) return undefined;
    const { history, position } = this;
    const shownId = position === undefined ? undefined : (history.entries[position - 1]?.id ?? 0);
    const { stops } = writeGate;
    writeGate.stops = (): boolean => true;
    const outcome = replay(recorder);
    writeGate.stops = stops;
    if ("failedAt" in outcome) return outcome;
    history.replace(outcome.entries);
    this.isOutdated = false;
    this.travelTo(shownId);
    if (shownId === undefined) this.resumeAtLatest();
    return outcome;
  }

  #show(position: number): void {
    const recorder = this.#recorder as Recorder;
    if (!recorder.run.isPaused) this.#freeze(recorder);
    this.position = position;
    this.#moves++;
    const values = [...recorder.history.valuesAt(position)];
    const refused: Track[] = [];
    // Built-in widgets go first, so that what watchers make of the user's state has the last word.
    recorder.app._guard(() =>
      batch(() => {
        for (const isBuiltIn of [true, false])
          for (const [track, moment] of values)
            if (track.isBuiltIn === isBuiltIn && !this.#restore(recorder, track, moment)) refused.push(track);
      }),
    );
    this.refused = refused;
    if (recorder.history.endOf(position) === recorder.history.entries.length) {
      for (const { cell } of recorder.homes()) {
        const kept = this.#kept.get(cell);
        if (kept) recorder.app._guard(() => deepEqual(cell.peek(), kept.value) || cell.restore?.(kept.value));
      }
    }
    recorder.app.flushFrame();
    this.#afterMove(() => this.#moves--);
    this.onChange?.();
  }

  /** Calls back once async handlers have had their turn. */
  #afterMove(callback: () => unknown): void {
    setTimeout(callback, 0);
  }

  #restore(recorder: Recorder, { home }: Track, moment: Moment): boolean {
    if (!home || matches(home.cell.peek(), moment)) return true;
    const revived = recorder.revive(moment);
    if (!revived) return false;
    try {
      this.#writing = handleOf(home.cell);
      home.cell.restore?.(revived.value);
      return true;
    } catch {
      return false;
    } finally {
      this.#writing = undefined;
    }
  }

  #freeze(recorder: Recorder): void {
    recorder.isOn = false;
    recorder.run.isPaused = true;
    const cells = recorder.homes().map(({ cell }) => cell);
    this.#kept = new WeakMap(cells.filter(({ kind }) => kind === "kept").map((cell) => [cell, { value: cell.peek() }]));
    // Widgets that are mounted from now on may set themselves up.
    this.#frozen = new Set(cells.filter(isUserState).map(handleOf));
    writeGate.stops = (handle, retry): boolean => {
      if (handle === this.#writing) this.#writing = undefined;
      else if (this.#frozen.has(handle)) {
        if (this.#moves === 0 && this.#waiting.push(retry) > MOST_WAITING_WRITES) this.#waiting.shift();
        return true;
      }
      return false;
    };
  }

  #thaw(): void {
    [this.position, this.refused, writeGate.stops] = [undefined, [], undefined];
    this.#frozen.clear();
    if (!this.#recorder) return;
    this.#recorder.isOn = true;
    this.#recorder.run.isPaused = false;
  }
}
