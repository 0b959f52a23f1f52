import { Widget } from "../../app/widget.ts";
import { drawBar } from "../../renderables/bar.ts";
import type { Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";

const SLIDE_SECONDS = 0.3;

/** The line under the tabs, lit under the active one. */
export class Underline extends Widget {
  static override componentClasses: Readonly<Record<string, string>> = {
    "underline--bar": "The line: `color` is the lit part, and `background` the rest.",
  };
  static override defaultCss: string = `
    Underline {
      width: 1fr;
      height: 1;
      & > .underline--bar { color: $block-cursor-background; background: $foreground 10%; }
    }
  `;
  #lit: readonly [start: number, end: number] = [0, 0];
  #target: readonly [start: number, end: number] = [0, 0];

  /** Lights the columns from `start` up to `end`. */
  moveTo(start: number, end: number, slide: boolean): void {
    if (start === this.#target[0] && end === this.#target[1]) return;
    const [fromStart, fromEnd] = this.#lit;
    this.#target = [start, end];
    const step = (share: number): void => {
      this.#lit = [fromStart + (start - fromStart) * share, fromEnd + (end - fromEnd) * share];
      this.refresh();
    };
    this._runtime?.animator.start(this, "slide", step, { duration: slide && fromEnd > 0 ? SLIDE_SECONDS : 0 });
  }

  override renderLine(): Strip {
    const bar = this.getComponentStyle("underline--bar");
    return drawBar(this.size.width, this.#lit, new Style(bar.color), new Style(bar.background));
  }
}
