/** One piece of a widget's state, as live reload and the devtools see it. */
export interface StateCell {
  /** `reactive`, `property`, `kept`, `computed`, or the kind of a state hook. */
  readonly kind: string;
  /** Undefined when only the field that holds it names it: use `cellName`. */
  readonly name: string | undefined;
  /** The value that it was created with. Live reload starts it afresh when this was edited. */
  readonly initial: unknown;
  /** Set for what follows from other state or makes no sense to carry over a reload. */
  readonly transient?: boolean;
  /** The object that the owner's field holds, if that is not the cell itself. */
  readonly handle?: object;
  /** The value, without subscribing to it. */
  peek(): unknown;
  /** Sets the value from outside the app. Missing on read-only cells. */
  restore?(value: unknown): void;
}

/** What is redone after a change. */
export interface ChangeEffects {
  /** Render the widget again. Default true. */
  readonly repaint?: boolean;
  /** Lay it out again, even if its content measures the same. */
  readonly layout?: boolean;
  /** Replace its children by running `compose` again. */
  readonly recompose?: boolean;
  /** Ask `checkAction` again and update the footer. */
  readonly bindings?: boolean;
}

export interface StateChange {
  readonly cell: StateCell;
  readonly old: unknown;
  readonly next: unknown;
  /** What was dispatched, for a reducer. */
  readonly action?: unknown;
}

/** Starts something, and may return what ends it. */
export type Start = () => (() => void) | undefined;

/** What can hold state: a widget, a screen or the app. */
export interface StateOwner {
  readonly isMounted: boolean;
  /** @internal */
  readonly _cells: StateCell[];
  /** @internal Runs `start` when it has a parent but no children yet; at once if it is past that. */
  _whileAttached(start: Start): void;
  /** @internal Runs `start` once its children are mounted, just before `Mount`; at once if it is past that. */
  _whileMounted(start: Start): void;
  /** @internal */
  _stateChanged(change: StateChange, effects: ChangeEffects): void;
  /** @internal Runs users' code, and reports what it throws or rejects with. */
  _guard(run: () => unknown): void;
}

/** The name that a cell was given, or else that of the owner's field which holds it. */
export function cellName(owner: object, cell: StateCell): string | undefined {
  return cell.name ?? Object.entries(owner).find(([, value]) => value === (cell.handle ?? cell))?.[0];
}

/** Declares state that a widget holds by its own means, so that live reload keeps it and the inspector shows it. */
export function keep<T>(owner: StateOwner, name: string, get: () => T, set: (value: T) => void): void {
  owner._cells.push({ kind: "kept", name, initial: get(), peek: get, restore: (value) => set(value as T) });
}
