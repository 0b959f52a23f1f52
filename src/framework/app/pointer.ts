import { Offset } from "../geometry/geometry.ts";
import type { MouseAction, MouseInput } from "../input/input-parser.ts";
import { windowRegion } from "../layout/locate.ts";
import { Style } from "../text/style.ts";
import { runAction } from "./actions.ts";
import * as events from "./events.ts";
import type { Runtime } from "./runtime.ts";
import { ScrollbarPointer } from "./scrollbar-pointer.ts";
import { Widget } from "./widget.ts";

type MouseEventClass<E> = new (widget: Widget, input: MouseInput, style: Style, delta: Offset) => E;

const CHAIN_MS = 500;
const WHEEL_ROWS = 2;
const WHEEL_COLUMNS = 4;
const WHEEL: Partial<
  Record<MouseAction, readonly [MouseEventClass<events.MouseEvent>, sign: number, sideways: boolean]>
> = {
  scrollUp: [events.MouseScrollUp, -1, false],
  scrollDown: [events.MouseScrollDown, 1, false],
  scrollLeft: [events.MouseScrollLeft, -1, true],
  scrollRight: [events.MouseScrollRight, 1, true],
};

const widgetsUpFrom = (widget: Widget): Widget[] => widget.ancestorsWithSelf.filter((node) => node instanceof Widget);

/** The style of a widget's own text at a cell of the screen. */
function styleAt(widget: Widget, x: number, y: number): Style {
  const window = widget._entry && windowRegion(widget, widget._entry.region);
  if (!window?.contains(x, y)) return Style.none;
  return widget._paintLines(y - window.y, y - window.y + 1)?.[0]?.styleAt(x - window.x) ?? Style.none;
}

/** Routes the mouse: hovering, focus by click, clicks and their chains, links, the wheel and capture. */
export class Pointer {
  /** Gets all mouse events while set. */
  captor: Widget | undefined;
  /** Where the pointer was last seen. */
  position: Offset | undefined;
  /** The widget under the pointer. */
  target: Widget | undefined;
  readonly #scrollbars = new ScrollbarPointer();
  #hovered: readonly Widget[] = [];
  #restingAt: Offset | undefined;
  #linkOwner: Widget | undefined;
  #pressed: Widget | undefined;
  #lastClick: { readonly x: number; readonly y: number; readonly time: number; readonly chain: number } | undefined;
  #shape: string = "default";

  constructor(private readonly runtime: Runtime) {}

  /** The highest widget of the active screen at a cell. */
  widgetAt(x: number, y: number): Widget | undefined {
    this.runtime.frames.ensureScene();
    const widget = this.runtime.frames.compositor.entryAt(x, y)?.node as Widget | undefined;
    return widget?._parent && widget.screen === this.runtime.screens.active ? widget : undefined;
  }

  handle(input: MouseInput): void {
    const { x, y, action } = input;
    const delta = new Offset(x - (this.position?.x ?? x), y - (this.position?.y ?? y));
    this.position = new Offset(x, y);
    if (!this.captor?.isMounted) this.captor = undefined;
    const widget = this.captor ?? this.widgetAt(x, y);
    const wheel = WHEEL[action];
    const isOnScrollbar = !wheel && !this.captor && this.#scrollbars.handle(input, widget);
    const style = widget && !isOnScrollbar ? styleAt(widget, x, y) : Style.none;
    if (!wheel) {
      this.#restingAt = isOnScrollbar ? undefined : this.position;
      this.#hover(isOnScrollbar ? undefined : widget, style);
    }
    if (widget && action === "down") this.#focusFrom(widget);
    if (!widget || isOnScrollbar) return;

    const send = <E extends events.MouseEvent>(type: MouseEventClass<E>, prepare?: (event: E) => void): E => {
      const event = new type(widget, input, style, delta);
      prepare?.(event);
      // A disabled widget swallows the mouse, except that the wheel still scrolls what is around it.
      const receiver = wheel ? widgetsUpFrom(widget).find((each) => !each.isDisabled) : widget;
      if (receiver && !receiver.isDisabled) this.runtime.messages.send(receiver, event);
      return event;
    };
    if (wheel) {
      const event = send(wheel[0]);
      if (!event._stopped && !event._defaultPrevented)
        this.#scroll(widget, wheel[1], wheel[2] || input.ctrl || input.shift);
    } else if (action === "move") send(events.MouseMove);
    else if (action === "down") {
      this.#pressed = widget;
      send(events.MouseDown);
    } else {
      send(events.MouseUp);
      if (
        this.#pressed === widget &&
        widget.isMounted &&
        this.widgetAt(x, y) === widget &&
        !this.#followLink(widget, style)
      ) {
        send(events.Click, (click) => {
          click.chain = this.#countClick(x, y);
        });
      }
      this.#pressed = undefined;
      // A capture may have ended over another widget.
      this.checkHover();
    }
  }

