import { Content } from "../text/content.ts";
import type { Renderable, RenderContext } from "../text/renderable.ts";
import { Strip } from "../text/strip.ts";
import type { Style } from "../text/style.ts";
import { type Box, type BoxName, getBox } from "./box.ts";
import { checkOptions } from "./check-arguments.ts";
import { blankLines, Padding, type PaddingSpec } from "./layout.ts";
import { type HorizontalAlign, leadingSpace, resolveStyle, richMarkup, type StyleSpec } from "./rich-style.ts";
import { type RenderableLike, Text, withTextOptions } from "./text.ts";

export interface PanelOptions {
  /** Text in the top border. A string is markup. */
  readonly title?: string | Text | Content;
  /** Default `center`. */
  readonly titleAlign?: HorizontalAlign;
  /** Text in the bottom border. A string is markup. */
  readonly subtitle?: string | Text | Content;
  /** Default `center`. */
  readonly subtitleAlign?: HorizontalAlign;
  /** Default `rounded`. */
  readonly box?: BoxName;
  /** False makes it only as wide as its content. Default true. */
  readonly expand?: boolean;
  /** The style beneath the border and the content. */
  readonly style?: StyleSpec;
  readonly borderStyle?: StyleSpec;
  /** With the border. */
  readonly width?: number;
  /** With the border. */
  readonly height?: number;
  /** Default `[0, 1]`. */
  readonly padding?: PaddingSpec;
}

/** A title as one line, with a space on each side. */
function toLabel(title: string | Text | Content | undefined): Content | undefined {
  const content = typeof title === "string" ? richMarkup(title) : title instanceof Text ? title.toContent() : title;
  return content?.plain ? new Content(" ").join(content.lines).pad(1, 1) : undefined;
}

/** A line of `width` cells made of `fill`, with a label in it. */
function labelledLine(label: Strip, fill: string, width: number, align: HorizontalAlign, style?: Style): Strip {
  const shown = label.crop(0, width);
  const spare = Math.max(0, width - shown.cellLength);
  const before = leadingSpace(align, spare);
  return Strip.join([Strip.of(fill.repeat(before), style), shown, Strip.of(fill.repeat(spare - before), style)]);
}

/**
 * Draws a border, with optional titles, around a renderable.
 *
 * @example
 * yield new Static(new Panel("Backup [green]finished[/]", { title: "Status" }));
 */
export class Panel implements Renderable {
  readonly #child: Padding;
  readonly #options: PanelOptions;
  readonly #box: Box;
  readonly #title: Content | undefined;
  readonly #subtitle: Content | undefined;

  constructor(content: RenderableLike, options: PanelOptions = {}) {
    checkOptions(options, 'new Panel(content, { title: "Title" })');
    this.#child = new Padding(content, options.padding ?? [0, 1]);
    this.#options = options;
    this.#box = getBox(options.box ?? "rounded");
    this.#title = toLabel(options.title);
    this.#subtitle = toLabel(options.subtitle);
  }

  /** A panel that is only as wide as its content. */
  static fit(content: RenderableLike, options: PanelOptions = {}): Panel {
    return new Panel(content, { ...options, expand: false });
  }

  measureWidth(context: RenderContext, available: number): number {
    return this.#options.width ?? Math.max(this.#child.measureWidth(context, available - 2) + 2, this.#titleWidth);
  }

  /** Without a height of its own, it fills that of the widget which shows it. */
  renderLines(outer: RenderContext, available: number, offeredHeight?: number): Strip[] {
    const { expand = true, height = offeredHeight, titleAlign, subtitleAlign } = this.#options;
    const context = withTextOptions(outer, {});
    const limit = Math.min(available, this.#options.width ?? available);
    const wanted = expand ? limit : this.#child.measureWidth(context, limit - 2) + 2;
    const room = Math.max(0, Math.min(available, Math.max(wanted, this.#titleWidth)) - 2);
    const style = resolveStyle(context, this.#options.style);
    const border = resolveStyle(context, style, this.#options.borderStyle);
    let lines = this.#child.renderLines(context, room, height === undefined ? undefined : height - 2);
    if (height !== undefined) lines = [...lines, ...blankLines(height, room)].slice(0, Math.max(0, height - 2));
    const [left, right] = [Strip.of(this.#box.body[0], border), Strip.of(this.#box.body[3], border)];
    return [
      edge(this.#box.top, this.#title?.toStrip(context.variables), room, titleAlign, border),
      ...lines.map((line) => Strip.join([left, line.applyStyle(style), right])),
      edge(this.#box.bottom, this.#subtitle?.toStrip(context.variables), room, subtitleAlign, border),
    ];
  }

  get #titleWidth(): number {
    return this.#title ? this.#title.cellLength + 4 : 0;
  }
}

function edge(
  glyphs: string,
  label: Strip | undefined,
  room: number,
  align: HorizontalAlign | undefined,
  style: Style,
): Strip {
  const [left, fill, , right] = glyphs;
  if (!label || room <= 2) return Strip.of(left + fill.repeat(room) + right, style);
  const middle = labelledLine(label, fill, room - 2, align ?? "center");
  return Strip.join([Strip.of(left + fill), middle, Strip.of(fill + right)]).applyStyle(style);
}

export interface DividerOptions {
  /** The style of the line. Default `bright_green`. */
  readonly style?: StyleSpec;
  /** Where the title goes. Default `center`. */
  readonly align?: HorizontalAlign;
}

/** A horizontal line with an optional title: `renderables.Rule`. */
export class Divider implements Renderable {
  readonly #title: Content | undefined;
  readonly #options: DividerOptions;

  constructor(title?: string | Text | Content, options: DividerOptions = {}) {
    this.#title = toLabel(title);
    this.#options = options;
  }

  measureWidth(): number {
    return (this.#title?.cellLength ?? 0) + 2;
  }

  renderLines(context: RenderContext, width: number): Strip[] {
    const { style = "bright_green", align = "center" } = this.#options;
    const label = this.#title?.truncate(width - 2, true).toStrip(context.variables) ?? Strip.empty;
    return [labelledLine(label, "─", width, align, resolveStyle(context, style))];
  }
}
