import { oneOf } from "../text/one-of.ts";
import type { Renderable, RenderContext } from "../text/renderable.ts";
import { DEFAULT_RENDER_CONTEXT } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import type { StyleSpec } from "./rich-style.ts";
import { Text } from "./text.ts";

const slide = (width: number, draw: (at: number) => string): string[] =>
  Array.from({ length: 2 * width - 2 }, (_, step) => draw(step < width ? step : 2 * width - 2 - step));

const SPINNERS = {
  dots: [0.08, [..."⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"]],
  dots2: [0.08, [..."⣾⣽⣻⢿⡿⣟⣯⣷"]],
  line: [0.13, [..."-\\|/"]],
  pipe: [0.1, [..."┤┘┴└├┌┬┐"]],
  arc: [0.1, [..."◜◠◝◞◡◟"]],
  arrow: [0.1, [..."←↖↑↗→↘↓↙"]],
  circleHalves: [0.1, [..."◐◓◑◒"]],
  star: [0.07, [..."✶✸✹✺✹✷"]],
  growVertical: [0.12, slide(8, (at) => "▁▂▃▄▅▆▇█"[at])],
  simpleDots: [0.4, [".  ", ".. ", "...", "   "]],
  bouncingBar: [0.08, slide(4, (at) => `[${"==".padStart(at + 2).padEnd(5)}]`)],
  bouncingBall: [0.08, slide(5, (at) => `(${"●".padStart(at + 1).padEnd(5)})`)],
  moon: [0.08, [..."🌑🌒🌓🌔🌕🌖🌗🌘"]],
  earth: [0.18, [..."🌍🌎🌏"]],
  clock: [0.1, [..."🕛🕐🕑🕒🕓🕔🕕🕖🕗🕘🕙🕚"]],
} satisfies Record<string, [seconds: number, frames: string[]]>;

export type SpinnerName = keyof typeof SPINNERS;

export interface SpinnerOptions {
  /** Shown after it. A string is markup. */
  readonly text?: string | Text;
  /** The style of the part that moves. */
  readonly style?: StyleSpec;
  /** 2 is twice as fast. Default 1. */
  readonly speed?: number;
}

/**
 * A small animation that says "working". It moves while a `Static` shows it.
 *
 * @example
 * yield new Static(new Spinner("dots", { text: "Connecting", style: "green" }));
 */
export class Spinner implements Renderable {
  readonly #options: SpinnerOptions;

  constructor(
    readonly name: SpinnerName = "dots",
    options: SpinnerOptions = {},
  ) {
    oneOf("spinner", Object.keys(SPINNERS))(name);
    if (options.speed !== undefined && !(options.speed > 0))
      throw new Error(`A spinner's speed must be above 0; it got ${options.speed}.`);
    this.#options = options;
  }

  measureWidth(): number {
    return this.#frame(DEFAULT_RENDER_CONTEXT).measureWidth();
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    return this.#frame(context).renderLines(context, width);
  }

  #frame(context: RenderContext): Text {
    const { text, style, speed = 1 } = this.#options;
    const [seconds, frames] = SPINNERS[this.name];
    const interval = Math.max(1 / 60, seconds / speed);
    const step = Math.round((context.animationTime?.(interval) ?? 0) / interval);
    const frame = new Text().append(frames[step % frames.length], style);
    return text ? frame.append(" ").append(typeof text === "string" ? Text.fromMarkup(text) : text) : frame;
  }
}
