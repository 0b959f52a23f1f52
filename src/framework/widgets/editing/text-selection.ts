import { deepEqual } from "../../reactivity/equal.ts";

/** Selected text. `start` is where selecting began and `end` is the cursor, so `end` may come first. */
export interface SelectionRange<Position> {
  readonly start: Position;
  readonly end: Position;
}

/** The selection of an `Input`, in indexes of its value, or of a `TextArea`, in `[row, column]` locations. */
export class TextSelection<Position> implements SelectionRange<Position> {
  constructor(
    /** Where selecting began. */
    readonly start: Position,
    /** Where the cursor is. */
    readonly end: Position,
  ) {}

  /** A cursor with nothing selected. */
  static cursor<Position>(position: Position): TextSelection<Position> {
    return new TextSelection(position, position);
  }

  /** Whether it is only a cursor. */
  get isEmpty(): boolean {
    return deepEqual(this.start, this.end);
  }

  equals(other: SelectionRange<Position>): boolean {
    return deepEqual(this.start, other.start) && deepEqual(this.end, other.end);
  }
}
