import { type ContainerArguments, splitArguments, Widget, type WidgetOptions } from "../app/widget.ts";
import type { GridOptions } from "../layout/node.ts";
import { property } from "../reactivity/property.ts";

export interface ItemGridOptions extends WidgetOptions, GridOptions {}

/**
 * A grid that takes as many columns as fit.
 *
 * @example
 * yield new ItemGrid({ minColumnWidth: 20 }, new Button("One"), new Button("Two"), new Button("Three"));
 */
export class ItemGrid extends Widget {
  static override defaultCss: string = "ItemGrid { width: 1fr; height: auto; layout: grid; }";
  /** The least width of a column. */
  declare minColumnWidth: number | undefined;
  /** The greatest width of a column. */
  declare maxColumnWidth: number | undefined;
  /** Whether each child is as high as its row. */
  declare stretchHeight: boolean;
  /** Whether to leave no row half full. */
  declare regular: boolean;

  constructor(...args: ContainerArguments<ItemGridOptions>) {
    super(...args);
    const [options] = splitArguments(args);
    property(this, "minColumnWidth", options.minColumnWidth, { layout: true });
    property(this, "maxColumnWidth", options.maxColumnWidth, { layout: true });
    property(this, "stretchHeight", options.stretchHeight ?? true, { layout: true });
    property(this, "regular", options.regular ?? false, { layout: true });
  }

  override get gridOptions(): GridOptions {
    return this;
  }
}
