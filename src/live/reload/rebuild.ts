import type { BaseApp } from "../../framework/app/base-app.ts";
import { DomNode } from "../../framework/app/dom-node.ts";
import type { Runtime } from "../../framework/app/runtime.ts";
import { Screen } from "../../framework/app/screen.ts";
import { mountWidgets } from "../../framework/app/tree.ts";
import type { Widget } from "../../framework/app/widget.ts";
import { ContentSwitcher, ListItem, TabbedContent, TabPane } from "../../framework/index.ts";
import { Button } from "../../framework/widgets/button.ts";
import * as containers from "../../framework/widgets/containers.ts";
import { Label } from "../../framework/widgets/label.ts";
import { Static } from "../../framework/widgets/static.ts";
import { argumentsOf } from "../loader/declarations.ts";
import type { CallbackCarrier } from "./callbacks.ts";
import type { Matcher } from "./matcher.ts";
import { stackOutline, type Tracker, walk } from "./tracker.ts";
import { type Translation, translate, Untranslatable } from "./translate.ts";

export interface RebuildContext {
  readonly oldApp: BaseApp;
  readonly app: BaseApp;
  readonly oldTracker: Tracker;
  readonly newTracker: Tracker;
  readonly matcher: Matcher;
  readonly translation: Translation;
  readonly callbacks: CallbackCarrier;
}

const CONTAINERS: ReadonlySet<unknown> = new Set([...Object.values(containers), ListItem]);

/** The arguments of built-in widgets are not noted, but those of the simple ones can be read back from them. */
function recreateBuiltIn(old: Widget, context: RebuildContext): Widget | undefined {
  const type = old.constructor;
  // Classes with a leading dash are the widget's own doing.
  const options = { id: old.id, name: old.name, classes: [...old.classes].filter((name) => name[0] !== "-") };
  if (old instanceof Static && (type === Static || type === Label))
    return new (type as typeof Static)(old.content, { ...options, markup: old.markup });
  if (old instanceof Button && type === Button)
    return new Button(old.label, { ...options, variant: old.variant, compact: old.compact, flat: old.flat });
  if (!CONTAINERS.has(type)) return undefined;
  const children = old.children.map((child) => recreate(child, context));
  return children.every((child) => child !== undefined) ? new (type as typeof Widget)(options, ...children) : undefined;
}

/** Makes a widget again with the new code, from what was passed to its constructor. */
function recreate(old: Widget, context: RebuildContext): Widget | undefined {
  const type = old.constructor;
  const values = argumentsOf(old);
  if (!values) return recreateBuiltIn(old, context);
  const { translation, callbacks } = context;
  const successorOf = (value: object): object | undefined =>
    value instanceof DomNode && value.ancestors.includes(old)
      ? recreate(value as Widget, context)
      : translation.successorOf(value);
  try {
    const [successor, ...rest] = translate([type, ...values], {
      ...translation,
      successorOf,
      closure: (closure) => callbacks.carry(closure),
    }) as [new (...values: unknown[]) => Widget, ...unknown[]];
    return new successor(...rest);
  } catch (error) {
    // An edited constructor may no longer take these arguments; the user can open the screen again.
    if (error instanceof Untranslatable || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Opens the screens that were open, in every mode. It stops at the first one that cannot be made again. */
export function rebuildScreens(context: RebuildContext): void {
  const { oldApp, app, oldTracker, callbacks } = context;
  const [before, screens] = [oldApp, app].map((each) => (each._runtime as Runtime).screens);
  const installedName = (screen: Screen): string | undefined =>
    [...before.installed].find(([name, source]) => source === screen && screens.installed.has(name))?.[0];
  const startMode = screens.mode;
  // If the user is still where the old code put them, the new code decides where they start.
  const hasMoved = stackOutline(oldApp) !== oldTracker.startOutline;

  for (const [mode, entries] of before.stacks) {
    if (!screens.modes.has(mode) || (mode === before.mode && !hasMoved)) continue;
    screens.switchMode(mode);
    const { stack } = screens;
    const differing = entries.findIndex(({ screen }, at) => String(screen) !== String(stack[at]));
    const shared = differing < 0 ? entries.length : differing;
    while (screens.stack.length > Math.max(1, shared)) screens.pop();
    for (const [at, { screen, onClose }] of [...entries.entries()].slice(shared)) {
      const successor = installedName(screen) ?? recreate(screen, context);
      if (!(typeof successor === "string" || successor instanceof Screen)) {
        if (at > 0) break;
      } else if (at === 0) screens.replace(successor);
      else screens.push(successor, onClose && callbacks.carry(onClose));
    }
  }
  const mode = hasMoved && screens.modes.has(before.mode) ? before.mode : startMode;
  if (mode !== screens.mode) screens.switchMode(mode);

  for (const old of oldApp.children) {
    const name = installedName(old as Screen);
    const screen = name === undefined ? undefined : screens.resolve(name);
    if (screen && !screen.parent) mountWidgets(app, [screen]);
  }
}

/** A switcher must hide what is added to it, and a pane needs its tab. */
function mountAgain(parent: Widget, widget: Widget, after: Widget | undefined): void {
  if (!(parent instanceof ContentSwitcher)) void parent.mount(widget, after ? { after } : { before: 0 });
  else if (parent.parent instanceof TabbedContent && widget instanceof TabPane) void parent.parent.addPane(widget);
  else void parent.addContent(widget);
}

/** Mounts again what handlers had mounted, unless the new code has filled that parent itself. Says whether it did. */
export function rebuildMounted(context: RebuildContext): boolean {
  const { app, oldTracker, newTracker, matcher } = context;
  let hasMounted = false;
  for (const parent of walk(app).slice(1) as Widget[]) {
    const olds = matcher.oldOf(parent)?.children.filter((old) => !old.hasClass("-textual-system")) ?? [];
    const late = olds.filter((old) => oldTracker.late.has(old));
    if (late.length === 0 || late.some((old) => matcher.newOf(old))) continue;
    const composes = parent.compose !== DomNode.prototype.compose || parent instanceof Screen;
    const wasRecomposed = late.length === olds.length && (composes || parent.children.length > 0);
    if (wasRecomposed) continue;
    let previous: Widget | undefined;
    for (const old of olds) {
      const made = oldTracker.late.has(old) ? recreate(old, context) : undefined;
      if (made && !parent.children.some(({ id }) => id !== undefined && id === made.id)) {
        mountAgain(parent, made, previous?.parent === parent ? previous : undefined);
        newTracker.late.add(made);
        hasMounted = true;
      }
      previous = made ?? (matcher.newOf(old) as Widget | undefined) ?? previous;
    }
  }
  return hasMounted;
}
