import { BaseApp } from "../app/base-app.ts";
import type { BindingSpec } from "../app/binding.ts";
import { listProvider, type ProviderClass, SystemCommand } from "../app/commands.ts";
import type { Severity } from "../app/notifications.ts";
import type { Screen } from "../app/screen.ts";
import type { Widget } from "../app/widget.ts";
import { normalizeKey } from "../input/keys.ts";
import { Content } from "../text/content.ts";
import { formatTime } from "../widgets/format-time.ts";
import { LoadingIndicator } from "../widgets/loading-indicator.ts";
import { HelpPanel } from "./key-panel.ts";
import { CommandPalette } from "./palette/command-palette.ts";
import { bufferToSvg } from "./svg.ts";
import { showToasts } from "./toasts.ts";
import { showTooltips } from "./tooltips.ts";

const toFileName = (text: string): string => text.replace(/[^\p{L}\p{N}._-]+/gu, "_").replace(/^\.+/, "");

/**
 * A terminal app. Subclass it, give its widgets in `compose`, and make it the entry file's default export.
 * `Result` is what `exit` hands back.
 *
 * @example
 * export default class HelloApp extends App {
 *   static bindings = [{ key: "d", action: "toggle_dark", description: "Dark or light" }];
 *   *compose() {
 *     yield new Header();
 *     yield new Label("Hello!");
 *     yield new Footer();
 *   }
 * }
 */
export class App<Result = unknown> extends BaseApp<Result> {
  static override bindings: readonly BindingSpec[] = [{ key: "ctrl+c", action: "help_quit", system: true }];
  /** The providers of the command palette. Keep the built-in commands with `[...App.commands, MyProvider]`. */
  static commands: readonly ProviderClass[] = [listProvider((screen) => (screen.app as App).getSystemCommands(screen))];
  /** The seconds that the pointer must rest on a widget before its tooltip shows. */
  static tooltipDelay: number = 0.5;

  constructor() {
    super();
    const type = this.constructor as typeof App;
    if (type.enableCommandPalette && !this._bindings.has(normalizeKey(type.commandPaletteBinding))) {
      this.bind(type.commandPaletteBinding, "command_palette", {
        description: "palette",
        tooltip: "Open the command palette",
        keyDisplay: type.commandPaletteDisplay,
        show: false,
        priority: true,
      });
    }
    showToasts(this);
    showTooltips(this, type.tooltipDelay);
  }

  override getLoadingWidget(): Widget {
    return new LoadingIndicator({ classes: "-textual-loading-indicator" });
  }

  /** Override to add simple commands to the palette. Keep the built-in ones with `yield* super.getSystemCommands(screen)`. */
  *getSystemCommands(screen: Screen): Iterable<SystemCommand> {
    yield screen.queryOptional(HelpPanel)
      ? new SystemCommand("Keys", "Hide the list of keys", () => this.actionHideHelpPanel())
      : new SystemCommand("Keys", "List the keys that work here", () => this.actionShowHelpPanel());
    if (screen.maximized)
      yield new SystemCommand("Minimize", "Put the widget back in its place", () => screen.minimize());
    else if (screen._maximizable(screen.focused))
      yield new SystemCommand("Maximize", "Fill the screen with the focused widget", () => screen.actionMaximize());
    yield new SystemCommand("Quit", "End the app", () => this.actionQuit());
    yield new SystemCommand("Screenshot", "Save a picture of the screen as SVG", () => this.actionScreenshot());
    yield new SystemCommand("Theme", "Choose other colours", () => this.actionChangeTheme());
  }

  /** Opens a palette with only these commands. */
  searchCommands(commands: Iterable<SystemCommand>, placeholder?: string): Promise<void> {
    const list = [...commands];
    return this.pushScreen(new CommandPalette({ providers: [listProvider(() => list)], placeholder }));
  }

