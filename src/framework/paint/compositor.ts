import { type Size, Spacing } from "../geometry/geometry.ts";
import { Region } from "../geometry/region.ts";
import { CellBuffer, SPACE } from "./cell-buffer.ts";
import { Differ } from "./diff.ts";
import { drawWidget } from "./draw-widget.ts";
import type { Paintable, SceneEntry } from "./paintable.ts";
import { planShift } from "./scroll-shift.ts";
import type { ColorDepth } from "./sgr.ts";

/** Past this many damaged regions, one region around them all is cheaper. */
const MOST_REGIONS = 24;
// A change can cut a wide character just outside it, and to see that, the character must be drawn whole.
const ONE_ASIDE = new Spacing(0, 1, 0, 1);

function sameLook(a: SceneEntry, b: SceneEntry): boolean {
  return (
    a.ink === b.ink &&
    a.isVeil === b.isVeil &&
    a.region.equals(b.region) &&
    a.visible.equals(b.visible) &&
    a.inputs.length === b.inputs.length &&
    a.inputs.every((input, at) => input === b.inputs[at])
  );
}

/** Repaints the damaged parts of a scene, and turns the result into terminal output. */
export class Compositor {
  #entries: readonly SceneEntry[] = [];
  #damage: Region[] = [];
  /** How far each widget has scrolled down since the last frame. */
  readonly #scrolls = new Map<Paintable, number>();
  #whole: Region = Region.empty;
  #scratch: CellBuffer = new CellBuffer(0, 0);
  #differ: Differ = new Differ(0, 0, "none");
  #backdrop: number = 0;

  /** What the terminal shows. */
  get buffer(): CellBuffer {
    return this.#differ.shown;
  }

  /** Forgets what the terminal shows, so that the next frame writes every cell. */
  reset({ width, height }: Size, depth: ColorDepth): void {
    this.#whole = new Region(0, 0, width, height);
    this.#scratch = new CellBuffer(width, height);
    this.#differ = new Differ(width, height, depth);
    this.#damage = [this.#whole];
    this.#scrolls.clear();
  }

  damage(region: Region): void {
    if (region.isEmpty) return;
    for (const known of this.#damage) if (known.containsRegion(region)) return;
    if (this.#damage.length >= MOST_REGIONS)
      this.#damage = [this.#damage.reduce((all, each) => all.union(each), region)];
    else this.#damage.push(region);
  }

  /** Takes a new scene, and damages whatever came, went, moved or changed. `backdrop` shows where no widget is. */
  setScene(entries: readonly SceneEntry[], backdrop: number): void {
    if (backdrop !== this.#backdrop) this.damage(this.#whole);
    this.#backdrop = backdrop;
    const previous = this.#entries;
    const oldIndex = new Map<SceneEntry | undefined, number>();
    for (let at = 0; at < previous.length; at++) oldIndex.set(previous[at], at);
    let highest = -1;
    for (const entry of entries) {
      const old = entry.node._entry;
      const index = oldIndex.get(old) ?? -1;
      entry.node._entry = entry;
      // One that has come to lie above a former superior has changed too.
      if (old && index > highest && sameLook(old, entry)) {
        highest = index;
        if (entry.scrollY !== old.scrollY)
          this.#scrolls.set(entry.node, (this.#scrolls.get(entry.node) ?? 0) + entry.scrollY - old.scrollY);
        continue;
      }
      this.damage(entry.visible);
      if (old) this.damage(old.visible);
    }
    for (const old of previous) {
      if (old.node._entry !== old) continue;
      old.node._entry = undefined;
      this.damage(old.visible);
    }
    this.#entries = entries;
  }

  /** The highest entry at a cell. */
  entryAt(x: number, y: number): SceneEntry | undefined {
    return this.#entries.findLast(({ visible }) => visible.contains(x, y));
  }

  /** The output that brings the terminal up to date; empty when nothing looks different. */
  paint(): string {
    if (this.#scrolls.size > 0) this.#applyScrolls();
    const regions = this.#damage;
    this.#damage = [];
    for (const region of regions) {
      const changed = region.grow(ONE_ASIDE).intersection(this.#whole);
      this.#draw(changed.grow(ONE_ASIDE).intersection(this.#whole));
      this.#differ.update(this.#scratch, changed);
    }
    return this.#differ.take();
  }

  /** Lets the terminal move the rows of a widget that has scrolled, if it is the only one. */
  #applyScrolls(): void {
    for (const [{ _entry: entry }, by] of this.#scrolls) {
      if (!entry || by === 0) continue;
      const shift = this.#scrolls.size === 1 ? planShift(entry, by, this.#entries, this.#whole) : undefined;
      if (!shift) {
        this.damage(entry.visible);
        continue;
      }
      const { band, stale } = shift;
      this.#differ.scroll(band.y, band.bottom, by);
      // What was out of date has moved along.
      const moved = this.#damage.map((region) => region.intersection(band).translate(0, -by).intersection(band));
      for (const region of [...moved, ...stale]) this.damage(region);
    }
    this.#scrolls.clear();
  }

  #draw(area: Region): void {
    const buffer = this.#scratch;
    const touching: SceneEntry[] = [];
    let covered = false;
    for (let at = this.#entries.length - 1; at >= 0 && !covered; at--) {
      const entry = this.#entries[at];
      if (!entry.visible.overlaps(area)) continue;
      touching.push(entry);
      covered = !entry.isVeil && entry.visible.containsRegion(area);
    }
    buffer.clip = area;
    if (!covered) buffer.fill(area, SPACE, 0, this.#backdrop);
    for (let at = touching.length - 1; at >= 0; at--) {
      buffer.clip = area.intersection(touching[at].visible);
      drawWidget(buffer, touching[at]);
    }
  }
}
