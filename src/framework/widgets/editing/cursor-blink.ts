import type { Timer } from "../../app/timer.ts";
import type { Widget } from "../../app/widget.ts";

const BLINK_SECONDS = 0.5;

/** Blinks a text cursor. No timer runs unless the widget has the focus and the app animates. */
export class CursorBlink {
  #isLit: boolean = true;
  #timer: Timer | undefined;

  constructor(
    private readonly owner: Widget,
    private readonly isWanted: () => boolean,
  ) {}

  /** Whether the cursor is to be drawn now. */
  get isVisible(): boolean {
    return this.#isLit && this.owner.hasFocus;
  }

  /** Shows the cursor, and blinks from now on if it should. Call it whenever the focus or the cursor moves. */
  restart(): void {
    this.#timer?.stop();
    this.#timer = this.#shouldBlink ? this.owner.setInterval(BLINK_SECONDS, () => this.#tick()) : undefined;
    this.#isLit = true;
    this.owner.refresh();
  }

  get #shouldBlink(): boolean {
    return this.owner.hasFocus && this.isWanted() && this.owner.app.animationsEnabled;
  }

  #tick(): void {
    if (!this.#shouldBlink) this.restart();
    else if (this.owner.screen.isActive) {
      this.#isLit = !this.#isLit;
      this.owner.refresh();
    }
  }
}