  /** Moves the hover to whatever a scroll or a new layout has put under the resting pointer. */
  checkHover(): void {
    const spot = this.#restingAt;
    if (!spot || this.captor?.isMounted) return;
    const widget = this.widgetAt(spot.x, spot.y);
    if (widget !== this.target) this.#hover(widget, widget ? styleAt(widget, spot.x, spot.y) : Style.none);
  }

  #hover(target: Widget | undefined, style: Style): void {
    const link = style.meta?.["@click"] === undefined ? undefined : style.meta;
    if (this.#linkOwner !== (link && target) || this.#linkOwner?._hoveredLink !== link) {
      if (this.#linkOwner) this.#linkOwner.refresh()._hoveredLink = undefined;
      this.#linkOwner = link && target;
      if (this.#linkOwner) this.#linkOwner.refresh()._hoveredLink = link;
    }
    this.#setShape(
      link || style.link
        ? "pointer"
        : target && widgetsUpFrom(target).find((each) => each._styles.pointer !== "default")?._styles.pointer,
    );
    if (target === this.target) return;

    // Besides the widget on top, the nearest one that has a `:hover` rule counts as hovered.
    const { sheet } = this.runtime.styler;
    const hasHoverRule = (widget: Widget): boolean =>
      sheet
        .candidates(widget)
        .some(({ selector }) => selector.compounds.some(({ pseudoClasses }) => pseudoClasses.includes("hover")));
    const hovered =
      target && !target.isDisabled ? [...new Set([target, widgetsUpFrom(target).find(hasHoverRule) ?? target])] : [];
    for (const widget of [...this.#hovered, ...hovered]) {
      const isHovered = hovered.includes(widget);
      if (widget._hovered === isHovered) continue;
      widget._hovered = isHovered;
      widget._conditionChanged(":hover");
      widget.postMessage(isHovered ? new events.Enter(widget) : new events.Leave(widget));
    }
    this.#hovered = hovered;
    this.target = target;
  }

  #setShape(shape: string = "default"): void {
    if (shape !== this.#shape) this.runtime.host.driver.setPointerShape?.(shape);
    this.#shape = shape;
  }

  #focusFrom(widget: Widget): void {
    widget.screen.setFocus(widgetsUpFrom(widget).find((each) => each.focusable) ?? widget.screen.focused, {
      scrollVisible: false,
    });
  }

  #scroll(from: Widget, sign: number, sideways: boolean): void {
    for (const widget of widgetsUpFrom(from).filter((each) => !each.isDisabled)) {
      const { x, y } = widget.scrollOffset;
      widget.scrollRelative(sideways ? sign * WHEEL_COLUMNS : 0, sideways ? 0 : sign * WHEEL_ROWS);
      if (widget.scrollX !== x || widget.scrollY !== y) return;
    }
  }

  /** Runs the action or opens the address that the text carries, and says whether there was one. */
  #followLink(widget: Widget, { meta, link }: Style): boolean {
    const action = meta?.["@click"];
    if (widget.isDisabled) return false;
    if (typeof action === "string") runAction(action, widget);
    else if (link !== undefined) widget.app.openUrl(link);
    return typeof action === "string" || link !== undefined;
  }

  #countClick(x: number, y: number): number {
    const [last, time] = [this.#lastClick, this.runtime.clock.now()];
    const chain = last?.x === x && last.y === y && time - last.time <= CHAIN_MS ? last.chain + 1 : 1;
    this.#lastClick = { x, y, time, chain };
    return chain;
  }
}
