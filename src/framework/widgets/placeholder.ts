import { Widget, type WidgetOptions } from "../app/widget.ts";
import { Color } from "../color/color.ts";
import { property } from "../reactivity/property.ts";
import { Content, type ContentText, type RenderResult } from "../text/content.ts";
import { oneOf } from "../text/one-of.ts";

const VARIANTS = ["default", "size", "text"] as const;
const COLORS = [
  0x881177, 0xaa3355, 0xcc6666, 0xee9944, 0xeedd00, 0x99dd55, 0x44dd88, 0x22ccbb, 0x00bbcc, 0x0099cc, 0x3366bb,
  0x663399,
];
const PARAGRAPH =
  "Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna " +
  "aliqua. Ut enim ad minim veniam, quis nostrud exercitation ullamco laboris nisi ut aliquip ex ea commodo consequat. " +
  "Duis aute irure dolor in reprehenderit in voluptate velit esse cillum dolore eu fugiat nulla pariatur.";

export type PlaceholderVariant = (typeof VARIANTS)[number];

export interface PlaceholderOptions extends WidgetOptions {
  /** What it shows: its label, its size, or filler text. Default `default`, the label. */
  readonly variant?: PlaceholderVariant;
}

const checkVariant = oneOf("placeholder variant", VARIANTS);
/** How many colours each app has handed out. */
const counts = new WeakMap<object, number>();

/**
 * A coloured box that stands in for a widget while you work on a layout. A click changes what it shows.
 *
 * @example
 * yield new Placeholder("Sidebar");
 */
export class Placeholder extends Widget {
  static override defaultCss: string = `
    Placeholder {
      color: $text;
      content-align: center middle;
      overflow: hidden hidden;
      &:disabled { opacity: 0.7; }
      &.-text { padding: 1; }
    }
  `;
  /** What it shows: its label, its size, or filler text. */
  declare variant: PlaceholderVariant;
  readonly #label: ContentText;

  /** `label` is markup. By default it shows its id. */
  constructor(label?: ContentText, options?: PlaceholderOptions);
  constructor(options: PlaceholderOptions);
  constructor(first?: ContentText | PlaceholderOptions, second: PlaceholderOptions = {}) {
    const hasLabel = !first || typeof first === "string" || first instanceof Content;
    const options = hasLabel ? second : first;
    super(options);
    this.#label = (hasLabel && first) || (this.id ? `#${this.id}` : "Placeholder");
    property(this, "variant", checkVariant(options.variant ?? "default"), {
      validate: checkVariant,
      watch: (old, next) => this.removeClass(`-${old}`).addClass(`-${next}`),
    });
    this.addClass(`-${this.variant}`);
    this._whenAttached(({ app }) => {
      const count = counts.get(app) ?? 0;
      counts.set(app, count + 1);
      this.styles.background = `${Color.fromRgb(COLORS[count % COLORS.length]).hex} 50%`;
    });
  }

  /** Moves on to the next variant. */
  cycleVariant(): this {
    this.variant = VARIANTS[(VARIANTS.indexOf(this.variant) + 1) % VARIANTS.length];
    return this;
  }

  override render(): RenderResult {
    if (this.variant === "size") return `[b]${this.size.width} x ${this.size.height}[/]`;
    return this.variant === "text" ? new Array<string>(5).fill(PARAGRAPH).join("\n\n") : this.#label;
  }

  /** @internal */
  _onResize(): void {
    this.refresh();
  }

  /** @internal */
  _onClick(): void {
    this.cycleVariant();
  }
}
