import { resolveAnsi, resolveAnsiBackground } from "../color/ansi-palette.ts";
import { Color } from "../color/color.ts";
import type { ComputedStyles } from "../tcss/computed-styles.ts";
import { Style } from "../text/style.ts";

/** The colours and attributes that a widget ends up with, once what passes down from its ancestors is added in. */
export class Ink {
  readonly #children = new WeakMap<ComputedStyles, Ink>();
  #style: Style | undefined;

  private constructor(
    readonly dark: boolean,
    /** The parent's background. */
    readonly base: Color,
    readonly background: Color,
    /** The text colour, which may be translucent. */
    readonly color: Color,
    readonly attributes: number,
    readonly opacity: number,
    readonly visible: boolean,
  ) {}

  static root(dark: boolean): Ink {
    return new Ink(dark, Color.black, Color.black, Color.white, 0, 1, true);
  }

  /** The ink of a child with these styles. Equal inputs give the same object, so identity tells of change. */
  child(styles: ComputedStyles): Ink {
    let ink = this.#children.get(styles);
    if (!ink) {
      const { dark, background: base } = this;
      const opacity = this.opacity * styles.opacity;
      const own = resolveAnsiBackground(styles.background, dark).tint(resolveAnsi(styles.backgroundTint, dark));
      const color = styles.color?.auto
        ? base.plus(own).getContrastText(styles.color.a)
        : resolveAnsi(styles.color ?? this.color, dark);
      const attributes = (this.attributes & ~styles.textStyle.off) | styles.textStyle.on;
      const visible = styles.visibility ? styles.visibility === "visible" : this.visible;
      ink = new Ink(dark, base, base.plus(own.multiplyAlpha(opacity)), color, attributes, opacity, visible);
      this.#children.set(styles, ink);
    }
    return ink;
  }

  /** The ink as a complete text style. */
  get style(): Style {
    this.#style ??= new Style(this.color, this.background, this.attributes, 255 & ~this.attributes);
    return this.#style;
  }

  /** What `color` looks like over `ground`. */
  over(ground: Color, color: Color): Color {
    return ground.plus(resolveAnsi(color, this.dark));
  }
}
