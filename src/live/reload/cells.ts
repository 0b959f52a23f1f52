import type { DomNode } from "../../framework/app/dom-node.ts";
import { cellName, type StateCell } from "../../framework/reactivity/cell.ts";
import { fingerprint } from "./fingerprint.ts";
import { isRestorable, isUserState, type Tracker } from "./tracker.ts";

/** Texts that say where the user is, as opposed to ones that the code works out and shows. */
const POSITIONS: ReadonlySet<string | undefined> = new Set(["active", "current"]);

/** A node's cells by kind and name. Those with no name, or the same one, go by their order. */
export function cellsByKey(node: DomNode): Map<string, StateCell> {
  const cells = new Map<string, StateCell>();
  for (const cell of node._cells) {
    let key = `${isUserState(cell) ? "state" : cell.kind} ${cellName(node, cell)}`;
    while (cells.has(key)) key += "'";
    cells.set(key, cell);
  }
  return cells;
}

export interface CellRules {
  readonly oldTracker: Tracker;
  readonly newTracker: Tracker;
  readonly translate: (value: unknown) => unknown;
  readonly differsByChance: (field: string) => boolean;
}

/** Decides which cells get their old values, and gives them these. */
export class CellCarrier {
  /** Where each cell's value came from, and whether the cell still has it. */
  readonly #given = new Map<StateCell, { readonly old: StateCell; readonly holds: () => boolean }>();
  /** What the new code's start-up made of the user's cells that had never been changed in use. */
  readonly #pinned = new Map<StateCell, unknown>();

  constructor(private readonly rules: CellRules) {}

  /** Brings one cell in line with its predecessor, and says whether that changed it. */
  carry(cell: StateCell, old: StateCell | undefined, name: string | undefined, hasStarted: boolean): boolean {
    if (!isRestorable(cell) || !(hasStarted || isUserState(cell))) return false;
    const given = this.#given.get(cell);
    if (given && given.old === old) return !given.holds() && this.#give(cell, old);
    if (old && isRestorable(old) && !this.#wasEdited(cell, old, name)) {
      const { isCarried, baseline } = this.rules.oldTracker.historyOf(old);
      if (isCarried || fingerprint(old.peek()) !== baseline) return this.#give(cell, old);
      if (!given) return hasStarted && isUserState(cell) && this.#pin(cell);
    }
    if (!given) return false;
    // The first guess at its widget's predecessor was wrong.
    this.#given.delete(cell);
    this.rules.newTracker.historyOf(cell).isCarried = false;
    return attempt(() => cell.restore?.(cell.initial));
  }

  #wasEdited(cell: StateCell, old: StateCell, name: string | undefined): boolean {
    const [before, now] = [this.rules.oldTracker.historyOf(old), this.rules.newTracker.historyOf(cell)];
    if (isUserState(cell)) return before.first !== now.first && !(name && this.rules.differsByChance(name));
    // A first cursor or selection follows from the content, so only that of a text can have been edited.
    if (typeof old.peek() !== "string") return cell.kind === "property" && before.first !== now.first;
    return before.first !== now.first || (before.baseline !== now.baseline && !POSITIONS.has(name));
  }

  #give(cell: StateCell, old: StateCell): boolean {
    const restore = (): boolean => attempt(() => cell.restore?.(this.rules.translate(old.peek())));
    const before = cell.peek();
    if (isUserState(cell)) {
      if (!restore()) return false;
      const value = cell.peek();
      let print: string | undefined = fingerprint(value);
      const holds = (): boolean => {
        // Looking inside costs as much as the value is large, so only start-up is checked for a change in place.
        const isIntact = print === undefined || fingerprint(value) === print;
        print = undefined;
        return isIntact && Object.is(cell.peek(), value);
      };
      this.#given.set(cell, { old, holds });
      this.rules.newTracker.historyOf(cell).isCarried = true;
      return !Object.is(before, value);
    }
    const [had, wanted] = [fingerprint(before), fingerprint(old.peek())];
    if (had !== wanted && !restore()) return false;
    // A built-in widget may refuse a value until its content is there, so the next round tries again.
    this.#given.set(cell, { old, holds: () => fingerprint(cell.peek()) === wanted });
    return fingerprint(cell.peek()) !== had;
  }

  /** Restoring a widget sends its messages again, and what their handlers do to the state must not count twice. */
  #pin(cell: StateCell): boolean {
    if (!this.#pinned.has(cell)) this.#pinned.set(cell, cell.peek());
    const value = this.#pinned.get(cell);
    return !Object.is(value, cell.peek()) && attempt(() => cell.restore?.(value));
  }
}

/** A value that the new code refuses, or that cannot leave its run, starts afresh. */
function attempt(restore: () => void): boolean {
  try {
    restore();
    return true;
  } catch {
    return false;
  }
}
