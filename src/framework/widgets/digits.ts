import { Widget, type WidgetOptions } from "../app/widget.ts";
import { property } from "../reactivity/property.ts";
import { leadingSpace } from "../renderables/rich-style.ts";
import { cellLength, forEachCluster } from "../text/cells.ts";
import type { RenderResult } from "../text/content.ts";
import { Strip } from "../text/strip.ts";

/** Cuts three rows of glyphs, each three cells wide, into one entry a character. */
function font(characters: string, ...rows: [string, string, string]): [string, string[]][] {
  return [...characters].map((character, at) => [character, rows.map((row) => row.slice(at * 3, at * 3 + 3))]);
}

// biome-ignore format: the rows must line up
const LIGHT = new Map([
  ...font("0123456789+-",
    "╭─╮╶╮ ╶─╮╶─╮╷ ╷╭─╴╭─╴╶─╮╭─╮╭─╮      ",
    "│ │ │ ┌─┘ ─┤╰─┤╰─╮├─╮  │├─┤╰─┤╶┼╴╶─╴",
    "╰─╯╶┴╴╰─╴╶─╯  ╵╶─╯╰─╯  ╵╰─╯╶─╯      "),
  ...font("ABCDEF$£€()^x×: ",
    "╭─╮┌─╮╭─╮┌─╮╭─╴╭─╴╭╫╮╭─╮╭─╮╭╴  ╶╮ ^             ",
    "├─┤├─┤│  │ │├─ ├─ ╰╫╮╪═ ╪═ │    │    ×  ×  :    ",
    "╵ ╵└─╯╰─╯└─╯╰─╴╵  ╰╫╯┷━╸╰─╯╰╴  ╶╯               "),
]);

// biome-ignore format: the rows must line up
const HEAVY = new Map([
  ...LIGHT,
  ...font("0123456789+-",
    "┏━┓╺┓ ╺━┓╺━┓╻ ╻┏━╸┏━╸╺━┓┏━┓┏━┓      ",
    "┃ ┃ ┃ ┏━┛ ━┫┗━┫┗━┓┣━┓  ┃┣━┫┗━┫╺╋╸╺━╸",
    "┗━┛╺┻╸┗━╸╺━┛  ╹╺━┛┗━┛  ╹┗━┛╺━┛      "),
]);

function enlarge(text: string, bold: boolean): string[] {
  let rows = ["", "", ""];
  forEachCluster(text, (start, end, width) => {
    const character = text.slice(start, end);
    const blank = " ".repeat(width);
    const glyph = (bold ? HEAVY : LIGHT).get(character) ?? [blank, blank, character === "." ? "•" : character];
    if (width > 0) rows = rows.map((row, y) => row + glyph[y]);
  });
  return rows;
}

export interface DigitsOptions extends WidgetOptions {}

/**
 * A number in characters three rows high. It enlarges `0-9`, `A-F` and `+-^x×$£€():`, and shows anything else at its
 * usual size. `text-style: bold` makes the digits heavy.
 *
 * @example
 * yield new Digits("3.1415");
 */
export class Digits extends Widget {
  static override defaultCss: string = `
    Digits {
      width: 1fr;
      height: auto;
      text-align: left;
      box-sizing: border-box;
    }
  `;
  /** The text that it shows. */
  declare value: string;

  constructor(value?: string | number, options?: DigitsOptions);
  constructor(options: DigitsOptions);
  constructor(first: string | number | DigitsOptions = "", options: DigitsOptions = {}) {
    super(typeof first === "object" ? first : options);
    property(this, "value", typeof first === "object" ? "" : String(first), { validate: String });
    this.shrink = false;
  }

  /** Shows another value. */
  update(value: string | number): void {
    this.value = String(value);
  }

  override render(): RenderResult {
    const { value } = this;
    return {
      measureWidth: () => cellLength(enlarge(value, false)[0]),
      measureHeight: () => 3,
      renderLines: ({ textAlign }, width) => {
        const align = textAlign === "center" || textAlign === "right" ? textAlign : "left";
        const rows = enlarge(value, this._ink.style.has("bold"));
        return rows.map((row) => Strip.of(row).pad(leadingSpace(align, width - cellLength(row)), 0));
      },
    };
  }
}
