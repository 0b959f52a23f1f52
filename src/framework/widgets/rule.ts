import { Widget, type WidgetOptions } from "../app/widget.ts";
import type { Size } from "../geometry/geometry.ts";
import { property } from "../reactivity/property.ts";
import { oneOf } from "../text/one-of.ts";
import { Strip } from "../text/strip.ts";

/** The horizontal and the vertical glyph. */
const GLYPHS = {
  ascii: "-|",
  blank: "  ",
  dashed: "╍╏",
  double: "═║",
  heavy: "━┃",
  hidden: "  ",
  none: "  ",
  solid: "─│",
  thick: "██",
};

export type RuleLineStyle = keyof typeof GLYPHS;
export type RuleOrientation = "horizontal" | "vertical";

export interface RuleOptions extends WidgetOptions {
  /** Default `horizontal`. */
  readonly orientation?: RuleOrientation;
  /** The look of the line. Default `solid`. */
  readonly lineStyle?: RuleLineStyle;
}

const checkOrientation = oneOf<RuleOrientation>("orientation", ["horizontal", "vertical"]);
const checkLineStyle = oneOf("line style", Object.keys(GLYPHS) as RuleLineStyle[]);

/**
 * A line that separates content.
 *
 * @example
 * yield new Label("Above");
 * yield new Rule({ lineStyle: "heavy" });
 * yield new Label("Below");
 */
export class Rule extends Widget {
  static override defaultCss: string = `
    Rule {
      color: $secondary;
      &.-horizontal { width: 1fr; height: 1; margin: 1 0; }
      &.-vertical { width: 1; height: 1fr; margin: 0 2; }
    }
  `;
  /** Which way it runs. */
  declare orientation: RuleOrientation;
  /** The look of the line. */
  declare lineStyle: RuleLineStyle;

  constructor(options?: RuleOptions);
  constructor(orientation: RuleOrientation, options?: RuleOptions);
  constructor(first: RuleOrientation | RuleOptions = {}, second: RuleOptions = {}) {
    const options = typeof first === "string" ? { ...second, orientation: first } : first;
    super(options);
    property(this, "orientation", checkOrientation(options.orientation ?? "horizontal"), {
      validate: checkOrientation,
      watch: (old, next) => this.removeClass(`-${old}`).addClass(`-${next}`),
    });
    property(this, "lineStyle", checkLineStyle(options.lineStyle ?? "solid"), { validate: checkLineStyle });
    this.addClass(`-${this.orientation}`);
  }

  /** A rule from left to right. */
  static horizontal(options?: RuleOptions): Rule {
    return new Rule("horizontal", options);
  }

  /** A rule from top to bottom. */
  static vertical(options?: RuleOptions): Rule {
    return new Rule("vertical", options);
  }

  override getContentWidth(container: Size): number {
    return this.orientation === "horizontal" ? container.width : 1;
  }

  override getContentHeight(container: Size): number {
    return this.orientation === "horizontal" ? 1 : container.height;
  }

  override renderLine(y: number): Strip {
    const [horizontal, vertical] = GLYPHS[this.lineStyle];
    if (this.orientation === "vertical") return Strip.of(vertical);
    return y === 0 ? Strip.of(horizontal.repeat(this.size.width)) : Strip.empty;
  }
}
