import type { ComponentType } from "react";

/** Loads a component, as in `() => import("./panel.tsx")`. The frame calls it only after the app's first frame. */
export type LoadComponent = () => Promise<{ readonly default: ComponentType }>;

export type SlotName =
  /** The top bar, after the logo. */
  | "toolbar-start"
  /** The top bar's right side, before the layout and theme buttons. */
  | "toolbar-end"
  /** The bar above the terminal, before the run controls. */
  | "terminal-bar"
  /** A layer exactly over the terminal's cells. It lets the mouse through unless a child takes it. */
  | "terminal-overlay"
  /** Full width, under the top bar. */
  | "banner"
  /** Full width, at the bottom. */
  | "footer"
  /** Anywhere: dialogs and drop targets. */
  | "overlay";

export interface SlotItem {
  readonly slot: SlotName;
  /** Lower comes first. Default 50. */
  readonly order?: number;
  readonly load: LoadComponent;
  /** Whether it shows in an embed: `never` by default. */
  readonly embed?: "never" | "also" | "only";
}

export interface PanelSpec {
  readonly id: string;
  readonly title: string;
  /** Lower comes first. Default 50. */
  readonly order?: number;
  /** Called when the panel is first shown. The component is mounted only while it shows. */
  readonly load: LoadComponent;
  /** Shown after the title, such as a count. */
  readonly Badge?: ComponentType;
}

/**
 * What a folder adds to the playground, as the default export of its `feature.ts`. That file arrives before the
 * app's first frame, so it should import next to nothing.
 */
export interface Feature {
  /** Runs before the page is drawn. The first run of the app waits for the promise. */
  readonly start?: () => void | Promise<void>;
  /** Runs once the app's first frame is on the screen, or it is clear that none will come. */
  readonly afterFirstFrame?: () => unknown;
  readonly items?: readonly SlotItem[];
  /** Tabs of the tools pane. Show one with `showTool(id)`. */
  readonly panels?: readonly PanelSpec[];
  /** Panels left of the editor, one at a time. Show one with `showSidePanel(id)`. */
  readonly sidePanels?: readonly PanelSpec[];
}
