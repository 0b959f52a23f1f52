import type { BindingSpec } from "./binding.ts";
import { type ContainerArguments, splitArguments, Widget, type WidgetOptions } from "./widget.ts";

export interface ScrollableContainerOptions extends WidgetOptions {
  /** Whether it takes the focus, and so scrolls by key. Default true. */
  readonly canFocus?: boolean;
  /** Whether Tab stops at its descendants. Default true. */
  readonly canFocusChildren?: boolean;
}

/**
 * A container that scrolls both ways when its children do not fit.
 *
 * @example
 * yield new ScrollableContainer(new Label(`${"wide ".repeat(40)}\n`.repeat(60)));
 */
export class ScrollableContainer extends Widget {
  static override defaultCss: string = `
    ScrollableContainer {
      width: 1fr;
      height: 1fr;
      layout: vertical;
      overflow: auto auto;
    }
  `;
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "up", action: "scroll_up", description: "Scroll Up", show: false },
    { key: "down", action: "scroll_down", description: "Scroll Down", show: false },
    { key: "left", action: "scroll_left", description: "Scroll Left", show: false },
    { key: "right", action: "scroll_right", description: "Scroll Right", show: false },
    { key: "home", action: "scroll_home", description: "Scroll Home", show: false },
    { key: "end", action: "scroll_end", description: "Scroll End", show: false },
    { key: "pageup", action: "page_up", description: "Page Up", show: false },
    { key: "pagedown", action: "page_down", description: "Page Down", show: false },
    { key: "ctrl+pageup", action: "page_left", description: "Page Left", show: false },
    { key: "ctrl+pagedown", action: "page_right", description: "Page Right", show: false },
  ];

  constructor(...args: ContainerArguments<ScrollableContainerOptions>) {
    super(...args);
    const [options] = splitArguments(args);
    this.canFocus = options.canFocus ?? this.canFocus;
    this.canFocusChildren = options.canFocusChildren ?? this.canFocusChildren;
  }
}
