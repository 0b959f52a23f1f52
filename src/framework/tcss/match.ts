import type { Compound, Selector } from "./selector.ts";

/** What a selector can ask of a widget. */
export interface Matchable {
  readonly parent: Matchable | undefined;
  readonly id: string | undefined;
  /** Its class's name and those of its base classes. */
  readonly typeNames: ReadonlySet<string>;
  readonly classes: ReadonlySet<string>;
  hasPseudoClass(name: string): boolean;
}

function matchesCompound(compound: Compound, node: Matchable): boolean {
  // `*` leaves the framework's own toasts and tooltips alone.
  const isUniversal = compound.types.length + compound.ids.length + compound.classes.length === 0;
  if (isUniversal && node.classes.has("-textual-system")) return false;
  for (const type of compound.types) if (!node.typeNames.has(type)) return false;
  for (const id of compound.ids) if (node.id !== id) return false;
  for (const name of compound.classes) if (!node.classes.has(name)) return false;
  for (const name of compound.pseudoClasses) if (!node.hasPseudoClass(name)) return false;
  return true;
}

function matchesFrom(compounds: readonly Compound[], index: number, node: Matchable): boolean {
  const compound = compounds[index];
  if (!matchesCompound(compound, node)) return false;
  if (index === 0) return true;
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    if (matchesFrom(compounds, index - 1, ancestor)) return true;
    if (compound.child) return false;
  }
  return false;
}

export function matches(selector: Selector, node: Matchable): boolean {
  return matchesFrom(selector.compounds, selector.compounds.length - 1, node);
}
