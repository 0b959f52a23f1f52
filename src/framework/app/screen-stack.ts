import { signal } from "@preact/signals-core";
import { didYouMean } from "../text/suggest.ts";
import { applyBreakpoints } from "./breakpoints.ts";
import { ScreenResume, ScreenSuspend } from "./events.ts";
import type { Runtime } from "./runtime.ts";
import { Screen } from "./screen.ts";
import { mountWidgets, removeWidgets } from "./tree.ts";

/** A screen, its class, or a function that makes it. */
export type ScreenSource = Screen | (new () => Screen) | (() => Screen);

/** Thrown for a change that the screen stack cannot make. */
export class ScreenError extends Error {
  override name = "ScreenError";
}

export interface ScreenEntry {
  readonly screen: Screen;
  /** Called with the result of `dismiss`, or with nothing when the screen is popped in another way. */
  readonly onClose: ((outcome?: { readonly result: unknown }) => void) | undefined;
}

export const DEFAULT_MODE = "_default";

function create(source: ScreenSource): Screen {
  if (source instanceof Screen) return source;
  if (typeof source !== "function")
    throw new ScreenError(`${String(source)} is not a screen. Extend Screen or ModalScreen.`);
  const isClass = source === Screen || source.prototype instanceof Screen;
  return create(isClass ? new (source as new () => Screen)() : (source as () => Screen)());
}

/** The stacks of screens, one for each mode, and the screens that are installed under a name. */
export class ScreenStack {
  /** Installed screens stay mounted, with their state, after they are popped. */
  readonly installed = new Map<string, ScreenSource>();
  /** The first screen of each mode, or the name of an installed one. */
  readonly modes = new Map<string, ScreenSource | string>();
  readonly #stacks = new Map<string, ScreenEntry[]>();
  readonly #version = signal(0);
  #mode: string = DEFAULT_MODE;

  constructor(private readonly runtime: Runtime) {}

  get mode(): string {
    this.#version.value;
    return this.#mode;
  }

  /** The current mode's screens, lowest first. */
  get stack(): Screen[] {
    this.#version.value;
    return this.#entries.map(({ screen }) => screen);
  }

  /** Every mode's stack, for live reload. */
  get stacks(): ReadonlyMap<string, readonly ScreenEntry[]> {
    return this.#stacks;
  }

  get active(): Screen | undefined {
    this.#version.value;
    return this.#entries.at(-1)?.screen;
  }

  /** The active screen and those that show through it, lowest first. */
  get visible(): Screen[] {
    const screens = this.#entries.map(({ screen }) => screen);
    const lowest = screens.findLastIndex(({ _styles }) => _styles.background.a === 1);
    return lowest > 0 ? screens.slice(lowest) : screens;
  }

  /** The screen for a source or an installed name, made on first use. */
  resolve(source: ScreenSource | string): Screen {
    if (typeof source !== "string") return create(source);
    const installed = this.installed.get(source);
    if (!installed) {
      const advice = didYouMean(source, this.installed.keys()) || " Add it to the app's static screens.";
      throw new ScreenError(`No screen is installed as "${source}".${advice}`);
    }
    const screen = create(installed);
    this.installed.set(source, screen);
    return screen;
  }

  push(source: ScreenSource | string, onClose?: ScreenEntry["onClose"]): Screen {
    const screen = this.resolve(source);
    this.#checkNotStacked(screen);
    this.#change(this.#mode, [...this.#entries, { screen, onClose }]);
    return screen;
  }

  pop(outcome?: { readonly result: unknown }): Screen {
    const top = this.#entries.at(-1) as ScreenEntry;
    if (this.#entries.length < 2)
      throw new ScreenError("The last screen cannot be popped. Use switchScreen() or exit().");
    this.#change(this.#mode, this.#entries.slice(0, -1));
    this.runtime.guard(() => top.onClose?.(outcome));
    return top.screen;
  }

  replace(source: ScreenSource | string): void {
    const [screen, top] = [this.resolve(source), this.#entries.at(-1) as ScreenEntry];
    if (screen === top.screen) return;
    this.#checkNotStacked(screen);
    this.#change(this.#mode, [...this.#entries.slice(0, -1), { screen, onClose: undefined }]);
    this.runtime.guard(() => top.onClose?.());
  }

  /** Pops `screen`, and any above it. A screen that is not on the stack is left alone. */
  dismiss(screen: Screen, result: unknown): void {
    if (!this.stack.includes(screen)) return;
    this.popUntil(screen);
    this.pop({ result });
  }

  popUntil(screen: Screen): void {
    while (this.active !== screen && this.stack.includes(screen)) this.pop();
  }

  /** The screens of a mode, lowest first. */
  stackOf(mode: string): Screen[] {
    return this.#stacks.get(mode)?.map(({ screen }) => screen) ?? [];
  }

  switchMode(mode: string): void {
    const first = this.modes.get(mode);
    if (!first) {
      const advice = didYouMean(mode, this.modes.keys()) || " Add it to the app's static modes.";
      throw new ScreenError(`There is no mode "${mode}".${advice}`);
    }
    this.#change(mode, this.#stacks.get(mode) ?? [{ screen: this.resolve(first), onClose: undefined }]);
  }

  removeMode(mode: string): void {
    if (mode === this.#mode)
      throw new ScreenError(`"${mode}" is the current mode. Switch to another before removing it.`);
    this.modes.delete(mode);
    this.#stacks.delete(mode);
    this.removeUnused();
  }

  /** Unmounts the screens that are neither on a stack nor installed. */
  removeUnused(): void {
    const kept = new Set<unknown>([
      ...this.installed.values(),
      ...[...this.#stacks.values()].flat().map(({ screen }) => screen),
    ]);
    removeWidgets(this.runtime.app.children.filter((screen) => !kept.has(screen)));
  }

  get #entries(): readonly ScreenEntry[] {
    return this.#stacks.get(this.#mode) ?? [];
  }

  #checkNotStacked(screen: Screen): void {
    if (this.stack.includes(screen))
      throw new ScreenError(`${screen} is on the stack already. Pop it first, or push a new one.`);
  }

  /** Makes `entries` the stack of `mode`, and that the current mode. If the new screen cannot be mounted, nothing changes. */
  #change(mode: string, entries: ScreenEntry[]): void {
    const { app, frames, keyboard, messages, pointer } = this.runtime;
    const [oldMode, oldEntries, before] = [this.#mode, this.#stacks.get(mode), this.#entries.at(-1)?.screen];
    const { screen } = entries[entries.length - 1];
    this.#mode = mode;
    this.#stacks.set(mode, entries);
    try {
      screen._whenAttached(({ viewport }) => applyBreakpoints(screen, viewport));
      if (!screen._parent) mountWidgets(app, [screen]);
    } catch (error) {
      this.#mode = oldMode;
      if (oldEntries) this.#stacks.set(mode, oldEntries);
      else this.#stacks.delete(mode);
      throw error;
    }
    this.#version.value = this.#version.peek() + 1;
    if (before === screen) return;
    pointer.captor = undefined;
    if (before) messages.send(before, new ScreenSuspend());
    this.removeUnused();
    frames.sceneChanged();
    keyboard.bindingsChanged();
    screen.callLater(() => screen._autoFocus(app._autoFocus));
    screen.postMessage(new ScreenResume());
  }
}
