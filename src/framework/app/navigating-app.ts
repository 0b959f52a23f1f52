import type { Breakpoints } from "./breakpoints.ts";
import type { RefreshOptions } from "./dom-node.ts";
import { Resize } from "./events.ts";
import type { Runtime } from "./runtime.ts";
import { Screen } from "./screen.ts";
import { DEFAULT_MODE, type ScreenSource } from "./screen-stack.ts";
import { ThemedApp } from "./themed-app.ts";
import { attach, composed, finishMount } from "./tree.ts";
import type { MountPosition, Widget } from "./widget.ts";

/** The screens and modes of an app. */
export abstract class NavigatingApp<Result> extends ThemedApp<Result> {
  /** Selects what gets the focus when a screen is shown; `null` for nothing. */
  static autoFocus: string | null = "*";
  /** Screens to push by name. Each is made on first use and keeps its state. */
  static screens: Readonly<Record<string, ScreenSource>> = {};
  /** The first screen of each mode. Every mode has its own stack. */
  static modes: Readonly<Record<string, ScreenSource | string>> = {};
  /** Classes that screens get by the terminal's width, as in `[[0, "-narrow"], [80, "-wide"]]`. */
  static horizontalBreakpoints: Breakpoints | undefined;
  /** Like `horizontalBreakpoints`, by its height. */
  static verticalBreakpoints: Breakpoints | undefined;
  /** The mode to start in. */
  static defaultMode: string = DEFAULT_MODE;

  #homeScreen: Screen | undefined;

  /** The active screen. */
  get screen(): Screen {
    const screen = this._running.screens.active;
    if (screen) return screen;
    throw new Error("The app has no screen yet. Use this.screen in onMount or later.");
  }

  /** The screens of the current mode, lowest first. */
  get screenStack(): Screen[] {
    return this._runtime?.screens.stack ?? [];
  }

  get currentMode(): string {
    return this._running.screens.mode;
  }

  /** The widget that gets keys. */
  get focused(): Widget | undefined {
    return this._runtime?.screens.active?.focused;
  }

  /** With `layout`, lays out the active screen again; with `recompose`, runs the app's `compose` again. */
  refresh(options: RefreshOptions = {}): this {
    if (options.recompose && this.#homeScreen) this.#homeScreen.refresh(options);
    else if (options.layout) this._runtime?.screens.active?.refresh(options);
    return this;
  }

  /** Replaces what the app composed by running `compose` again. */
  async recompose(): Promise<void> {
    await this.#homeScreen?.recompose();
  }

  /** Adds widgets to the active screen. */
  mount(...args: Parameters<Widget["mount"]>): Promise<void> {
    return this.screen.mount(...args);
  }

  mountAll(widgets: Iterable<Widget>, position?: MountPosition): Promise<void> {
    return this.screen.mountAll(widgets, position);
  }

  /** Shows a screen over the current one. `callback` gets what the screen gives to `dismiss`. */
  pushScreen<T>(screen: Screen<T> | string, callback?: (result: T | undefined) => unknown): Promise<void> {
    this._running.screens.push(
      screen as Screen | string,
      (outcome) => outcome && callback?.(outcome.result as T | undefined),
    );
    return Promise.resolve();
  }

  /** Shows a screen, and resolves with what it gives to `dismiss`, or with undefined if it is popped. */
  pushScreenWait<T>(screen: Screen<T> | string): Promise<T | undefined> {
    return new Promise((resolve) => {
      this._running.screens.push(screen as Screen | string, (outcome) => resolve(outcome?.result as T | undefined));
    });
  }

  popScreen(): Promise<void> {
    this._running.screens.pop();
    return Promise.resolve();
  }

  /** Replaces the active screen. */
  switchScreen(screen: Screen | string): Promise<void> {
    this._running.screens.replace(screen);
    return Promise.resolve();
  }

  /** Makes a screen available by name. It keeps its state when popped. */
  installScreen(screen: ScreenSource, name: string): void {
    this._whenAttached(({ screens }) => screens.installed.set(name, screen));
  }

  uninstallScreen(name: string): void {
    this._running.screens.installed.delete(name);
    this._running.screens.removeUnused();
  }

  isScreenInstalled(screen: Screen | string): boolean {
    const { installed } = this._running.screens;
    return typeof screen === "string" ? installed.has(screen) : [...installed.values()].includes(screen);
  }

  /** The screens of a mode, lowest first. */
  getScreenStack(mode: string = this.currentMode): Screen[] {
    return this._running.screens.stackOf(mode);
  }

  /** The screen that is installed under a name. */
  getScreen(name: string): Screen {
    return this._running.screens.resolve(name);
  }

  switchMode(mode: string): Promise<void> {
    this._running.screens.switchMode(mode);
    return Promise.resolve();
  }

  addMode(mode: string, screen: ScreenSource | string): void {
    this._whenAttached(({ screens }) => screens.modes.set(mode, screen));
  }

  removeMode(mode: string): void {
    this._running.screens.removeMode(mode);
  }

  /** Override to give the screen that the app's own `compose` fills. */
  getDefaultScreen(): Screen {
    return new Screen({ id: "_default" });
  }

  /** @internal */
  get _autoFocus(): string | null {
    return (this.constructor as typeof NavigatingApp).autoFocus;
  }

  /** @internal Queries look at the active screen first. */
  override get _queryChildren(): readonly Widget[] {
    return this._children.length < 2
      ? this._children
      : [...new Set([...this.screenStack.reverse(), ...this._children])];
  }

  /** @internal */
  _mount(runtime: Runtime): void {
    const { screens, modes, defaultMode } = this.constructor as typeof NavigatingApp;
    const home = (): Screen => {
      const screen = this.getDefaultScreen();
      const own = screen._initialChildren.bind(screen);
      screen._initialChildren = () => [...own(), ...composed(this)];
      this.#homeScreen = screen;
      return screen;
    };
    for (const [name, source] of Object.entries(screens)) runtime.screens.installed.set(name, source);
    for (const [name, source] of Object.entries({ [DEFAULT_MODE]: home, ...modes }))
      runtime.screens.modes.set(name, source);
    this._applyTheme(this.currentTheme, runtime);
    attach(this, runtime);
    this._restyle(true);
    runtime.screens.switchMode(defaultMode);
    finishMount(this, runtime);
    this.postMessage(new Resize(runtime.viewport, runtime.viewport, runtime.viewport));
  }
}
