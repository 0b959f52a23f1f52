import type { Region } from "../geometry/region.ts";
import type { Arrangement, Placement } from "../layout/node.ts";

const BAND_HEIGHT = 16;
/** Up to this many children, testing each one beats keeping an index. */
const FEW = 48;
const TALLEST_IN_BANDS = 64;
const PINNED_RANK = { split: 1, dock: 2 } as const;

/** The children of one arrangement from the lowest to the highest, with a quick way to those in view. */
class PaintOrder {
  readonly #sorted: readonly Placement[];
  /** Indices into `#sorted`, by horizontal band of the content. */
  readonly #bands = new Map<number, number[]>();
  /** Those that may show wherever the parent is scrolled to. */
  readonly #anywhere: number[] = [];

  constructor(
    placements: readonly Placement[],
    readonly layers: readonly string[],
  ) {
    const rank = ({ node, pinned }: Placement): number =>
      Math.max(0, layers.indexOf(node._styles.layer)) * 3 + (pinned ? PINNED_RANK[pinned] : 0);
    const isFlat = placements.every(({ node, pinned }) => !pinned && node._styles.layer === "default");
    this.#sorted = isFlat ? placements : [...placements].sort((a, b) => rank(a) - rank(b));
    if (placements.length > FEW) for (let at = 0; at < placements.length; at++) this.#index(at);
  }

  /** At least those placements that touch `view`, a part of the parent's content. */
  within(view: Region): readonly Placement[] {
    if (this.#sorted.length <= FEW) return this.#sorted;
    const found = new Set(this.#anywhere);
    for (let band = Math.floor(view.y / BAND_HEIGHT); band * BAND_HEIGHT < view.bottom; band++) {
      for (const at of this.#bands.get(band) ?? []) found.add(at);
    }
    return [...found].sort((a, b) => a - b).map((at) => this.#sorted[at]);
  }

  #index(at: number): void {
    const { node, region, offset, pinned } = this.#sorted[at];
    const { overlay, constrainY } = node._styles;
    const mayMove = pinned || overlay === "screen" || constrainY !== "none" || node._layout.absoluteOffset;
    if (mayMove || region.height > BAND_HEIGHT * TALLEST_IN_BANDS) {
      this.#anywhere.push(at);
      return;
    }
    const top = region.y + offset.y;
    for (let band = Math.floor(top / BAND_HEIGHT); band * BAND_HEIGHT < top + region.height; band++) {
      const members = this.#bands.get(band);
      if (members) members.push(at);
      else this.#bands.set(band, [at]);
    }
  }
}

const orders = new WeakMap<Arrangement, PaintOrder>();

/** The placements that may show in `view`, from the lowest to the highest. */
export function placementsInView(
  arrangement: Arrangement,
  layers: readonly string[],
  view: Region,
): readonly Placement[] {
  let order = orders.get(arrangement);
  if (!order || (order.layers !== layers && order.layers.join() !== layers.join())) {
    order = new PaintOrder(arrangement.placements, layers);
    orders.set(arrangement, order);
  }
  return order.within(view);
}
