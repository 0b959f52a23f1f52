import { untracked } from "@preact/signals-core";
import { isPlainObject } from "../reactivity/equal.ts";
import { isRenderable } from "../text/renderable.ts";
import { adoptFields } from "./adopt-fields.ts";
import { DomNode } from "./dom-node.ts";
import { Mount, Unmount } from "./events.ts";
import { releaseFocus } from "./focus.ts";
import { Phase } from "./message-pump.ts";
import { warnOfPythonHabits } from "./python-habits.ts";
import type { Runtime } from "./runtime.ts";
import type { Widget } from "./widget.ts";

/** Thrown when a widget cannot be put where it was asked to go. */
export class MountError extends Error {
  override name = "MountError";
}

/** Thrown when two children of one parent have the same id. */
export class DuplicateIds extends MountError {
  override name = "DuplicateIds";
}

function checkNewChildren(parent: DomNode, widgets: readonly unknown[]): void {
  const seen = new Set<unknown>();
  for (const widget of widgets) {
    if (!(widget instanceof DomNode)) {
      const advice =
        typeof widget === "function"
          ? `Create one with "new ${widget.name}()".`
          : 'To show text, use "new Label(text)".';
      if (Array.isArray(widget))
        throw new MountError(`${parent} was given an array as a child. Spread it with ... or yield*.`);
      if (isRenderable(widget))
        throw new MountError(`${parent} was given a renderable as a child. Show it with "new Static(renderable)".`);
      if (isPlainObject(widget))
        throw new MountError(`${parent} was given an object among its children. A container's options come first.`);
      throw new MountError(`${parent} was given a ${typeof widget} as a child, not a widget. ${advice}`);
    }
    if (widget._phase !== Phase.detached || seen.has(widget)) {
      throw new MountError(
        `${widget} is already in the tree. A widget has one place: remove it first, or create another.`,
      );
    }
    if (widget.id !== undefined && (seen.has(widget.id) || parent._childIds?.has(widget.id))) {
      throw new DuplicateIds(
        `Two children of ${parent} have the id "${widget.id}". Give each its own id, or use a class.`,
      );
    }
    seen.add(widget).add(widget.id);
  }
}

/** What `compose` gives, without the empty values. */
export function composed(node: DomNode): Widget[] {
  const result = untracked(() => {
    const widgets = node.compose();
    if (typeof widgets?.[Symbol.iterator] === "function") return [...widgets];
    throw new MountError(
      `compose() of ${node} must give widgets. Write it as a generator: *compose() { yield new Label("Hi"); }`,
    );
  });
  return result.filter((widget) => widget !== undefined && widget !== null && widget !== false);
}

/** Makes a node part of a running app, as far as is needed before it is composed. */
export function attach(node: DomNode, runtime: Runtime): void {
  if (node._asWidget) adoptFields(node);
  node._runtime = runtime;
  node._phase = Phase.attached;
  warnOfPythonHabits(node);
  runtime.styler.register(node);
  for (const observer of runtime.observers) observer.attached?.(node);
  node._enter(Phase.attached);
}

/** Starts a node's hooks and sends it `Mount`. */
export function finishMount(node: DomNode, runtime: Runtime): void {
  if (node._phase !== Phase.attached) return;
  node._enter(Phase.mounted);
  if (node._handles(Mount)) runtime.messages.send(node, new Mount());
  for (const observer of runtime.observers) observer.mounted?.(node);
}

function link(parent: DomNode, widgets: readonly Widget[], index: number): void {
  checkNewChildren(parent, widgets);
  const children = parent._children as Widget[];
  if (children.length === 0) parent._children = [...widgets];
  else if (index >= children.length) for (const widget of widgets) children.push(widget);
  else parent._children = children.slice(0, index).concat(widgets, children.slice(index));
  for (const widget of widgets) {
    widget._parent = parent;
    if (widget.id === undefined) continue;
    parent._childIds ??= new Map();
    parent._childIds.set(widget.id, widget);
  }
  parent._childrenChanged();
}

/** Attaches and composes a subtree, and lists its widgets, children before their parent. */
function build(widget: Widget, runtime: Runtime, built: Widget[]): void {
  attach(widget, runtime);
  const children = widget._initialChildren();
  if (children.length > 0) link(widget, children, 0);
  for (const child of children) build(child, runtime, built);
  built.push(widget);
}

/** Builds widgets that already have their parent. If one cannot be composed, all are taken out again. */
export function mountLinked(widgets: readonly Widget[], runtime: Runtime): void {
  runtime.frames.whileMounting(() => {
    const built: Widget[] = [];
    try {
      for (const widget of widgets) build(widget, runtime, built);
    } catch (error) {
      removeWidgets(widgets);
      throw error;
    }
    // The whole tree stands before the first `Mount`, so a handler can query its siblings too.
    runtime.styler.invalidateAll(widgets);
    for (const widget of built) finishMount(widget, runtime);
  });
}

export function mountWidgets(parent: DomNode, widgets: readonly Widget[], index: number = Infinity): void {
  if (parent._phase === Phase.detached || !parent._runtime) {
    throw new MountError(
      `Cannot mount into ${parent}, which is not mounted itself. Pass the children to its constructor.`,
    );
  }
  if (widgets.length === 0) return;
  link(parent, widgets, index);
  mountLinked(widgets, parent._runtime);
}

/** Sends `Unmount`, children first, and ends all that the nodes had running. */
export function unmount(node: DomNode): void {
  const runtime = node._runtime;
  for (const child of node._children) unmount(child);
  const cover = node._asWidget?._layout.cover as Widget | undefined;
  if (cover) unmount(cover);
  if (runtime && node._phase !== Phase.detached) {
    if (node.isMounted && node._handles(Unmount)) runtime.messages.send(node, new Unmount());
    node._enter(Phase.detached);
    runtime.forget(node);
  }
  for (const child of node._children) child._parent = undefined;
  node._children = [];
  node._childIds = undefined;
}

const leaving = new WeakSet<Widget>();

/** Takes widgets out of the tree. */
export function removeWidgets(candidates: readonly Widget[]): void {
  const widgets = candidates.filter((widget) => widget._parent && !leaving.has(widget));
  const parents = new Set(widgets.map((widget) => widget._parent as DomNode));
  for (const widget of widgets) leaving.add(widget);
  releaseFocus(widgets);
  for (const widget of widgets) unmount(widget);
  for (const widget of widgets) {
    if (widget.id !== undefined) widget._parent?._childIds?.delete(widget.id);
    widget._parent = undefined;
    leaving.delete(widget);
  }
  for (const parent of parents) {
    parent._children = parent._children.filter((child) => child._parent === parent);
    parent._childrenChanged();
  }
}

/** Puts a child at another index among its siblings. */
export function moveWidget(parent: DomNode, child: Widget, index: number): void {
  const from = parent._children.indexOf(child);
  parent._children = parent._children.toSpliced(from, 1).toSpliced(index > from ? index - 1 : index, 0, child);
  parent._childrenChanged();
}
