import type { Click } from "../app/events.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import { Gradient } from "../renderables/gradient.ts";
import { Content, type RenderResult } from "../text/content.ts";
import { Style } from "../text/style.ts";

const DOTS = 5;
const PULSES_PER_SECOND = 0.8;
const FRAME_SECONDS = 1 / 16;

export interface LoadingIndicatorOptions extends WidgetOptions {}

/**
 * Pulsing dots that say "wait". Setting `loading` on any widget shows one in its place.
 *
 * @example
 * yield new LoadingIndicator();
 */
export class LoadingIndicator extends Widget {
  static override defaultCss: string = `
    LoadingIndicator {
      width: 100%;
      height: 100%;
      min-height: 1;
      content-align: center middle;
      color: $primary;
      text-style: not reverse;
      &.-textual-loading-indicator { background: $boost; }
    }
  `;

  constructor(options: LoadingIndicatorOptions = {}) {
    super(options);
  }

  override render(): RenderResult {
    if (!this.app.animationsEnabled) return new Content("Loading...");
    const { color, background } = this._ink;
    const glow = new Gradient([0, background.blend(color, 0.1, 1)], [0.7, color], [1, color.lighten(0.1)]);
    const time = this.renderContext.animationTime?.(FRAME_SECONDS) ?? 0;
    const dots = Array.from({ length: DOTS }, (_, dot) => {
      const age = (time * PULSES_PER_SECOND + 1 - dot / 8) % 1;
      return Content.styled("●", new Style(glow.getColor((1 - age) ** 2)));
    });
    return new Content(" ").join(dots);
  }

  /** @internal What it covers must not be clicked through it. */
  _onClick(event: Click): void {
    event.stop();
  }
}
