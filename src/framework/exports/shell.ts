export {
  DiscoveryHit,
  Hit,
  type HitOptions,
  type Hits,
  Provider,
  type ProviderClass,
  SystemCommand,
} from "../app/commands.ts";
export { Matcher, type MatcherOptions } from "../app/fuzzy-matcher.ts";
export type { Keymap } from "../app/keymap.ts";
export type { Logger } from "../app/logger.ts";
export type { Notification, NotifyOptions, Severity } from "../app/notifications.ts";
export { App } from "../shell/app.ts";
export { HelpPanel, KeyPanel } from "../shell/key-panel.ts";
export { CommandPalette, type CommandPaletteOptions } from "../shell/palette/command-palette.ts";
export { Toast } from "../shell/toasts.ts";
export { Tooltip } from "../shell/tooltips.ts";
export { Collapsible, type CollapsibleOptions } from "../widgets/collapsible.ts";
export { ContentSwitcher, type ContentSwitcherOptions } from "../widgets/content-switcher.ts";
export { Footer, type FooterOptions } from "../widgets/footer.ts";
export { Header, type HeaderOptions } from "../widgets/header.ts";
export { Tab, type TabOptions } from "../widgets/tabs/tab.ts";
export { TabPane, type TabPaneOptions } from "../widgets/tabs/tab-pane.ts";
export { TabbedContent, type TabbedContentOptions } from "../widgets/tabs/tabbed-content.ts";
export { type TabPosition, Tabs, type TabsOptions } from "../widgets/tabs/tabs.ts";
export { WorkerCancelled, WorkerFailed } from "../workers/errors.ts";
export { sleep } from "../workers/sleep.ts";
export type { ThreadContext, ThreadOptions } from "../workers/thread.ts";
export { type AsyncWorkerOptions, work } from "../workers/work.ts";
export { getCurrentWorker, Worker, type WorkerOptions, WorkerState, type WorkerSteps } from "../workers/worker.ts";
export type { WorkerManager } from "../workers/worker-manager.ts";
