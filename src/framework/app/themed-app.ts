import { property } from "../reactivity/property.ts";
import { didYouMean } from "../text/suggest.ts";
import { BUILTIN_THEMES } from "../theme/builtin-themes.ts";
import { Theme, type ThemeOptions } from "../theme/theme.ts";
import { HostedApp } from "./hosted-app.ts";
import type { Runtime } from "./runtime.ts";

/** The stylesheets and themes of an app. */
export abstract class ThemedApp<Result> extends HostedApp<Result> {
  /** The app's TCSS, written in code. */
  static css: string = "";
  /** The app's TCSS files, relative to its folder. Later ones win ties. */
  static cssPath: string | readonly string[] | undefined;

  /** The name of the theme. Set it to restyle the app. */
  declare theme: string;
  readonly #themes = new Map<string, Theme>(BUILTIN_THEMES.map((theme) => [theme.name, theme]));

  constructor() {
    super();
    property<ThemedApp<Result>, "theme">(this, "theme", "textual-dark", {
      repaint: false,
      validate: (name) => {
        const theme = this.getTheme(name);
        if (name !== this.theme) this._applyTheme(theme);
        return name;
      },
    });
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
    if (theme.name === this.theme) this._applyTheme(theme);
    this.#themes.set(theme.name, theme);
  }

  unregisterTheme(name: string): void {
    if (name === this.theme) throw new Error(`"${name}" is the current theme. Switch to another before removing it.`);
    this.#themes.delete(name);
  }

  /** The TCSS text of every `$variable` in force, by name without the `$`. */
  get themeVariables(): Readonly<Record<string, string>> {
    return Object.fromEntries(this.#withDefaults(this.currentTheme).variables);
  }

  /** Override to define `$variables` of your own, for the themes that do not. */
  getThemeVariableDefaults(): Readonly<Record<string, string>> {
    return {};
  }

  /** Restyles everything, after `getThemeVariableDefaults` has changed its answer. */
  refreshCss(): void {
    this._applyTheme(this.currentTheme);
  }

  /** Reads the TCSS files again. A file with faults keeps its last good rules, and the faults are thrown. */
  reloadCss(): void {
    this._running.styler.reloadFiles();
  }

  /** @internal */
  _applyTheme(theme: Theme, runtime: Runtime | undefined = this._runtime): void {
    runtime?.styler.setTheme(this.#withDefaults(theme));
  }

  #withDefaults(theme: Theme): Theme {
    const missing = Object.entries(this.getThemeVariableDefaults()).filter(([name]) => !theme.variables.has(name));
    if (missing.length === 0) return theme;
    return new Theme({ ...theme.options, variables: { ...theme.options.variables, ...Object.fromEntries(missing) } });
  }
}
