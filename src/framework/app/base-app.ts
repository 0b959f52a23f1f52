import { batch } from "@preact/signals-core";
import { Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import type { Clock } from "../host/clock.ts";
import { type FileSystem, MemoryFileSystem } from "../host/file-system.ts";
import type { Host } from "../host/host.ts";
import { characterOfKey, normalizeKey } from "../input/keys.ts";
import type { CellBuffer } from "../paint/cell-buffer.ts";
import { property } from "../reactivity/property.ts";
import { didYouMean } from "../text/suggest.ts";
import { BUILTIN_THEMES } from "../theme/builtin-themes.ts";
import { Theme, type ThemeOptions } from "../theme/theme.ts";
import type { BindingSpec } from "./binding.ts";
import { DomNode, type RefreshOptions } from "./dom-node.ts";
import { Ready, Resize } from "./events.ts";
import type { ActiveBinding } from "./keyboard.ts";
import { Phase } from "./message-pump.ts";
import type { AppObserver } from "./observer.ts";
import { Runtime } from "./runtime.ts";
import { Screen } from "./screen.ts";
import { DEFAULT_MODE, type ScreenSource } from "./screen-stack.ts";
import { attach, composed, finishMount, unmount } from "./tree.ts";
import { type MountPosition, Widget } from "./widget.ts";

/** The root of the tree: it runs on a host, and holds the screens and the theme. Subclass `App`, not this. */
export abstract class BaseApp<Result = unknown> extends DomNode {
  static override defaultCss: string = `
    App {
      background: $background;
      color: $foreground;
    }
    *:disabled:can-focus {
      opacity: 0.7;
    }
  `;
  static override scopedCss: boolean = false;
  static override bindings: readonly BindingSpec[] = [
    { key: "ctrl+q", action: "quit", description: "Quit", show: false, priority: true },
  ];
  /** The app's TCSS, written in code. */
  static css: string = "";
  /** The app's TCSS files, relative to its folder. Later ones win ties. */
  static cssPath: string | readonly string[] | undefined;
  /** The first value of `title`. By default, the class's name. */
  static title: string | undefined;
  /** The first value of `subTitle`. */
  static subTitle: string | undefined;
  /** Selects what gets the focus when a screen is shown; `null` for nothing. */
  static autoFocus: string | null = "*";
  /** Screens to push by name. Each is made on first use and keeps its state. */
  static screens: Readonly<Record<string, ScreenSource>> = {};
  /** The first screen of each mode. Every mode has its own stack. */
  static modes: Readonly<Record<string, ScreenSource | string>> = {};
  /** The mode to start in. */
  static defaultMode: string = DEFAULT_MODE;

  readonly id: string | undefined = undefined;
  /** Shown by `Header`. */
  declare title: string;
  /** Shown by `Header`, after the title. */
  declare subTitle: string;
  /** The name of the theme. Set it to restyle the app. */
  declare theme: string;
  /** What was given to `exit`. */
  returnValue: Result | undefined;
  /** Settles when the app has ended: with what was given to `exit`, or with the error that ended it. */
  readonly exited: Promise<Result | undefined>;
  readonly #themes = new Map<string, Theme>(BUILTIN_THEMES.map((theme) => [theme.name, theme]));
  readonly #observers = new Set<AppObserver>();
  #settle: { resolve(result: Result | undefined): void; reject(error: unknown): void } | undefined;
  #startErrors: unknown[] | undefined;
  #homeScreen: Screen | undefined;

  constructor() {
    super();
    const type = this.constructor as typeof BaseApp;
    property(this, "title", type.title ?? type.name, { repaint: false, validate: String });
    property(this, "subTitle", type.subTitle ?? "", { repaint: false, validate: String });
    property(this, "theme", "textual-dark", {
      repaint: false,
      validate: (name) => {
        const theme = this.getTheme(name);
        if (name !== this.theme) this._runtime?.styler.setTheme(theme);
        return name;
      },
    });
    this.exited = new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
    // Whoever cares awaits it; that nobody does is no fault.
    this.exited.catch(() => undefined);
  }

  override get app(): this {
    return this;
  }

  get isRunning(): boolean {
    return this._phase !== Phase.detached;
  }

  /** The terminal's size. */
  get size(): Size {
    return this._runtime?.viewport ?? Size.zero;
  }

  get region(): Region {
    return new Region(0, 0, this.size.width, this.size.height);
  }

  /** The app's source of time. Tests replace it, so prefer it to `Date.now()`. */
  get clock(): Clock {
    return this.#running.clock;
  }

  /** The files that the app can read: its folder, or in the playground the project. */
  get files(): FileSystem {
    return this.#running.host.files ?? new MemoryFileSystem();
  }

  /** False in tests: animations jump to their end, and cursors do not blink. */
  get animationsEnabled(): boolean {
    return this._runtime?.animator.enabled ?? false;
  }

  /** The cells as last painted. */
  get screenBuffer(): CellBuffer {
    return this.#running.frames.compositor.buffer;
  }

  /** The active screen. */
  get screen(): Screen {
    const screen = this.#running.screens.active;
    if (screen) return screen;
    throw new Error("The app has no screen yet. Use this.screen in onMount or later.");
  }

  /** The screens of the current mode, lowest first. */
  get screenStack(): Screen[] {
    return this._runtime?.screens.stack ?? [];
  }

  get currentMode(): string {
    return this.#running.screens.mode;
  }

  /** The widget that gets keys. */
  get focused(): Widget | undefined {
    return this._runtime?.screens.active?.focused;
  }

  /** The binding in force for each key, nearest to the focus first. */
  get activeBindings(): ActiveBinding[] {
    return this.#running.keyboard.activeBindings;
  }

  get currentTheme(): Theme {
    return this.getTheme(this.theme);
  }

  get availableThemes(): ReadonlyMap<string, Theme> {
    return this.#themes;
  }

  /** Whether the theme is dark. Setting it switches between `textual-dark` and `textual-light`. */
  get dark(): boolean {
    return this.currentTheme.dark;
  }

  set dark(dark: boolean) {
    if (dark !== this.dark) this.theme = dark ? "textual-dark" : "textual-light";
  }

  getTheme(name: string): Theme {
    const theme = this.#themes.get(name);
    if (theme) return theme;
    const advice =
      didYouMean(name, this.#themes.keys()) ||
      ` Register it first, or choose from: ${[...this.#themes.keys()].join(", ")}.`;
    throw new Error(`There is no theme "${name}".${advice}`);
  }

  /** Adds a theme, or replaces the one of that name. */
  registerTheme(definition: Theme | ThemeOptions): void {
    const theme = definition instanceof Theme ? definition : new Theme(definition);
    if (theme.name === this.theme) this._runtime?.styler.setTheme(theme);
    this.#themes.set(theme.name, theme);
  }

  unregisterTheme(name: string): void {
    if (name === this.theme) throw new Error(`"${name}" is the current theme. Switch to another before removing it.`);
    this.#themes.delete(name);
  }

  /** Mounts the app and paints its first frame. If anything goes wrong up to there, it ends and throws. */
  start(host: Host): void {
    if (this._runtime) throw new Error("An app runs once. Create another instance to run it again.");
    const errors: unknown[] = [];
    this.#startErrors = errors;
    const runtime = new Runtime(this, host, this.#observers, (error) => this.#report(error));
    runtime.guard(() => runtime.frames.whileMounting(() => this.#mount(runtime)));
    if (errors.length === 0) runtime.turn(true);
    this.#startErrors = undefined;
    if (errors.length > 0) {
      this.#end(() => this.#settle?.reject(errors[0]));
      throw errors[0];
    }
    if (!this.isRunning) return;
    runtime.listen();
    this.postMessage(new Ready());
  }

  /** Starts the app, and resolves with what it gives to `exit`. */
  async run(host: Host): Promise<Result | undefined> {
    this.start(host);
    return this.exited;
  }

  /** Ends the app once the current handler has returned. */
  exit(result?: Result): void {
    this.returnValue = result;
    this.callLater(() => this.stop());
  }

  /** Ends the app at once: every widget is unmounted, and all timers and workers stop. */
  stop(): void {
    this.#end(() => this.#settle?.resolve(this.returnValue));
  }

  /** Handles all waiting input and messages and paints, now instead of at the next frame. */
  flush(): void {
    this._runtime?.turn(true);
  }

  /** Lets a tool watch the app from outside, and returns what stops it. */
  observe(observer: AppObserver): () => void {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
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

  /** Reads the TCSS files again. A file with faults keeps its last good rules, and the faults are thrown. */
  reloadCss(): void {
    this.#running.styler.reloadFiles();
  }

  /** Paints nothing until `change`, which may be async, is done. Watchers of state see its changes together. */
  batchUpdate<T>(change: () => T): T {
    const runtime = this.#running;
    const finish = (): void => {
      runtime.batches--;
      runtime.wake();
    };
    runtime.batches++;
    let result: T | undefined;
    try {
      result = batch(change);
      return result;
    } finally {
      if (result instanceof Promise) result.then(finish, finish);
      else finish();
    }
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
    this.#running.screens.push(
      screen as Screen | string,
      (outcome) => outcome && callback?.(outcome.result as T | undefined),
    );
    return Promise.resolve();
  }

  /** Shows a screen, and resolves with what it gives to `dismiss`, or with undefined if it is popped. */
  pushScreenWait<T>(screen: Screen<T> | string): Promise<T | undefined> {
    return new Promise((resolve) => {
      this.#running.screens.push(screen as Screen | string, (outcome) => resolve(outcome?.result as T | undefined));
    });
  }

  popScreen(): Promise<void> {
    this.#running.screens.pop();
    return Promise.resolve();
  }

  /** Replaces the active screen. */
  switchScreen(screen: Screen | string): Promise<void> {
    this.#running.screens.replace(screen);
    return Promise.resolve();
  }

  /** Makes a screen available by name. It keeps its state when popped. */
  installScreen(screen: ScreenSource, name: string): void {
    this._whenAttached(({ screens }) => screens.installed.set(name, screen));
  }

  uninstallScreen(name: string): void {
    this.#running.screens.installed.delete(name);
    this.#running.screens.removeUnused();
  }

  getScreen(name: string): Screen {
    return this.#running.screens.resolve(name);
  }

  switchMode(mode: string): Promise<void> {
    this.#running.screens.switchMode(mode);
    return Promise.resolve();
  }

  addMode(mode: string, screen: ScreenSource | string): void {
    this._whenAttached(({ screens }) => screens.modes.set(mode, screen));
  }

  removeMode(mode: string): void {
    this.#running.screens.removeMode(mode);
  }

  /** Override to give the screen that the app's own `compose` fills. */
  getDefaultScreen(): Screen {
    return new Screen({ id: "_default" });
  }

  /** Override to change what widgets show while `loading`. */
  getLoadingWidget(): Widget {
    return new Widget();
  }

  setFocus(widget: Widget | undefined): void {
    this.screen.setFocus(widget);
  }

  /** The highest widget of the active screen at a cell. */
  getWidgetAt(x: number, y: number): Widget | undefined {
    return this.#running.pointer.widgetAt(x, y);
  }

  /** Acts as if a key had been pressed. */
  simulateKey(name: string): void {
    const key = normalizeKey(name);
    this.#running.input({ type: "key", key, character: characterOfKey(key) });
  }

  /** Rings the terminal's bell. */
  bell(): void {
    this.#running.host.driver.write("\x07");
  }

  /** The text last copied in this app. */
  clipboard: string = "";

  /** Keeps text for pasting within the app, and offers it to the system's clipboard. */
  copyToClipboard(text: string): void {
    this.clipboard = text;
    const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
    this.#running.host.driver.write(`\x1b]52;c;${btoa(binary)}\x07`);
  }

  /** Asks the host to open an address in a browser. */
  openUrl(url: string): void {
    this.#running.host.openUrl?.(url);
  }

  actionQuit(): void {
    this.exit();
  }

  actionFocusNext(): void {
    this.screen.focusNext();
  }

  actionFocusPrevious(): void {
    this.screen.focusPrevious();
  }

  /** @internal */
  get _autoFocus(): string | null {
    return (this.constructor as typeof BaseApp).autoFocus;
  }

  /** @internal Queries look at the active screen first. */
  override get _queryChildren(): readonly Widget[] {
    return this._children.length < 2
      ? this._children
      : [...new Set([...this.screenStack.reverse(), ...this._children])];
  }

  /** @internal */
  _restyled(): void {
    this._runtime?.frames.sceneChanged();
  }

  get #running(): Runtime {
    if (this._runtime) return this._runtime;
    throw new Error("The app is not running yet. Do this in onMount or later.");
  }

  #mount(runtime: Runtime): void {
    const { screens, modes, defaultMode } = this.constructor as typeof BaseApp;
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
    attach(this, runtime);
    this._restyle(true);
    runtime.screens.switchMode(defaultMode);
    finishMount(this, runtime);
    this.postMessage(new Resize(runtime.viewport, runtime.viewport, runtime.viewport));
  }

  #report(error: unknown): void {
    const onError = this._runtime?.host.onError;
    if (this.#startErrors) this.#startErrors.push(error);
    else if (onError) onError(error);
    else {
      this.#settle?.reject(error);
      this.stop();
    }
  }

  #end(settle: () => void): void {
    const runtime = this._runtime;
    if (runtime && !runtime.isStopped) {
      runtime.stop();
      unmount(this);
    }
    settle();
  }
}
