import type { Widget } from "../../app/widget.ts";
import { keep } from "../../reactivity/cell.ts";
import type { TableModel } from "./table-model.ts";
import type { ColumnKey, RowKey, SortOptions } from "./table-types.ts";

/** How a table was last sorted, as plain data. A key function does not outlive a reload, so its result stands for it. */
type Order =
  { readonly columns: readonly ColumnKey[]; readonly reverse: boolean } | { readonly rows: readonly RowKey[] };

/** Sorts a table's rows, and does so again after a live reload. */
export class KeptOrder<T> {
  #order: Order | undefined;
  /** Set from a live reload until there are rows to sort. */
  #isAwaited: boolean = false;

  constructor(
    private readonly table: Widget,
    private readonly model: TableModel<T>,
    private readonly sorted: () => void,
  ) {
    keep(
      table,
      "order",
      () => this.#order,
      (order) => {
        this.#order = order;
        this.#isAwaited = model.rows.length === 0;
        this.#apply();
      },
    );
  }

  sort(columns: readonly ColumnKey[], options: SortOptions<never>): void {
    this.model.sort(columns, options);
    this.#isAwaited = false;
    this.#order = options.key
      ? { rows: this.model.rows.map(({ key }) => key) }
      : { columns, reverse: !!options.reverse };
    this.sorted();
  }

  forget(): void {
    if (!this.#isAwaited) this.#order = undefined;
  }

  rowsAdded(): void {
    if (!this.#isAwaited || this.model.rows.length === 0) return;
    this.#isAwaited = false;
    const order = this.#order;
    this.table.callLater(() => order === this.#order && this.#apply());
  }

  #apply(): void {
    const [{ model }, order] = [this, this.#order];
    if (!order) return;
    if ("rows" in order) {
      const places = new Map(order.rows.map((key, at) => [key, at]));
      model.rows.sort((a, b) => (places.get(a.key) ?? places.size) - (places.get(b.key) ?? places.size));
      for (const [index, row] of model.rows.entries()) row.index = index;
    } else if (order.columns.every((key) => model.columns.some((column) => column.key === key)))
      model.sort(order.columns, order);
    this.sorted();
  }
}