  /** Opens a palette of the themes. */
  searchThemes(): Promise<void> {
    const choose = (theme: string): SystemCommand => new SystemCommand(theme, "", () => Object.assign(this, { theme }));
    return this.searchCommands([...this.availableThemes.keys()].sort().map(choose), "Search for themes…");
  }

  /** A picture of the screen, as the text of an SVG file. */
  exportScreenshot(options: { readonly title?: string } = {}): string {
    // Painting takes the changes since the last frame, so they must reach the terminal too.
    const { frames, host } = this._running;
    const output = frames.paint();
    if (output) host.driver.write(output);
    return bufferToSvg(this.screenBuffer, options.title ?? this.title);
  }

  /** Hands the user a picture of the screen, as `deliverText` does, and returns where it went. */
  saveScreenshot(filename?: string): string {
    const time = formatTime(new Date(this.clock.now()), "%Y-%m-%d_%H-%M-%S");
    return this.deliverText(this.exportScreenshot(), filename ?? `${this.title}_${time}.svg`, "image/svg+xml");
  }

  /** Hands the user a file, and returns where it went. On a host that cannot save files, it goes to the clipboard. */
  deliverText(text: string, filename: string, mimeType: string = "text/plain"): string {
    const { saveFile } = this._running.host;
    const name = toFileName(filename) || "file";
    if (saveFile) return saveFile(name, text, mimeType) ?? name;
    this.copyToClipboard(text);
    return "the clipboard";
  }

  actionScreenshot(filename?: string): void {
    this.notify(`Saved to ${this.saveScreenshot(filename)}.`, { title: "Screenshot", markup: false });
  }

  actionCommandPalette(): void {
    if ((this.constructor as typeof App).enableCommandPalette && !CommandPalette.isOpen(this))
      void this.pushScreen(new CommandPalette());
  }

  actionChangeTheme(): void {
    void this.searchThemes();
  }

  actionToggleDark(): void {
    this.dark = !this.dark;
  }

  actionShowHelpPanel(): void {
    if (!this.screen.queryOptional(HelpPanel)) void this.mount(new HelpPanel({ classes: "-textual-system" }));
  }

  actionHideHelpPanel(): void {
    for (const panel of this.screen.query(HelpPanel)) void panel.remove();
  }

  /** Tells how to quit, since Ctrl+C copies here. */
  actionHelpQuit(): void {
    const quit = this.activeBindings.find(({ binding, enabled }) => enabled && /^(app\.)?quit$/.test(binding.action));
    if (quit) this.notify(Content.assemble("Press ", [quit.binding.key, "bold"], " to quit."), { title: "Leaving?" });
  }

  actionNotify(message: string, title?: string, severity?: Severity): void {
    this.notify(message, { title, severity });
  }

  actionBell(): void {
    this.bell();
  }

  actionSimulateKey(key: string): void {
    this.simulateKey(key);
  }

  /** Focuses the widget with an id. */
  actionFocus(id: string): void {
    this.screen.queryOne(`#${id}`).focus();
  }

  actionPushScreen(name: string): void {
    // Pressing the key again on that screen is no mistake.
    if (!this.screenStack.includes(this.getScreen(name))) void this.pushScreen(name);
  }

  actionPopScreen(): void {
    void this.popScreen();
  }

  /** Pops the active screen, unless it is the last. */
  actionBack(): void {
    if (this.screenStack.length > 1) void this.popScreen();
  }

  actionSwitchScreen(name: string): void {
    void this.switchScreen(name);
  }

  actionSwitchMode(mode: string): void {
    void this.switchMode(mode);
  }

  actionAddClass(selector: string, name: string): void {
    for (const widget of this.screen.query(selector)) widget.addClass(name);
  }

  actionRemoveClass(selector: string, name: string): void {
    for (const widget of this.screen.query(selector)) widget.removeClass(name);
  }

  actionToggleClass(selector: string, name: string): void {
    for (const widget of this.screen.query(selector)) widget.toggleClass(name);
  }
}
