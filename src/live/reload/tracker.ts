import type { BaseApp } from "../../framework/app/base-app.ts";
import type { DomNode } from "../../framework/app/dom-node.ts";
import type { AppObserver } from "../../framework/app/observer.ts";
import type { StateCell } from "../../framework/reactivity/cell.ts";
import { isPlainObject } from "../../framework/reactivity/equal.ts";
import { Static } from "../../framework/widgets/static.ts";
import { State } from "../../state/state.ts";
import { argumentsOf, type Declaration, type Declarations } from "../loader/declarations.ts";
import { fingerprint } from "./fingerprint.ts";

/** What a run remembers of a cell, to tell later what the code gave it from what happened to it in use. */
export interface CellHistory {
  /** The fingerprint of the value that its owner was made with. */
  readonly first: string;
  /** That of its value once the app had started. */
  baseline: string;
  /** Whether it holds a value from an earlier run. */
  isCarried: boolean;
}

export const isRestorable = (cell: StateCell): boolean => !cell.transient && cell.restore !== undefined;

/** Whether a cell is the user's own, as opposed to one of a built-in widget. */
export const isUserState = ({ kind }: StateCell): boolean => kind !== "property" && kind !== "kept";

/** The names of the screens of each mode, and the current mode. */
export const stackOutline = (app: BaseApp): string => `${app.currentMode}: ${app.screenStack.join()}`;

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** Enough of an argument to recognise it by, at a cost that does not grow with shared data behind it. */
function outline(value: unknown): unknown {
  if (isPrimitive(value)) return value;
  return isPlainObject(value) ? Object.values(value).filter(isPrimitive) : undefined;
}

/** Watches one run for what a reload needs to know about it. */
export class Tracker implements AppObserver {
  /** The `State` objects at the top level of modules, as cells. */
  readonly moduleCells = new Map<Declaration, StateCell>();
  /** Widgets that were mounted into a parent that already stood, after the app had started. */
  readonly late = new WeakSet<DomNode>();
  /** The outline of the screens that the app starts with. */
  startOutline: string = "";
  hasStarted: boolean = false;
  readonly #histories = new WeakMap<StateCell, CellHistory>();
  readonly #signatures = new WeakMap<DomNode, string>();

  constructor(readonly declarations: Declarations) {
    for (const declaration of declarations.all) {
      const state = declaration.value;
      if (!(state instanceof State)) continue;
      const cell: StateCell = {
        kind: "state",
        name: declaration.name,
        initial: state.initial,
        handle: state,
        peek: () => state.peek(),
        restore: (value) => state._store(value),
      };
      this.moduleCells.set(declaration, cell);
      this.historyOf(cell);
    }
  }

  attached(node: DomNode): void {
    this.signatureOf(node);
    if (this.hasStarted && node.parent?.isMounted) this.late.add(node);
  }

  historyOf(cell: StateCell): CellHistory {
    let history = this.#histories.get(cell);
    if (!history) {
      const first = fingerprint(cell.peek());
      history = { first, baseline: first, isCarried: false };
      this.#histories.set(cell, history);
    }
    return history;
  }

  /** What a widget was made with, which tells it from others of its class that have no id. */
  signatureOf(node: DomNode): string {
    let signature = this.#signatures.get(node);
    if (signature === undefined) {
      const widget = node._asWidget;
      signature = fingerprint([
        widget?.name,
        argumentsOf(node)?.map(outline),
        [...node.classes],
        node instanceof Static && typeof node.content === "string" && node.content,
        node._cells.filter(isRestorable).map((cell) => this.historyOf(cell).first),
        widget?._givenChildren.map((child) => child?._cells && `${child} ${this.signatureOf(child)}`),
      ]);
      this.#signatures.set(node, signature);
    }
    return signature;
  }

  /** Notes what the code's own start-up has made of the state. */
  noteBaselines(app: BaseApp): void {
    const note = (cell: StateCell): void => {
      const history = this.historyOf(cell);
      if (!history.isCarried) history.baseline = fingerprint(cell.peek());
    };
    for (const cell of this.moduleCells.values()) note(cell);
    for (const node of walk(app)) node._cells.filter(isRestorable).forEach(note);
    this.startOutline = stackOutline(app);
  }
}

/** A node and all below it, parents first. */
export function walk(node: DomNode, into: DomNode[] = []): DomNode[] {
  into.push(node);
  for (const child of node.children) walk(child, into);
  return into;
}
