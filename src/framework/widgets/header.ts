import type { BaseApp } from "../app/base-app.ts";
import type { ComposeResult } from "../app/dom-node.ts";
import type { Click } from "../app/events.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import { property } from "../reactivity/property.ts";
import { Content, type ContentText, type RenderResult } from "../text/content.ts";
import { formatTime } from "./format-time.ts";
import { Static } from "./static.ts";

export interface HeaderOptions extends WidgetOptions {
  /** Shows the time on the right. */
  readonly showClock?: boolean;
  /** The character on the left, which opens the command palette. */
  readonly icon?: string;
  /** How the clock is written, with `strftime` codes such as `%H:%M`. Default `%X`. */
  readonly timeFormat?: string;
}

class HeaderIcon extends Widget {
  static override defaultCss: string = `
    HeaderIcon {
      dock: left;
      width: 8;
      padding: 0 1;
      content-align: left middle;
      &:hover { background: $foreground 10%; }
    }
  `;

  override render(): RenderResult {
    return this.queryAncestor(Header).icon;
  }

  /** @internal */
  _onMount(): void {
    if ((this.app.constructor as typeof BaseApp).enableCommandPalette) this.tooltip = "Open the command palette";
    else this.disabled = true;
  }

  /** @internal */
  _onClick(event: Click): void {
    event.stop();
    this.runAction("app.command_palette");
  }
}

class HeaderTitle extends Static {
  static override defaultCss: string = `
    HeaderTitle { width: 100%; content-align: center middle; text-wrap: nowrap; text-overflow: ellipsis; }
  `;

  override render(): RenderResult {
    return this.queryAncestor(Header).formatTitle();
  }
}

/** Keeps the title in the same place with and without a clock. */
class HeaderClockSpace extends Widget {
  static override defaultCss: string = "HeaderClockSpace { dock: right; width: 10; padding: 0 1; }";
}

class HeaderClock extends HeaderClockSpace {
  static override defaultCss: string = `
    HeaderClock {
      color: $foreground;
      background: $foreground-darken-1 5%;
      text-opacity: 85%;
      content-align: center middle;
    }
  `;

  override render(): RenderResult {
    return new Content(formatTime(new Date(this.app.clock.now()), this.queryAncestor(Header).timeFormat));
  }

  /** @internal */
  _onMount(): void {
    this.setInterval(1, () => this.refresh());
  }
}

/**
 * A bar at the top with the title and subtitle of the screen or the app. A click makes it tall.
 *
 * @example
 * yield new Header({ showClock: true });
 */
export class Header extends Widget {
  static override defaultCss: string = `
    Header {
      dock: top;
      width: 100%;
      height: 1;
      color: $foreground;
      background: $panel;
      &.-tall { height: 3; }
      &.-tall > HeaderTitle { height: 100%; }
    }
  `;
  /** Whether it is three rows high. */
  declare tall: boolean;
  /** The character on the left. */
  declare icon: string;
  /** How the clock is written, with `strftime` codes. */
  declare timeFormat: string;
  readonly #showClock: boolean;

  constructor(options: HeaderOptions = {}) {
    super(options);
    this.#showClock = options.showClock ?? false;
    property(this, "tall", false, { watch: (tall) => this.setClass(tall, "-tall") });
    property(this, "icon", options.icon ?? "⭘");
    property(this, "timeFormat", options.timeFormat ?? "%X");
  }

  /** The screen's title, or else the app's. */
  get screenTitle(): string {
    return this.screen.title ?? this.app.title;
  }

  /** The screen's subtitle, or else the app's. */
  get screenSubTitle(): string {
    return this.screen.subTitle ?? this.app.subTitle;
  }

  /** Override to change the text in the middle. */
  formatTitle(): ContentText {
    return this.app.formatTitle(this.screenTitle, this.screenSubTitle);
  }

  override *compose(): ComposeResult {
    yield new HeaderIcon();
    yield new HeaderTitle();
    yield this.#showClock ? new HeaderClock() : new HeaderClockSpace();
  }

  /** @internal */
  _onClick(): void {
    this.tall = !this.tall;
  }
}
