import type { BindingSpec } from "../app/binding.ts";
import type { Click } from "../app/events.ts";
import { Message } from "../app/message.ts";
import { type ContainerArguments, splitArguments, Widget, type WidgetOptions } from "../app/widget.ts";
import { keep } from "../reactivity/cell.ts";
import { property } from "../reactivity/property.ts";
import { Content, type ContentText, type RenderResult } from "../text/content.ts";
import { Container } from "./containers.ts";
import { Static } from "./static.ts";

export interface CollapsibleOptions extends WidgetOptions {
  /** The text that opens and closes it. A string is markup. Default `Toggle`. */
  readonly title?: ContentText;
  /** False starts it open. Default true. */
  readonly collapsed?: boolean;
  /** Stands before the title while it is closed. Default `▶`. */
  readonly collapsedSymbol?: string;
  /** Stands before the title while it is open. Default `▼`. */
  readonly expandedSymbol?: string;
}

/** The base of `Expanded` and `Collapsed`. Give it to `on` to handle both. */
class CollapsibleToggled extends Message {
  constructor(readonly collapsible: Collapsible) {
    super();
  }
}

/** It was opened. */
class CollapsibleExpanded extends CollapsibleToggled {}
/** It was closed. */
class CollapsibleCollapsed extends CollapsibleToggled {}

class CollapsibleTitle extends Static {
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "enter", action: "toggle_collapsible", description: "Toggle collapsible", show: false },
  ];
  static override defaultCss: string = `
    CollapsibleTitle {
      width: auto;
      height: auto;
      padding: 0 1;
      color: $block-cursor-blurred-foreground;
      text-style: $block-cursor-blurred-text-style;
      pointer: pointer;
      &:hover { color: $foreground; background: $block-hover-background; }
      &:focus { color: $block-cursor-foreground; background: $block-cursor-background; text-style: $block-cursor-text-style; }
    }
  `;

  constructor(
    private readonly owner: Collapsible,
    private readonly symbols: readonly [collapsed: string, expanded: string],
  ) {
    super();
  }

  actionToggleCollapsible(): void {
    this.owner.collapsed = !this.owner.collapsed;
  }

  override render(): RenderResult {
    return Content.assemble(this.symbols[this.owner.collapsed ? 0 : 1], " ", Content.from(this.owner.title));
  }

  /** @internal */
  _onClick(event: Click): void {
    event.stop();
    this.actionToggleCollapsible();
  }
}

class Contents extends Container {
  static override defaultCss: string = "Contents { width: 100%; height: auto; padding: 1 0 0 3; }";
}

/**
 * A title that shows and hides its children, on a click or with Enter.
 *
 * @example
 * yield new Collapsible({ title: "Details", collapsed: false }, new Label("The small print."));
 */
export class Collapsible extends Widget {
  static readonly Toggled: typeof CollapsibleToggled = CollapsibleToggled;
  static readonly Expanded: typeof CollapsibleExpanded = CollapsibleExpanded;
  static readonly Collapsed: typeof CollapsibleCollapsed = CollapsibleCollapsed;
  static override defaultCss: string = `
    Collapsible {
      width: 1fr;
      height: auto;
      padding: 0 0 1 1;
      background: $surface;
      border-top: hkey $background;
      &:focus-within { background-tint: $foreground 5%; }
      &.-collapsed > Contents { display: none; }
    }
  `;
  /** Whether its children are hidden. */
  declare collapsed: boolean;
  /** The text that opens and closes it. A string is markup. */
  declare title: ContentText;
  readonly #symbols: readonly [collapsed: string, expanded: string];

  constructor(...args: ContainerArguments<CollapsibleOptions>);
  constructor(title: ContentText, ...args: ContainerArguments<CollapsibleOptions>);
  constructor(...given: unknown[]) {
    const title = typeof given[0] === "string" || given[0] instanceof Content ? given[0] : undefined;
    const args = given.slice(title === undefined ? 0 : 1) as ContainerArguments<CollapsibleOptions>;
    super(...args);
    const [options] = splitArguments(args);
    this.#symbols = [options.collapsedSymbol ?? "▶", options.expandedSymbol ?? "▼"];
    property(this, "title", title ?? options.title ?? "Toggle");
    let isRestoring = false;
    property(this, "collapsed", options.collapsed ?? true, {
      transient: true,
      watch: (collapsed) => {
        this.setClass(collapsed, "-collapsed");
        if (!this.isMounted) return;
        this.postMessage(collapsed ? new CollapsibleCollapsed(this) : new CollapsibleExpanded(this));
        if (!isRestoring) this.callAfterRefresh(() => this.scrollVisible());
      },
    });
    // Kept apart from the property, since a live reload must not scroll to each one that it opens again.
    keep(
      this,
      "expanded",
      () => !this.collapsed,
      (expanded) => {
        isRestoring = true;
        this.collapsed = !expanded;
        isRestoring = false;
      },
    );
    this.setClass(this.collapsed, "-collapsed");
  }

  /** @internal */
  override _initialChildren(): readonly Widget[] {
    return [new CollapsibleTitle(this, this.#symbols), new Contents(...super._initialChildren())];
  }
}

export declare namespace Collapsible {
  type Toggled = CollapsibleToggled;
  type Expanded = CollapsibleExpanded;
  type Collapsed = CollapsibleCollapsed;
}
