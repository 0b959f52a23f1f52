import type { BaseApp } from "../../framework/app/base-app.ts";
import { DomNode } from "../../framework/app/dom-node.ts";
import type { AppObserver } from "../../framework/app/observer.ts";
import type { Screen } from "../../framework/app/screen.ts";
import type { Widget } from "../../framework/app/widget.ts";
import { cellName, type StateCell } from "../../framework/reactivity/cell.ts";
import type { Program } from "../loader/program.ts";
import { CallbackCarrier } from "./callbacks.ts";
import { CellCarrier, cellsByKey } from "./cells.ts";
import { differsByChance } from "./edits.ts";
import { Matcher } from "./matcher.ts";
import { rebuildMounted, rebuildScreens } from "./rebuild.ts";
import { isUserState, type Tracker, walk } from "./tracker.ts";
import { type Translation, translate } from "./translate.ts";

/** One side of a reload. */
export interface Side {
  readonly program: Program;
  readonly tracker: Tracker;
}

/** Restored state may recompose widgets, which then need their own state; this bounds the back and forth. */
const MOST_ROUNDS = 5;

/**
 * Carries what the user has done from a running app to its successor, and only reads the old one. The user's state
 * is given before `compose`, so that the first tree is built from it, and again after start-up, over what `onMount` did.
 */
export class Handover implements AppObserver {
  readonly #oldApp: BaseApp;
  readonly #before: Side;
  readonly #after: Side;
  readonly #matcher: Matcher;
  readonly #cells: CellCarrier;
  readonly #translation: Translation;
  readonly #callbacks = new CallbackCarrier();
  /** The new run's handles for those of the old. */
  readonly #handles = new Map<object, object>();

  constructor(oldApp: BaseApp, before: Side, after: Side) {
    this.#oldApp = oldApp;
    this.#before = before;
    this.#after = after;
    this.#matcher = new Matcher(oldApp, before.tracker, after.tracker);
    this.#translation = {
      from: before.program.declarations,
      to: after.program.declarations,
      successorOf: (old) => (old instanceof DomNode ? this.#matcher.newOf(old) : this.#handles.get(old)),
    };
    this.#cells = new CellCarrier({
      oldTracker: before.tracker,
      newTracker: after.tracker,
      translate: (value) => translate(value, this.#translation),
      differsByChance: (field) => differsByChance(field, before.program.sources, after.program.sources),
    });
    this.#carryModules(false);
  }

  /** The new run's widget or state handle for one of the old run. */
  get successorOf(): Translation["successorOf"] {
    return this.#translation.successorOf;
  }

  attached(node: DomNode): void {
    this.#matcher.guess(node);
    if (node._cells.some(isUserState)) this.#carryNode(node, false);
  }

  detached(node: DomNode): void {
    this.#matcher.release(node);
  }

  /** Call it once the new app has started. `settle` lets that app handle what is waiting. */
  async finish(app: BaseApp, settle: () => Promise<void>): Promise<void> {
    const matcher = this.#matcher;
    const context = {
      oldApp: this.#oldApp,
      app,
      oldTracker: this.#before.tracker,
      newTracker: this.#after.tracker,
      matcher,
      translation: this.#translation,
      callbacks: this.#callbacks,
    };
    const carryAll = async (): Promise<void> => {
      for (let round = 0; round < MOST_ROUNDS && app.isRunning; round++) {
        matcher.matchAll(app);
        // The focus goes first, for a widget may select its text when it gets it.
        const changes = [this.#carryFocus(app), this.#carryModules(true)];
        for (const node of walk(app)) changes.push(this.#carryNode(node, true));
        if (!changes.includes(true)) return;
        await settle();
      }
    };
    await carryAll();
    if (!app.isRunning) return;
    const outline = `${app.children} ${app.screenStack}`;
    rebuildScreens(context);
    if (outline !== `${app.children} ${app.screenStack}`) await settle().then(carryAll);
    if (rebuildMounted(context)) await settle().then(carryAll);
    for (const node of walk(app).slice(1)) this.#carryScroll(node as Widget);
    for (const node of walk(app)) {
      const old = matcher.oldOf(node);
      if (old && this.#before.tracker.late.has(old)) this.#after.tracker.late.add(node);
    }
    this.#callbacks.finish(walk(this.#oldApp), (old) => matcher.newOf(old));
  }

  #carry(cell: StateCell, old: StateCell | undefined, name: string | undefined, hasStarted: boolean): boolean {
    if (old) this.#handles.set(old.handle ?? old, cell.handle ?? cell);
    return this.#cells.carry(cell, old, name, hasStarted);
  }

  #carryModules(hasStarted: boolean): boolean {
    const { program, tracker } = this.#before;
    const changes = [...this.#after.tracker.moduleCells].map(([declaration, cell]) => {
      const old = program.declarations.successorOf(declaration);
      return this.#carry(cell, old && tracker.moduleCells.get(old), declaration.name, hasStarted);
    });
    return changes.includes(true);
  }

  #carryNode(node: DomNode, hasStarted: boolean): boolean {
    if (node._cells.length === 0 || (hasStarted && !node.isMounted)) return false;
    const old = this.#matcher.oldOf(node);
    const oldCells = old && cellsByKey(old);
    const changes = [...cellsByKey(node)].map(([key, cell]) =>
      this.#carry(cell, oldCells?.get(key), cellName(node, cell), hasStarted),
    );
    return changes.includes(true);
  }

  #carryFocus(app: BaseApp): boolean {
    const changes = (app.children as readonly Screen[]).map((screen) => {
      const old = (this.#matcher.oldOf(screen) as Screen | undefined)?.focused;
      const widget = old && (this.#matcher.newOf(old) as Widget | undefined);
      if (!widget?.focusable || widget === screen.focused) return false;
      screen.setFocus(widget, { scrollVisible: false });
      return true;
    });
    return changes.includes(true);
  }

  #carryScroll(widget: Widget): void {
    const old = (this.#matcher.oldOf(widget) as Widget | undefined)?._layout;
    if (!old || (old.maxScrollX === 0 && old.maxScrollY === 0)) return;
    const { scrollX, scrollY } = old;
    // What is covered or hidden has no layout yet; the position is checked against it when it gets one.
    if (!widget._laidOutState.outerSize) Object.assign(widget._layout, { scrollX, scrollY });
    else widget.scrollTo(scrollX, scrollY, { force: true, animate: false });
  }
}
