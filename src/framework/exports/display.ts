export type { BoxName } from "../renderables/box.ts";
export { Console, type ConsoleOptions } from "../renderables/console.ts";
export { Gradient, type GradientStop } from "../renderables/gradient.ts";
export * as renderables from "../renderables/index.ts";
export { Align, Group, Padding, type PaddingSpec } from "../renderables/layout.ts";
export { Panel, type PanelOptions } from "../renderables/panel.ts";
export { Progress, type ProgressTaskOptions, type ProgressUpdate } from "../renderables/progress.ts";
export {
  BarColumn,
  MofNCompleteColumn,
  type ProgressColumn,
  type ProgressTask,
  SpinnerColumn,
  TaskProgressColumn,
  TextColumn,
  TimeElapsedColumn,
  TimeRemainingColumn,
} from "../renderables/progress-columns.ts";
export { Spinner, type SpinnerName, type SpinnerOptions } from "../renderables/spinner.ts";
export { Syntax, type SyntaxOptions } from "../renderables/syntax.ts";
export { Table } from "../renderables/table.ts";
export type { TableColumn, TableColumnOptions, TableOptions, TableRowOptions } from "../renderables/table-options.ts";
export { type RenderableLike, Text, type TextOptions } from "../renderables/text.ts";
export { RichTree, type RichTreeOptions } from "../renderables/tree.ts";
export { Digits, type DigitsOptions } from "../widgets/digits.ts";
export { Lazy } from "../widgets/lazy.ts";
export { LoadingIndicator, type LoadingIndicatorOptions } from "../widgets/loading-indicator.ts";
export { Log, type LogOptions } from "../widgets/log/log.ts";
export { RichLog, type RichLogOptions, type RichLogWriteOptions } from "../widgets/log/rich-log.ts";
export { MarkdownBlock } from "../widgets/markdown/blocks.ts";
export { Markdown, type MarkdownOptions, type TableOfContents } from "../widgets/markdown/markdown.ts";
export type { MarkdownParser, MarkdownToken } from "../widgets/markdown/parse.ts";
export type { MarkdownStream } from "../widgets/markdown/stream.ts";
export { MarkdownTableOfContents } from "../widgets/markdown/table-of-contents.ts";
export { MarkdownViewer, type MarkdownViewerOptions } from "../widgets/markdown/viewer.ts";
export { Placeholder, type PlaceholderOptions, type PlaceholderVariant } from "../widgets/placeholder.ts";
export { Pretty, type PrettyOptions } from "../widgets/pretty.ts";
export { ProgressBar, type ProgressBarOptions } from "../widgets/progress-bar.ts";
export { Rule, type RuleLineStyle, type RuleOptions, type RuleOrientation } from "../widgets/rule.ts";
export { Sparkline, type SparklineOptions } from "../widgets/sparkline.ts";
