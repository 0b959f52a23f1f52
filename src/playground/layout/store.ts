import { create } from "zustand";
import { embedMode } from "../embed/mode.ts";
import { type Preferences, readPreferences, savePreferences } from "./preferences.ts";

export type Pane = "side" | "editor" | "terminal" | "tools";

export interface LayoutState extends Preferences {
  /** The theme in force: `themeChoice`, or the system's. */
  readonly theme: "light" | "dark";
  /** An embed has no top bar and no tools, takes no focus, and stores nothing. */
  readonly embed: boolean;
  /** Enlarges type, and hides the tools and the side panel. */
  readonly presenter: boolean;
  /** While false, the editor is not even loaded. */
  readonly showEditor: boolean;
  /** The tools take most of the terminal's height. */
  readonly areToolsLarge: boolean;
  readonly sidePanel: string | undefined;
  /** At phone width the panes are tabs, and only `activePane` shows. */
  readonly isNarrow: boolean;
  readonly activePane: Pane;
  /** A fixed size for the terminal, or undefined to fit its pane. */
  readonly terminalSize: { readonly columns: number; readonly rows: number } | undefined;
}

const PRESENTER_SCALE = 1.45;
const prefersLight = globalThis.matchMedia?.("(prefers-color-scheme: light)");
// An embed has fewer panes, and should show its code beside the app in a blog's column.
const narrow = globalThis.matchMedia?.(`(max-width: ${embedMode ? 560 : 760}px)`);

const resolveTheme = (choice: Preferences["themeChoice"]): LayoutState["theme"] =>
  choice === "system" ? (prefersLight?.matches ? "light" : "dark") : choice;

export const useLayout = create<LayoutState>(() => {
  const preferences = readPreferences();
  return {
    ...preferences,
    theme: resolveTheme(preferences.themeChoice),
    embed: false,
    presenter: false,
    showEditor: true,
    areToolsLarge: false,
    sidePanel: undefined,
    isNarrow: narrow?.matches ?? false,
    activePane: "terminal",
    terminalSize: undefined,
  };
});

/** Changes the layout. What is a preference is remembered, except in an embed. */
export function setLayout(change: Partial<Omit<LayoutState, "theme" | "isNarrow">>): void {
  useLayout.setState((state) => ({ ...change, theme: resolveTheme(change.themeChoice ?? state.themeChoice) }));
  if (!useLayout.getState().embed) savePreferences(change);
}

export function showTool(id: string): void {
  setLayout({ showTools: true, activeTool: id, activePane: "tools" });
}

/** Shows a feature's side panel, or with undefined closes it. */
export function showSidePanel(id: string | undefined): void {
  setLayout({ sidePanel: id, activePane: id ? "side" : "editor" });
}

const scaled = (size: number, { presenter }: LayoutState): number =>
  Math.round(size * (presenter ? PRESENTER_SCALE : 1));

/** Selects the editor's font size in pixels, presenter mode included. */
export const selectEditorFontSize = (state: LayoutState): number => scaled(state.editorFontSize, state);

export const selectTerminalFontSize = (state: LayoutState): number => scaled(state.terminalFontSize, state);

prefersLight?.addEventListener("change", () => setLayout({}));
narrow?.addEventListener("change", ({ matches }) => useLayout.setState({ isNarrow: matches }));
