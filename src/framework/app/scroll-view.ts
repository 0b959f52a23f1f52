import { Size } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { windowRegion } from "../layout/locate.ts";
import { ScrollableContainer } from "./scrollable-container.ts";
import type { ContainerArguments } from "./widget.ts";

/**
 * The base of widgets that scroll lines of their own. Set `virtualSize`, and override `renderLine`, adding
 * `scrollY` to its `y` and cropping by `scrollX`. Only the lines in view are ever asked for.
 *
 * @example
 * class Numbers extends ScrollView {
 *   onMount() { this.virtualSize = { width: 20, height: 1_000_000 }; }
 *   override renderLine(y: number) { return Strip.of(`Line ${y + this.scrollY}`).crop(this.scrollX); }
 * }
 * yield new Numbers();
 */
export class ScrollView extends ScrollableContainer {
  constructor(...args: ContainerArguments) {
    super(...args);
    this._layout.ownVirtualSize = Size.zero;
  }

  override get isContainer(): boolean {
    return false;
  }

  /** The size of all its lines together. */
  override get virtualSize(): Size {
    return this._layout.ownVirtualSize as Size;
  }

  override set virtualSize(size: { readonly width: number; readonly height: number }) {
    if (size.width === this.virtualSize.width && size.height === this.virtualSize.height) return;
    this._layout.ownVirtualSize = new Size(size.width, size.height);
    this._relayout();
  }

  override getContentWidth(_container: Size, _viewport: Size): number {
    return this.virtualSize.width;
  }

  override getContentHeight(_container: Size, _viewport: Size, _width: number): number {
    return this.virtualSize.height;
  }

  /** Repaints only some lines, counted from the top of all lines. */
  refreshLines(y: number, count: number = 1): void {
    if (!this._entry) return;
    const window = windowRegion(this, this._entry.region);
    const lines = new Region(window.x, window.y + y - this.scrollY, window.width, count);
    this._runtime?.frames.damage(lines.intersection(window).intersection(this._entry.visible));
  }
}
