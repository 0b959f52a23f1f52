import { Offset, Size, type Spacing } from "./geometry.ts";

/** A rectangle of cells. `right` and `bottom` lie just outside it. */
export class Region {
  static readonly empty: Region = new Region(0, 0, 0, 0);

  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {}

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  get offset(): Offset {
    return new Offset(this.x, this.y);
  }

  get size(): Size {
    return new Size(this.width, this.height);
  }

  get isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  equals(other: Region): boolean {
    return this.x === other.x && this.y === other.y && this.width === other.width && this.height === other.height;
  }

  contains(x: number, y: number): boolean {
    return x >= this.x && x < this.right && y >= this.y && y < this.bottom;
  }

  containsRegion(other: Region): boolean {
    return other.x >= this.x && other.y >= this.y && other.right <= this.right && other.bottom <= this.bottom;
  }

  overlaps(other: Region): boolean {
    return other.x < this.right && this.x < other.right && other.y < this.bottom && this.y < other.bottom;
  }

  translate(x: number, y: number): Region {
    return x === 0 && y === 0 ? this : new Region(this.x + x, this.y + y, this.width, this.height);
  }

  grow(spacing: Spacing): Region {
    return new Region(
      this.x - spacing.left,
      this.y - spacing.top,
      Math.max(0, this.width + spacing.width),
      Math.max(0, this.height + spacing.height),
    );
  }

  shrink(spacing: Spacing): Region {
    if (spacing.width === 0 && spacing.height === 0 && spacing.top === 0 && spacing.left === 0) return this;
    return new Region(
      this.x + spacing.left,
      this.y + spacing.top,
      Math.max(0, this.width - spacing.width),
      Math.max(0, this.height - spacing.height),
    );
  }

  intersection(other: Region): Region {
    const x = Math.max(this.x, other.x);
    const y = Math.max(this.y, other.y);
    const width = Math.min(this.right, other.right) - x;
    const height = Math.min(this.bottom, other.bottom) - y;
    return width > 0 && height > 0 ? new Region(x, y, width, height) : Region.empty;
  }

  /** The smallest region that holds both. */
  union(other: Region): Region {
    const x = Math.min(this.x, other.x);
    const y = Math.min(this.y, other.y);
    return new Region(x, y, Math.max(this.right, other.right) - x, Math.max(this.bottom, other.bottom) - y);
  }
}
