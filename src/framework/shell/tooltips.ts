import type { BaseApp } from "../app/base-app.ts";
import { Key, MouseEvent, MouseMove } from "../app/events.ts";
import type { Message } from "../app/message.ts";
import type { Timer } from "../app/timer.ts";
import { Widget } from "../app/widget.ts";
import { Static } from "../widgets/static.ts";

/**
 * The box that shows a widget's `tooltip` while the pointer rests on it. The app creates it; style it with `Tooltip`.
 *
 * @example
 * yield new Button("Rest the pointer here", { tooltip: "Hello from a [b]tooltip[/]" });
 */
export class Tooltip extends Static {
  static override defaultCss: string = `
    Tooltip {
      layer: _tooltips;
      overlay: screen;
      width: auto;
      max-width: 40;
      height: auto;
      margin: 1 0;
      padding: 1 2;
      offset-x: -50%;
      constrain: inside inflect;
      background: $panel;
    }
  `;
}

/** The nearest widget, from `target` up, that has a tooltip. */
const ownerOf = (target: Widget | undefined): Widget | undefined =>
  target?.ancestorsWithSelf.find((node): node is Widget => node instanceof Widget && !!node.tooltip);

/** Shows tooltips `delay` seconds after the pointer has come to rest, and hides them at the next input. */
export function showTooltips(app: BaseApp, delay: number): void {
  let target: Widget | undefined;
  let timer: Timer | undefined;
  let tooltip: Tooltip | undefined;

  const show = (): void => {
    const owner = ownerOf(target);
    if (!owner?.isMounted) return;
    tooltip = new Tooltip(owner.tooltip, { id: "textual-tooltip", classes: "-textual-system" });
    tooltip._layout.absoluteOffset = app._runtime?.pointer.position;
    void owner.screen.mount(tooltip);
  };
  const update = (message?: Message): void => {
    const now = app._runtime?.pointer.target;
    const hasMoved = now !== target || message instanceof MouseMove;
    if (!hasMoved && !(message instanceof Key || message instanceof MouseEvent)) return;
    const old = tooltip;
    timer?.stop();
    target = now;
    tooltip = undefined;
    timer = hasMoved && ownerOf(target) ? app.setTimer(delay, show) : undefined;
    // Observers are called in the midst of mounting and painting, when the tree must not change.
    if (old) app.callLater(() => old.remove());
  };
  // An observer also sees the events that a handler stops.
  app.addObserver({ message: update, frame: () => update() });
}
