import { Message } from "../../app/message.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { property } from "../../reactivity/property.ts";
import { checkMainValue } from "../../renderables/check-arguments.ts";
import { Content, type ContentText, type RenderResult } from "../../text/content.ts";
import { Static } from "../static.ts";

export interface TabOptions extends WidgetOptions {}

/** The base of a tab's messages. */
class TabMessage extends Message {
  constructor(readonly tab: Tab) {
    super();
  }
}

/** The tab was clicked. */
class TabClicked extends TabMessage {}
/** The tab was disabled. */
class TabDisabled extends TabMessage {}
/** The tab was enabled. */
class TabEnabled extends TabMessage {}
/** The tab's label changed. */
class TabRelabelled extends TabMessage {}

/**
 * One tab of `Tabs`.
 *
 * @example
 * yield new Tabs(new Tab("Inbox", { id: "inbox" }), new Tab("Spam", { id: "spam", disabled: true }));
 */
export class Tab extends Static {
  static readonly TabMessage: typeof TabMessage = TabMessage;
  static readonly Clicked: typeof TabClicked = TabClicked;
  static readonly Disabled: typeof TabDisabled = TabDisabled;
  static readonly Enabled: typeof TabEnabled = TabEnabled;
  static readonly Relabelled: typeof TabRelabelled = TabRelabelled;
  static override defaultCss: string = `
    Tab {
      width: auto;
      height: 1;
      padding: 0 1;
      text-align: center;
      color: $foreground 50%;
      pointer: pointer;
      &:hover { color: $foreground; }
      &:disabled { color: $foreground 25%; }
      &.-active { color: $foreground; }
      &.-hidden { display: none; }
    }
  `;
  /** The text on it. A string is markup. */
  declare label: ContentText;

  constructor(label: ContentText, options: TabOptions = {}) {
    super(options);
    property(this, "label", checkMainValue(label, 'new Tab("One", { id: "one" })'), {
      watch: () => this.postMessage(new TabRelabelled(this)),
    });
    this.watch(
      () => this.disabled,
      (disabled) => this.postMessage(disabled ? new TabDisabled(this) : new TabEnabled(this)),
      { init: false },
    );
  }

  /** The label without its styles. */
  get labelText(): string {
    return Content.from(this.label).plain;
  }

  /** Sets the label. */
  override update(content: RenderResult = ""): void {
    this.label = content instanceof Content ? content : String(content);
  }

  override render(): RenderResult {
    return Content.from(this.label);
  }

  /** @internal */
  _onClick(): void {
    this.postMessage(new TabClicked(this));
  }
}

export declare namespace Tab {
  type TabMessage = InstanceType<typeof Tab.TabMessage>;
  type Clicked = TabClicked;
  type Disabled = TabDisabled;
  type Enabled = TabEnabled;
  type Relabelled = TabRelabelled;
}
