import type { MouseInput } from "../input/input-parser.ts";
import type { ScrollbarState } from "../paint/paintable.ts";
import { type Scrollbar, scrollbarsOf } from "../paint/scrollbar.ts";
import type { Widget } from "./widget.ts";

interface Drag {
  readonly widget: Widget;
  readonly bar: Scrollbar;
  readonly pointerStart: number;
  readonly scrollStart: number;
}

/** The pointer's dealings with scrollbars: hovering, paging by a click on the track, and dragging the thumb. */
export class ScrollbarPointer {
  #marked: Widget | undefined;
  #drag: Drag | undefined;

  /** Handles the input if it concerns a scrollbar of `widget` or a drag, and says whether it did. */
  handle(input: MouseInput, widget: Widget | undefined): boolean {
    if (this.#drag && input.action === "move" && input.button !== 0) {
      this.#dragTo(this.#drag, input);
      return true;
    }
    const endsDrag = this.#drag !== undefined;
    this.#drag = undefined;
    const bars = widget?._entry && !widget.isDisabled ? scrollbarsOf(widget, widget._entry.region) : [];
    const bar = bars.find(({ track }) => track.contains(input.x, input.y));
    if (widget && bar && input.action === "down") this.#press(widget, bar, input);
    this.#mark(bar && widget, bar && { axis: bar.axis, mode: this.#drag ? "active" : "hover" });
    return endsDrag || bar !== undefined;
  }

  #press(widget: Widget, bar: Scrollbar, input: MouseInput): void {
    const { axis, track, thumbStart, thumbEnd } = bar;
    const cell = input[axis] - track[axis];
    const side = cell < thumbStart >> 3 ? -1 : cell >= Math.ceil(thumbEnd / 8) ? 1 : 0;
    const { width, height } = widget._layout.windowSize;
    if (side === 0) this.#drag = { widget, bar, pointerStart: input[axis], scrollStart: widget.scrollOffset[axis] };
    else widget.scrollRelative(axis === "x" ? side * width : 0, axis === "y" ? side * height : 0);
  }

  #dragTo({ widget, bar: { axis }, pointerStart, scrollStart }: Drag, input: MouseInput): void {
    const extent = axis === "x" ? "width" : "height";
    const { virtualSize, windowSize } = widget._layout;
    const position =
      scrollStart + ((input[axis] - pointerStart) * virtualSize[extent]) / Math.max(1, windowSize[extent]);
    widget.scrollTo(axis === "x" ? position : undefined, axis === "y" ? position : undefined);
  }

  #mark(widget: Widget | undefined, state: ScrollbarState | undefined): void {
    const old = this.#marked?._scrollbarState;
    if (widget === this.#marked && old?.axis === state?.axis && old?.mode === state?.mode) return;
    for (const each of [this.#marked, widget]) {
      if (!each) continue;
      each._scrollbarState = each === widget ? state : undefined;
      if (each._entry) each._runtime?.frames.damage(each._entry.visible);
    }
    this.#marked = widget;
  }
}
