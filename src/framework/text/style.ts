import { Color } from "../color/color.ts";

/** The bit of each text attribute. */
export const Attribute = {
  bold: 1,
  dim: 2,
  italic: 4,
  underline: 8,
  strike: 16,
  reverse: 32,
  blink: 64,
  overline: 128,
} as const;

export type AttributeName = keyof typeof Attribute;

/** Every word that names an attribute, short forms included. */
export const ATTRIBUTE_WORDS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...Attribute,
    b: Attribute.bold,
    d: Attribute.dim,
    i: Attribute.italic,
    u: Attribute.underline,
    uu: Attribute.underline,
    underline2: Attribute.underline,
    s: Attribute.strike,
    r: Attribute.reverse,
    o: Attribute.overline,
  }),
);

/** Data carried by styled text, which mouse events report. `@click` holds an action to run. */
export type StyleMeta = Readonly<Record<string, unknown>>;

/** What `Style.from` takes. An attribute set to false switches off an inherited one. */
export interface StyleOptions extends Partial<Record<AttributeName, boolean>> {
  color?: Color | string;
  background?: Color | string;
  link?: string;
  meta?: StyleMeta;
}

/** The look of a run of text. What it leaves unset comes from the style beneath it. */
export class Style {
  static readonly none: Style = new Style();
  /** Switches every attribute off: for padding, which must show neither underline nor reverse video. */
  static readonly plain: Style = new Style(undefined, undefined, 0, 255);

  constructor(
    readonly color: Color | undefined = undefined,
    readonly background: Color | undefined = undefined,
    /** The `Attribute` bits that it switches on. */
    readonly on: number = 0,
    /** The `Attribute` bits that it switches off. */
    readonly off: number = 0,
    readonly link: string | undefined = undefined,
    readonly meta: StyleMeta | undefined = undefined,
  ) {}

  static from(options: StyleOptions): Style {
    let on = 0;
    let off = 0;
    for (const [name, bit] of Object.entries(Attribute)) {
      const wanted = options[name as AttributeName];
      if (wanted) on |= bit;
      else if (wanted === false) off |= bit;
    }
    const { color, background, link, meta } = options;
    return new Style(
      color ? Color.parse(color) : undefined,
      background ? Color.parse(background) : undefined,
      on,
      off,
      link,
      meta,
    );
  }

  has(attribute: AttributeName): boolean {
    return (this.on & Attribute[attribute]) !== 0;
  }

  /** `top` laid over this style. */
  plus(top: Style): Style {
    if (top === Style.none) return this;
    if (this === Style.none) return top;
    const background =
      this.background?.a && top.background ? this.background.plus(top.background) : (top.background ?? this.background);
    return new Style(
      top.color?.a ? top.color : this.color,
      background,
      (this.on & ~top.off) | top.on,
      (this.off & ~top.on) | top.off,
      top.link ?? this.link,
      this.meta && top.meta ? { ...this.meta, ...top.meta } : (top.meta ?? this.meta),
    );
  }

  /** The style as markup would spell it. */
  toString(): string {
    const words = Object.entries(Attribute).flatMap(([name, bit]) =>
      this.on & bit ? [name] : this.off & bit ? [`not ${name}`] : [],
    );
    if (this.color) words.push(String(this.color));
    if (this.background) words.push(`on ${this.background}`);
    return words.join(" ") || "none";
  }
}
