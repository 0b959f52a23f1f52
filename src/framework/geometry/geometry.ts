/** Limits `value` to the range from `low` to `high`. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Rounds halves to the even neighbour, as Python does, so that centring lands on the same cell as in Textual. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded + 0;
}

/** A position or a displacement, in cells. */
export class Offset {
  static readonly zero: Offset = new Offset(0, 0);

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  plus(other: { readonly x: number; readonly y: number }): Offset {
    return new Offset(this.x + other.x, this.y + other.y);
  }

  minus(other: { readonly x: number; readonly y: number }): Offset {
    return new Offset(this.x - other.x, this.y - other.y);
  }

  equals(other: Offset): boolean {
    return this.x === other.x && this.y === other.y;
  }
}

/** A width and a height, in cells. */
export class Size {
  static readonly zero: Size = new Size(0, 0);

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  equals(other: Size): boolean {
    return this.width === other.width && this.height === other.height;
  }

  /** What is left inside `spacing`; never negative. */
  shrink(spacing: Spacing): Size {
    if (spacing.width === 0 && spacing.height === 0) return this;
    return new Size(Math.max(0, this.width - spacing.width), Math.max(0, this.height - spacing.height));
  }
}

/** Room on each of four sides: a margin, a border or padding. */
export class Spacing {
  static readonly zero: Spacing = new Spacing(0, 0, 0, 0);
  /** Left plus right. */
  readonly width: number;
  /** Top plus bottom. */
  readonly height: number;

  constructor(
    readonly top: number,
    readonly right: number,
    readonly bottom: number,
    readonly left: number,
  ) {
    this.width = left + right;
    this.height = top + bottom;
  }

  plus(other: Spacing): Spacing {
    return new Spacing(
      this.top + other.top,
      this.right + other.right,
      this.bottom + other.bottom,
      this.left + other.left,
    );
  }

  /** The larger of the two on each side. */
  max(other: Spacing): Spacing {
    return new Spacing(
      Math.max(this.top, other.top),
      Math.max(this.right, other.right),
      Math.max(this.bottom, other.bottom),
      Math.max(this.left, other.left),
    );
  }

  toString(): string {
    if (this.top !== this.bottom || this.left !== this.right) {
      return `${this.top} ${this.right} ${this.bottom} ${this.left}`;
    }
    return this.top === this.left ? `${this.top}` : `${this.top} ${this.left}`;
  }
}
