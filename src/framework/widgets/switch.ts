import type { BindingSpec } from "../app/binding.ts";
import type { Click } from "../app/events.ts";
import { Message } from "../app/message.ts";
import { Widget, type WidgetOptions } from "../app/widget.ts";
import type { Size } from "../geometry/geometry.ts";
import { property } from "../reactivity/property.ts";
import { Segment, Strip } from "../text/strip.ts";
import { Style } from "../text/style.ts";

const SLIDE_SECONDS = 0.3;
const LEFT_EIGHTHS = " ▏▎▍▌▋▊▉";
const REVERSE = Style.from({ reverse: true });

export interface SwitchOptions extends WidgetOptions {
  /** Whether it starts switched on, if that is not given as the first argument. */
  readonly value?: boolean;
  /** False makes the slider jump. Default true. */
  readonly animate?: boolean;
}

/** It was switched on or off. */
class SwitchChanged extends Message {
  readonly switch: Switch;

  constructor(
    control: Switch,
    /** Whether it is now on. */
    readonly value: boolean,
  ) {
    super();
    this.switch = control;
  }
}

/**
 * A slider that is on or off. Read `value`, or handle `Switch.Changed`.
 *
 * @example
 * yield new Switch(true, { id: "sound" });
 */
export class Switch extends Widget {
  static readonly Changed: typeof SwitchChanged = SwitchChanged;
  static override canFocus: boolean = true;
  static override bindings: readonly BindingSpec[] = [
    { key: "enter,space", action: "toggle_switch", description: "Toggle", show: false },
  ];
  static override componentClasses: Readonly<Record<string, string>> = {
    "switch--slider": "The slider: `color` is its knob and `background` its track.",
  };
  static override defaultCss: string = `
    Switch {
      width: auto;
      height: auto;
      padding: 0 2;
      border: tall $border-blurred;
      background: $surface;
      pointer: pointer;
      &:focus { border: tall $border; background-tint: $foreground 5%; }
      & > .switch--slider { color: $panel; background: $panel-darken-2; }
      &:hover > .switch--slider { color: $panel-lighten-1; }
      &:light > .switch--slider { color: $primary 15%; }
      &:light:hover > .switch--slider { color: $primary 25%; }
      &.-on > .switch--slider { color: $success; }
      &.-on:hover > .switch--slider { color: $success-lighten-1; }
    }
  `;
  /** Whether it is on. */
  declare value: boolean;
  readonly #slides: boolean;
  /** From 0 at the left to 1 at the right. */
  #position: number = 0;

  constructor(value?: boolean, options?: SwitchOptions);
  constructor(options: SwitchOptions);
  constructor(first?: boolean | SwitchOptions, second: SwitchOptions = {}) {
    const options = (typeof first === "object" && first) || second;
    super(options);
    const value = typeof first === "boolean" ? first : !!options.value;
    this.#slides = options.animate ?? true;
    property(this, "value", value, { validate: Boolean, watch: () => this.#valueChanged() });
    this.#slideTo(Number(value));
    // Removal ends a slide half way.
    this._whileAttached(() => void this.#slideTo(Number(this.value)));
  }

  /** Switches it on if it is off, and off if it is on. */
  toggle(): this {
    this.value = !this.value;
    return this;
  }

  actionToggleSwitch(): void {
    this.toggle();
  }

  override getContentWidth(_container: Size, _viewport: Size): number {
    return 4;
  }

  override getContentHeight(_container: Size, _viewport: Size, _width: number): number {
    return 1;
  }

  override renderLine(_y: number): Strip {
    const track = this.getComponentStyle("switch--slider");
    const knob = track.plus(REVERSE);
    const { width } = this.size;
    // Half the track, worked out as for a scrollbar's thumb so that it rounds alike.
    const length = Math.max(1, 50 / (100 / width));
    // In eighths of a cell.
    const start = Math.trunc((width - length) * this.#position * 8);
    const end = start + Math.ceil(length * 8);
    const cells = Array.from({ length: width }, (_, x) => {
      if (x === end >> 3 && end & 7) return new Segment(LEFT_EIGHTHS[end & 7], track);
      if (x === start >> 3) return new Segment(LEFT_EIGHTHS[start & 7], knob);
      return new Segment(" ", x > start >> 3 && x < end >> 3 ? knob : track);
    });
    return new Strip(cells, width);
  }

  /** @internal */
  _onClick(event: Click): void {
    event.stop();
    this.toggle();
  }

  #valueChanged(): void {
    const [from, to] = [this.#position, Number(this.value)];
    const animator = this.#slides && this.isMounted ? this._runtime?.animator : undefined;
    const step = (share: number): void => this.#slideTo(from + (to - from) * share);
    if (animator) animator.start(this, "slider", step, { duration: SLIDE_SECONDS });
    else step(1);
    this.postMessage(new SwitchChanged(this, this.value));
  }

  #slideTo(position: number): void {
    this.#position = position;
    this.setClass(position === 1, "-on").refresh();
  }
}

export declare namespace Switch {
  type Changed = SwitchChanged;
}
