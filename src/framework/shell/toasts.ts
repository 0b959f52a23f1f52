import type { BaseApp } from "../app/base-app.ts";
import type { Click } from "../app/events.ts";
import type { Notification } from "../app/notifications.ts";
import type { Screen } from "../app/screen.ts";
import { removeWidgets } from "../app/tree.ts";
import { Widget } from "../app/widget.ts";
import { Content, type RenderResult } from "../text/content.ts";
import { Static } from "../widgets/static.ts";

/** More than this many cannot be in view, so a flood of notifications costs no more widgets. */
const MOST_TOASTS = 50;

const severity = (name: string, role: string): string => `
  &.-${name} { border-left: outer $${role}; }
  &.-${name} .toast--title { color: $text-${role}; }`;

/**
 * One notification. `notify` creates it; style it with `Toast`, `Toast.-warning` and the like. A click removes it.
 *
 * @example
 * this.notify("Your changes are safe.", { title: "Saved", timeout: 60 });
 * yield new Label("A toast shows at the bottom right.");
 */
export class Toast extends Static {
  static override componentClasses: Readonly<Record<string, string>> = { "toast--title": "The title." };
  static override defaultCss: string = `
    Toast {
      width: 60;
      max-width: 50%;
      height: auto;
      margin-top: 1;
      padding: 1;
      visibility: visible;
      background: $panel-lighten-1;
      link-color: $foreground;
      link-color-hover: $foreground;
      link-background-hover: $primary;
      .toast--title { text-style: bold; }
      ${severity("information", "success")}
      ${severity("warning", "warning")}
      ${severity("error", "error")}
    }
  `;

  constructor(readonly notification: Notification) {
    super({ classes: `-${notification.severity}` });
  }

  override render(): RenderResult {
    const { title, message } = this.notification;
    return title ? Content.assemble([title, this.getComponentStyle("toast--title")], "\n", message) : message;
  }

  /** @internal */
  _onClick(event: Click): void {
    event.stop();
    this.app._notifications.remove(this.notification);
  }
}

/** A full row, so that toasts of different widths each align on their own. */
class ToastHolder extends Widget {
  static override defaultCss: string =
    "ToastHolder { width: 1fr; height: auto; align-horizontal: right; visibility: hidden; }";

  constructor(readonly notification: Notification) {
    super(new Toast(notification));
  }
}

class ToastRack extends Widget {
  static override defaultCss: string = `
    ToastRack {
      layer: _toastrack;
      dock: bottom;
      width: 1fr;
      height: auto;
      margin-bottom: 1;
      layout: vertical;
      align: right bottom;
      overflow-y: scroll;
      visibility: hidden;
    }
  `;
}

function updateRack(screen: Screen, notifications: readonly Notification[]): void {
  const rack = screen.queryChildren(ToastRack).at(0) ?? new ToastRack({ classes: "-textual-system" });
  const holders = rack.queryChildren(ToastHolder);
  removeWidgets(holders.filter(({ notification }) => !notifications.includes(notification)));
  const shown = new Set(holders.map(({ notification }) => notification));
  const fresh = screen.isActive ? notifications.filter((notification) => !shown.has(notification)) : [];
  if (fresh.length > 0) {
    if (!rack.parent) void screen.mount(rack);
    void rack.mountAll(fresh.map((notification) => new ToastHolder(notification)));
    // Text may wrap more than was measured. As in Textual the last row, which is padding, may then be cut, but no text.
    rack.scrollTo(undefined, rack.maxScrollY - 1);
  } else if (rack.children.length === 0) void rack.remove();
}

/** Keeps a toast on the active screen for each of the app's notifications. */
export function showToasts(app: BaseApp): void {
  let isDue = false;
  const update = (): void => {
    isDue = false;
    const notifications = app._notifications.current.slice(-MOST_TOASTS);
    for (const screen of app.children) updateRack(screen as Screen, notifications);
  };
  app.watch(
    () => [app._notifications.current, app.screenStack],
    () => {
      if (!isDue) app.callLater(update);
      isDue = true;
    },
  );
}
