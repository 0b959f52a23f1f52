import { Message } from "../../app/message.ts";
import { type ContainerArguments, Widget, type WidgetOptions } from "../../app/widget.ts";
import { Content, type ContentText } from "../../text/content.ts";

export interface TabPaneOptions extends WidgetOptions {}

/** The base of a pane's messages. */
class TabPaneMessage extends Message {
  constructor(readonly tabPane: TabPane) {
    super();
  }
}

/** The pane was disabled. */
class TabPaneDisabled extends TabPaneMessage {}
/** The pane was enabled. */
class TabPaneEnabled extends TabPaneMessage {}
/** A widget in the pane got the focus. */
class TabPaneFocused extends TabPaneMessage {}

/**
 * One page of `TabbedContent`, with the title of its tab.
 *
 * @example
 * yield new TabbedContent(new TabPane("Notes", { id: "notes" }, new Label("Nothing yet")));
 */
export class TabPane extends Widget {
  static readonly TabPaneMessage: typeof TabPaneMessage = TabPaneMessage;
  static readonly Disabled: typeof TabPaneDisabled = TabPaneDisabled;
  static readonly Enabled: typeof TabPaneEnabled = TabPaneEnabled;
  static readonly Focused: typeof TabPaneFocused = TabPaneFocused;
  static override defaultCss: string = "TabPane { height: auto; }";
  /** @internal */
  readonly _title: ContentText;
  /** @internal Makes it the active pane. The screen calls it before a widget inside gets the focus. */
  _reveal: (() => void) | undefined;

  constructor(title: ContentText, ...args: ContainerArguments<TabPaneOptions>) {
    super(...args);
    if (typeof title !== "string" && !(title instanceof Content))
      throw new Error('A TabPane takes its title first: new TabPane("Title", { id: "name" }, ...children).');
    this._title = title;
    this.watch(
      () => this.disabled,
      (disabled) => this.postMessage(disabled ? new TabPaneDisabled(this) : new TabPaneEnabled(this)),
      { init: false },
    );
  }

  /** @internal */
  _onDescendantFocus(): void {
    this.postMessage(new TabPaneFocused(this));
  }
}

export declare namespace TabPane {
  type TabPaneMessage = InstanceType<typeof TabPane.TabPaneMessage>;
  type Disabled = TabPaneDisabled;
  type Enabled = TabPaneEnabled;
  type Focused = TabPaneFocused;
}
