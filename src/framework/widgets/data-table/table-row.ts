import type { Content } from "../../text/content.ts";
import type { Row } from "./table-types.ts";

/** A row as the table keeps it. Rows that were added together share one array until their cells are first asked for. */
export class StoredRow<T> implements Row {
  #cells: (T | undefined)[];
  /** Where its cells start in the shared array, or -1 once they are its own. */
  #start: number;
  readonly #count: number;

  constructor(
    readonly key: string,
    readonly label: Content | undefined,
    readonly height: number | "auto",
    /** Its index, or more than that after rows above it were removed. */
    public index: number,
    cells: (T | undefined)[],
    start: number = -1,
    count: number = 0,
  ) {
    this.#cells = cells;
    this.#start = start;
    this.#count = count;
  }

  get cells(): (T | undefined)[] {
    if (this.#start >= 0) {
      this.#cells = this.#cells.slice(this.#start, this.#start + this.#count);
      this.#start = -1;
    }
    return this.#cells;
  }
}
