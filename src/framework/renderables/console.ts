import { resolveAnsi } from "../color/ansi-palette.ts";
import { Color } from "../color/color.ts";
import { ATTRIBUTE_PARAMETERS, type ColorDepth, colorCode } from "../paint/sgr.ts";
import { oneOf } from "../text/one-of.ts";
import { DEFAULT_RENDER_CONTEXT, type Renderable, type RenderContext } from "../text/renderable.ts";
import type { Strip } from "../text/strip.ts";
import type { Style } from "../text/style.ts";
import { BUILTIN_THEMES } from "../theme/builtin-themes.ts";
import type { Theme } from "../theme/theme.ts";
import { Divider, type DividerOptions } from "./panel.ts";
import { toPrintable } from "./printable.ts";
import { Text } from "./text.ts";

export interface ConsoleOptions {
  /** Gets the lines of each `print`, without a final line break. By default the global `console.log`. */
  readonly write?: (text: string) => void;
  /** In cells. Default 80. */
  readonly width?: number;
  /** Default `truecolor`. With `none`, the output has no escape sequences at all. */
  readonly colorDepth?: ColorDepth;
  /** False prints strings as they are. Default true. */
  readonly markup?: boolean;
  /** Colours numbers, quoted strings and the like in strings. Default true. */
  readonly highlight?: boolean;
  /** Gives `$primary` and the colours of code their values. Default `textual-dark`. */
  readonly theme?: Theme;
}

function logToHost(text: string): void {
  (globalThis as { console?: { log(text: string): void } }).console?.log(text);
}

/**
 * Prints markup, values and renderables outside an app.
 *
 * @example
 * new Console({ width: 60 }).print(new Panel("Hello, [bold magenta]world[/]"));
 */
export class Console {
  readonly width: number;
  readonly colorDepth: ColorDepth;
  readonly #options: ConsoleOptions;
  readonly #context: RenderContext;

  constructor(options: ConsoleOptions = {}) {
    const { width = 80, colorDepth = "truecolor", theme = BUILTIN_THEMES[0] } = options;
    if (!Number.isInteger(width) || width < 1)
      throw new Error(`A console's width is a whole number of cells, at least 1; it got ${width}.`);
    this.width = width;
    this.colorDepth = oneOf<ColorDepth>("colour depth", ["truecolor", "256", "none"])(colorDepth);
    this.#options = options;
    this.#context = { ...DEFAULT_RENDER_CONTEXT, variables: theme.variables, dark: theme.dark };
  }

  /** Prints values. Text and simple values share a line, with spaces between; anything else gets its own lines. */
  print(...values: readonly unknown[]): void {
    (this.#options.write ?? logToHost)(this.render(...values));
  }

  /** Prints a line across the console, with an optional title. */
  rule(title?: string | Text, options?: DividerOptions): void {
    this.print(new Divider(title, options));
  }

  /** What `print` would write. */
  render(...values: readonly unknown[]): string {
    const { markup = true, highlight = true } = this.#options;
    const blocks: Renderable[] = [];
    for (const value of values) {
      const block =
        Object(value) === value || typeof value === "string"
          ? toPrintable(value, markup, highlight)
          : toPrintable(String(value), false, highlight);
      const previous = blocks.at(-1);
      if (block instanceof Text && previous instanceof Text)
        blocks[blocks.length - 1] = Text.assemble(previous, " ", block);
      else blocks.push(block);
    }
    return blocks
      .flatMap((block) => block.renderLines(this.#context, this.width))
      .map((line) => this.#encode(line.crop(0, this.width)))
      .join("\n");
  }

  #encode(line: Strip): string {
    let [output, current] = ["", "0"];
    for (const { text, style } of line.segments) {
      const codes = text ? this.#codesOf(style) : current;
      if (codes !== current) output += `\x1b[${codes}m`;
      output += text.replace(/\p{Cc}/gu, "");
      current = codes;
    }
    return current === "0" ? output : `${output}\x1b[0m`;
  }

  #codesOf({ color, background, on }: Style): string {
    const depth = this.colorDepth;
    if (depth === "none") return "0";
    const { dark } = this.#context;
    // Translucent colours need something to lie on, and the terminal's own background is unknown.
    const page = dark ? Color.black : Color.white;
    const ground = background?.a ? page.plus(resolveAnsi(background, dark)) : page;
    const code = (own: Color | undefined, base: 30 | 40, solid: Color): string => {
      if (!own?.a || own.ansi === -1) return "";
      if (own.ansi !== undefined) return `;${own.ansi < 8 ? base + own.ansi : base + 52 + own.ansi}`;
      return `;${base + 8};${colorCode(solid.rgb, depth)}`;
    };
    // Automatic text on the terminal's own background is best left in the terminal's own colour.
    const text = color?.auto && !background?.a ? undefined : color;
    return (
      ATTRIBUTE_PARAMETERS[on].join(";") +
      code(text, 30, text ? ground.plus(text) : page) +
      code(background, 40, ground)
    );
  }
}
