import type { ComposeResult } from "../../app/dom-node.ts";
import type { Resize } from "../../app/events.ts";
import { Widget } from "../../app/widget.ts";
import type { GridOptions } from "../../layout/node.ts";
import { distribute, shrinkToFit, sum } from "../../renderables/column-widths.ts";
import { widestOf } from "../../renderables/rich-style.ts";
import { Content } from "../../text/content.ts";
import { MarkdownBlock } from "./blocks.ts";

const CELL_PADDING = 2;

class MarkdownTableCellContents extends MarkdownBlock {}

/** The grid of cells. Its columns share its width by their content. */
class MarkdownTableContent extends Widget {
  static override defaultCss: string = `
    MarkdownTableContent {
      width: 1fr;
      height: auto;
      layout: grid;
      grid-rows: auto;
      grid-gutter: 1 1;
      keyline: thin $foreground 20%;
      & > .cell, & > .header { padding: 0 1; text-overflow: ellipsis; }
      & > .header { color: $primary; content-align: left bottom; }
    }
  `;
  readonly #natural: number[] = [];

  constructor(rows: readonly (readonly MarkdownBlock[])[]) {
    super();
    this._givenChildren = rows.flat();
    for (const row of rows)
      for (const [x, { text }] of row.entries())
        this.#natural[x] = Math.max(this.#natural[x] ?? 1, widestOf(new Content(text).lines) + CELL_PADDING);
    this.setStyles(`grid-size: ${this.#natural.length}`);
    this.#share(this.#natural);
  }

  override get gridOptions(): GridOptions {
    return { stretchHeight: true };
  }

  /** @internal */
  _onResize({ containerSize }: Resize): void {
    const natural = this.#natural;
    const room = Math.max(natural.length, containerSize.width - natural.length - 1);
    const canWrap = natural.map(() => true);
    this.#share(sum(natural) > room ? shrinkToFit(natural, canWrap, room) : distribute(room, natural));
  }

  #share(widths: readonly number[]): void {
    this.styles.gridColumns = widths.map((width) => `${width}fr`).join(" ");
  }
}

export class MarkdownTable extends MarkdownBlock {
  static override defaultCss: string = `
    MarkdownTable {
      margin-bottom: 1;
      &:light { background: white 30%; }
    }
  `;

  override compose(): ComposeResult {
    const rows = this.node.children.flatMap((section) => section.children);
    const cells = rows.map((row, y) =>
      row.children.map((node) => {
        const cell = new MarkdownTableCellContents(node, this.place).addClass(y === 0 ? "header" : `cell row${y}`);
        const align = /text-align:(\w+)/.exec(String(node.token.attrGet("style")))?.[1];
        return align ? cell.setStyles(`text-align: ${align}`) : cell;
      }),
    );
    return [new MarkdownTableContent(cells)];
  }
}
