import { characterOfKey, keyLabel, normalizeKey } from "../input/keys.ts";
import { property } from "../reactivity/property.ts";
import { Content, type ContentText } from "../text/content.ts";
import { WorkerManager } from "../workers/worker-manager.ts";
import type { Binding, BindingSpec } from "./binding.ts";
import type { ActiveBinding } from "./keyboard.ts";
import { applyKeymap, type Keymap } from "./keymap.ts";
import { NavigatingApp } from "./navigating-app.ts";
import { Notifications, type NotifyOptions } from "./notifications.ts";
import { findDescendants } from "./query.ts";
import { Widget } from "./widget.ts";

/** The root of the tree, with all that widgets ask of their app. Subclass `App`, not this. */
export abstract class BaseApp<Result = unknown> extends NavigatingApp<Result> {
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
  /** The first value of `title`. By default, the class's name. */
  static title: string | undefined;
  /** The first value of `subTitle`. */
  static subTitle: string | undefined;

  /** How many seconds a toast stays, unless `notify` is given a timeout. */
  static notificationTimeout: number = 5;
  /** False removes the command palette, its key and its place in the footer. */
  static enableCommandPalette: boolean = true;
  /** The key that opens the command palette. */
  static commandPaletteBinding: string = "ctrl+p";
  /** What the footer shows in place of that key's name. */
  static commandPaletteDisplay: string | undefined;

  readonly id: string | undefined = undefined;
  /** Shown by `Header`. */
  declare title: string;
  /** Shown by `Header`, after the title. */
  declare subTitle: string;
  /** Whether the terminal has the focus. */
  declare appFocus: boolean;
  #keymap: Keymap | undefined;
  /** @internal */
  readonly _notifications: Notifications = new Notifications();
  /** @internal */
  readonly _workers: WorkerManager = new WorkerManager();

  constructor() {
    super();
    const type = this.constructor as typeof BaseApp;
    property(this, "title", type.title ?? type.name, { repaint: false, validate: String });
    property(this, "subTitle", type.subTitle ?? "", { repaint: false, validate: String });
    property(this, "appFocus", true, { repaint: false, transient: true });
  }

  override get app(): this {
    return this;
  }

  /** The binding in force for each key, nearest to the focus first. */
  get activeBindings(): ActiveBinding[] {
    return this.screen.activeBindings;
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
    return this._running.pointer.widgetAt(x, y);
  }

  /** Acts as if a key had been pressed. */
  simulateKey(name: string): void {
    const key = normalizeKey(name);
    this._running.input({ type: "key", key, character: characterOfKey(key) });
  }

  /** Rings the terminal's bell. */
  bell(): void {
    this._running.host.driver.write("\x07");
  }

  /** The text last copied in this app. */
  clipboard: string = "";

  /** Keeps text for pasting within the app, and offers it to the system's clipboard. */
  copyToClipboard(text: string): void {
    this.clipboard = text;
    const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
    this._running.host.driver.write(`\x1b]52;c;${btoa(binary)}\x07`);
  }

  /** Asks the host to open an address in a browser. */
  openUrl(url: string): void {
    this._running.host.openUrl?.(url);
  }

  override notify(message: ContentText, options: NotifyOptions = {}): void {
    const seconds = options.timeout ?? (this.constructor as typeof BaseApp).notificationTimeout;
    if (!(seconds >= 0))
      throw new Error(`The timeout of a notification is a number of seconds; it got ${String(seconds)}.`);
    const notification = this._notifications.add(message, options);
    if (seconds !== Number.POSITIVE_INFINITY) this.setTimer(seconds, () => this._notifications.remove(notification));
  }

  /** Removes all toasts. */
  clearNotifications(): void {
    this._notifications.clear();
  }

  /** Override to change how `Header` shows the titles. */
  formatTitle(title: string, subTitle: string): ContentText {
    return subTitle ? Content.assemble(title, [` — ${subTitle}`, "dim"]) : new Content(title);
  }

  /** Override to change how the footer and the help panel spell keys. */
  getKeyDisplay(binding: Binding): string {
    return binding.keyDisplay ?? keyLabel(binding.key);
  }

  /** Gives other keys to the bindings that have these ids, in place of the last keymap. */
  setKeymap(keymap: Keymap): void {
    if (!this.#keymap) this.addObserver({ attached: (node) => applyKeymap(node, this.#keymap ?? {}) });
    this.#keymap = keymap;
    for (const node of [this, ...findDescendants(this, () => true)]) applyKeymap(node, keymap);
    this.refreshBindings();
  }

  /** Adds to the keymap. */
  updateKeymap(keymap: Keymap): void {
    this.setKeymap({ ...this.#keymap, ...keymap });
  }

  /** Sends all mouse events to a widget or, with undefined, to whatever is under the pointer again. */
  captureMouse(widget: Widget | undefined): void {
    this._running.pointer.captor = widget;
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
  _onAppFocus(): void {
    this.appFocus = true;
  }

  /** @internal */
  _onAppBlur(): void {
    this.appFocus = false;
  }
}
