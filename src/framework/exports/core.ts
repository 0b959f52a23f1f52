export type { AnimationOptions } from "../animation/animator.ts";
export { EASINGS, type EasingFunction, type EasingName } from "../animation/easing.ts";
export { SkipAction } from "../app/actions.ts";
export type { Binding, BindingOptions, BindingSpec } from "../app/binding.ts";
export { type ComposeResult, DomNode, type RefreshOptions } from "../app/dom-node.ts";
export * as events from "../app/events.ts";
export {
  AppBlur,
  AppFocus,
  Blur,
  Click,
  DescendantBlur,
  DescendantFocus,
  Enter,
  Focus,
  Hide,
  Key,
  Leave,
  Mount,
  MouseDown,
  MouseEvent,
  MouseMove,
  MouseScrollDown,
  MouseScrollLeft,
  MouseScrollRight,
  MouseScrollUp,
  MouseUp,
  Paste,
  Ready,
  Resize,
  ScreenResume,
  ScreenSuspend,
  Show,
  Unmount,
} from "../app/events.ts";
export type { InlineStyles, StyleInput, StyleName } from "../app/inline-styles.ts";
export type { ActiveBinding } from "../app/keyboard.ts";
export { Message, type MessageClass, messageName } from "../app/message.ts";
export type { AppObserver } from "../app/observer.ts";
export { DomQuery, NoMatches, type QuerySelector, TooManyMatches, type WidgetClass, WrongType } from "../app/query.ts";
export { ModalScreen, Screen } from "../app/screen.ts";
export { ScreenError, type ScreenSource } from "../app/screen-stack.ts";
export { ScrollView } from "../app/scroll-view.ts";
export { ScrollableContainer, type ScrollableContainerOptions } from "../app/scrollable-container.ts";
export type { ScrollIntoViewOptions, ScrollOptions } from "../app/scrolling-node.ts";
export { Timer, type TimerOptions } from "../app/timer.ts";
export { DuplicateIds, MountError } from "../app/tree.ts";
export {
  type ContainerArguments,
  type MountPosition,
  splitArguments,
  Widget,
  type WidgetOptions,
} from "../app/widget.ts";
export { Color, ColorParseError } from "../color/color.ts";
export { clamp, Offset, Size, Spacing } from "../geometry/geometry.ts";
export { Region } from "../geometry/region.ts";
export { type Clock, systemClock } from "../host/clock.ts";
export { type Driver, type DriverListener, ENTER_APP_MODE, LEAVE_APP_MODE } from "../host/driver.ts";
export { type DirectoryEntry, type FileSystem, MemoryFileSystem } from "../host/file-system.ts";
export type { Host, LogLevel, SpawnThread, Thread } from "../host/host.ts";
export type { ColorDepth } from "../paint/sgr.ts";
export { keep, type StateOwner } from "../reactivity/cell.ts";
export { property } from "../reactivity/property.ts";
export {
  computed,
  Reactive,
  type ReactiveOptions,
  type Readable,
  reactive,
  type Watcher,
} from "../reactivity/reactive.ts";
export type { ComputedStyles } from "../tcss/computed-styles.ts";
export { type Diagnostic, StylesheetError } from "../tcss/diagnostics.ts";
export { type ParsedStylesheet, parseStylesheet } from "../tcss/parser.ts";
export { Scalar } from "../tcss/scalar.ts";
export { cellLength, setCellSize, sliceCells } from "../text/cells.ts";
export { Content, type ContentPart, type ContentText, type RenderResult } from "../text/content.ts";
export { escape, MarkupError, type Span } from "../text/markup.ts";
export type { Renderable, RenderContext } from "../text/renderable.ts";
export { Segment, Strip } from "../text/strip.ts";
export { Style, type StyleMeta, type StyleOptions } from "../text/style.ts";
export { parseStyle } from "../text/style-parser.ts";
export { xtermWidthProvider } from "../text/width-provider.ts";
export { BUILTIN_THEMES } from "../theme/builtin-themes.ts";
export { Theme, type ThemeOptions } from "../theme/theme.ts";
export { Button, type ButtonOptions, type ButtonVariant } from "../widgets/button.ts";
export {
  Center,
  CenterMiddle,
  Container,
  Grid,
  Horizontal,
  HorizontalGroup,
  HorizontalScroll,
  Middle,
  Right,
  Vertical,
  VerticalGroup,
  VerticalScroll,
} from "../widgets/containers.ts";
export { ItemGrid, type ItemGridOptions } from "../widgets/item-grid.ts";
export { Label, type LabelOptions, type LabelVariant } from "../widgets/label.ts";
export { Static, type StaticOptions } from "../widgets/static.ts";
