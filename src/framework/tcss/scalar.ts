import type { Size } from "../geometry/geometry.ts";

export type Unit = "cells" | "fr" | "%" | "w" | "h" | "vw" | "vh" | "auto";

/** A length with its unit, such as `10`, `50%`, `1fr` or `auto`. */
export class Scalar {
  static readonly auto: Scalar = new Scalar(1, "auto");
  static readonly zero: Scalar = new Scalar(0, "cells");
  static readonly oneFraction: Scalar = new Scalar(1, "fr");

  constructor(
    readonly value: number,
    readonly unit: Unit = "cells",
  ) {}

  static tryParse(text: string): Scalar | undefined {
    if (text === "auto") return Scalar.auto;
    const match = /^(-?(?:\d+\.?\d*|\.\d+))(fr|%|w|h|vw|vh)?$/.exec(text);
    return match ? new Scalar(Number(match[1]), (match[2] as Unit | undefined) ?? "cells") : undefined;
  }

  /** The length in cells, unrounded. `%` is of the container's extent along `axis`; `fraction` is what `1fr` is worth. */
  resolve(axis: "width" | "height", container: Size, viewport: Size, fraction: number = 1): number {
    switch (this.unit) {
      case "cells":
        return this.value;
      case "fr":
        return this.value * fraction;
      case "%":
        return (this.value * container[axis]) / 100;
      case "w":
        return (this.value * container.width) / 100;
      case "h":
        return (this.value * container.height) / 100;
      case "vw":
        return (this.value * viewport.width) / 100;
      case "vh":
        return (this.value * viewport.height) / 100;
      case "auto":
        return 0;
    }
  }

  toString(): string {
    if (this.unit === "auto") return "auto";
    return `${Number(this.value.toFixed(4))}${this.unit === "cells" ? "" : this.unit}`;
  }
}
