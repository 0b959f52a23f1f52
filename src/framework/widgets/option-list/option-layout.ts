import type { Widget } from "../../app/widget.ts";
import { heightOf, type Renderable, type RenderContext } from "../../text/renderable.ts";
import { Strip } from "../../text/strip.ts";
import { Style } from "../../text/style.ts";
import { itemRenderable } from "../collection/item-text.ts";
import { LineIndex } from "../collection/line-index.ts";
import type { Option } from "./option.ts";

// Layout asks about a few widths in turn: with and without a scrollbar.
const KEPT_WIDTHS = 4;

/** Measures and draws the prompts of an option list. Each option is measured once for each width. */
export class OptionLayout {
  readonly #indexes = new Map<string, LineIndex>();
  #widest: { readonly key: string; count: number; width: number } | undefined;

  constructor(
    private readonly list: Widget,
    private readonly options: readonly Option[],
  ) {}

  /** Forgets what was measured of the options from `index` on. */
  changedFrom(index: number): void {
    for (const lines of this.#indexes.values()) lines.truncate(index);
    if (index < (this.#widest?.count ?? 0)) this.#widest = undefined;
  }

  /** The lines of the options at a width, separators included. */
  linesAt(width: number): LineIndex {
    const context = this.list.renderContext;
    const { padding } = this.list.getComponentStyles("option-list--option");
    const room = Math.max(1, width - padding.width);
    const key = `${room} ${padding.height} ${context.textWrap} ${context.textOverflow} ${context.linePad}`;
    let lines = this.#indexes.get(key);
    if (!lines) {
      if (this.#indexes.size >= KEPT_WIDTHS) this.#indexes.delete(this.#indexes.keys().next().value as string);
      lines = new LineIndex();
      this.#indexes.set(key, lines);
    }
    return lines.extend(this.options.length, (index) => {
      const option = this.options[index];
      return heightOf(this.promptOf(option), context, room) + padding.height + Number(option._divider);
    });
  }

  /** A separator after the last option takes no room. */
  heightAt(width: number): number {
    return this.linesAt(width).height - Number(this.options.at(-1)?._divider ?? false);
  }

  /** The width of the widest option. */
  widest(available: number): number {
    const context = this.list.renderContext;
    const key = `${available} ${context.linePad}`;
    if (this.#widest?.key !== key) this.#widest = { key, count: 0, width: 0 };
    const widest = this.#widest;
    for (; widest.count < this.options.length; widest.count++) {
      widest.width = Math.max(widest.width, this.promptOf(this.options[widest.count]).measureWidth(context, available));
    }
    return widest.width + this.list.getComponentStyles("option-list--option").padding.width;
  }

  /** An option's lines, each exactly `width` cells long. */
  draw(option: Option, width: number, style: Style): Strip[] {
    const context: RenderContext = this.list.renderContext;
    const { padding } = this.list.getComponentStyles("option-list--option");
    const room = Math.max(1, width - padding.width);
    const blanks = (count: number): Strip[] => new Array(count).fill(Strip.empty);
    const prompt = this.promptOf(option).renderLines(context, room);
    return [...blanks(padding.top), ...prompt, ...blanks(padding.bottom)].map((line) =>
      line.crop(0, room).pad(padding.left, 0, Style.plain).adjustCellLength(width, Style.plain).applyStyle(style),
    );
  }

  promptOf(option: Option): Renderable {
    option._renderable ??= itemRenderable(option.prompt, this.list.markup);
    return option._renderable;
  }
}
