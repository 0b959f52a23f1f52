import { Spacing } from "../geometry/geometry.ts";
import type { ComputedStyles, StyleKey, StyleValues } from "./computed-styles.ts";
import { type CustomProperties, type Declaration, PART_OF, readValue, substituteCustom } from "./declaration.ts";
import { Fault } from "./diagnostics.ts";
import { PROPERTIES } from "./properties.ts";
import type { Property } from "./property.ts";
import { type Token, tokenize } from "./tokenizer.ts";

/** Declarations of one origin, in ascending order of strength. */
export interface CascadeLayer {
  readonly declarations: readonly Declaration[];
  /** Whether `initial` in a later layer falls back to this one: true for widgets' default stylesheets. */
  readonly isDefault: boolean;
}

const BORDER_KEYS = ["borderTop", "borderRight", "borderBottom", "borderLeft"] as const;

/** Adds what follows from the values: the cells that border and padding take. */
export function finishStyles(values: StyleValues): ComputedStyles {
  const [top, right, bottom, left] = BORDER_KEYS.map((key) => (values[key] ? 1 : 0));
  const borderSpacing = new Spacing(top, right, bottom, left);
  return { ...values, borderSpacing, gutter: borderSpacing.plus(values.padding) };
}

function initialValues(): StyleValues {
  const properties = [...PROPERTIES.values()];
  const unset = properties.flatMap(({ keys }) => keys.map((key) => [key, undefined]));
  const defaults = properties.flatMap((property) =>
    property.initial === undefined ? [] : Object.entries(readValue(property, tokenize(property.initial), {}) ?? {}),
  );
  return Object.fromEntries([...unset, ...defaults, ["transition", []]]) as StyleValues;
}

/** The styles of a widget that no rule matches. */
export const INITIAL_STYLES: ComputedStyles = finishStyles(initialValues());

/** The styles whose change needs a new layout. A border's colour is not among them: compare `borderSpacing`. */
const LAYOUT_KEYS: readonly StyleKey[] = [
  ...new Set([...PROPERTIES.values()].flatMap(({ affects, keys }) => (affects === "layout" ? keys : []))),
].filter((key) => !(BORDER_KEYS as readonly string[]).includes(key));

/** Whether two values of one style mean the same. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && JSON.stringify(a) === JSON.stringify(b));
}

const layoutDifferences = new WeakMap<ComputedStyles, [other: ComputedStyles, differs: boolean]>();

export function differInLayout(a: ComputedStyles, b: ComputedStyles): boolean {
  // Siblings usually go through the same change one after another.
  const known = layoutDifferences.get(a);
  if (known?.[0] === b) return known[1];
  const differs = !sameValue(a.borderSpacing, b.borderSpacing) || LAYOUT_KEYS.some((key) => !sameValue(a[key], b[key]));
  layoutDifferences.set(a, [b, differs]);
  return differs;
}

/** The `--name` properties of a widget: those it inherits, then its own. */
export function cascadeCustom(layers: readonly CascadeLayer[], inherited: CustomProperties): CustomProperties {
  let own: Map<string, readonly Token[]> | undefined;
  for (const { declarations } of layers) {
    for (const { name, tokens, keys } of declarations) {
      if (keys.length > 0) continue;
      own ??= new Map(inherited);
      own.set(name, tokens);
    }
  }
  return own ?? inherited;
}

/** As in CSS, a declaration whose `var()` gives no usable value is passed over. */
function valuesWithVar(declaration: Declaration, custom: CustomProperties, earlier: StyleValues): Partial<StyleValues> {
  try {
    const tokens = substituteCustom(declaration.tokens, custom);
    return (tokens && readValue(PROPERTIES.get(declaration.name) as Property, tokens, earlier)) ?? {};
  } catch (thrown) {
    if (thrown instanceof Fault) return {};
    throw thrown;
  }
}

/** Settles the styles that `layers` give. An inline `margin-top` and its kin keep the other sides as they are. */
export function cascade(
  layers: readonly CascadeLayer[],
  custom: CustomProperties,
  inline: readonly Declaration[] = [],
): ComputedStyles {
  const values: StyleValues = { ...INITIAL_STYLES };
  let fallback: StyleValues = INITIAL_STYLES;
  const apply = (declaration: Declaration, isInline: boolean): void => {
    if (declaration.keys.length === 0) return;
    if (declaration.usesVar || (isInline && PART_OF.test(declaration.name))) {
      Object.assign(values, valuesWithVar(declaration, custom, values));
    } else if (declaration.values) Object.assign(values, declaration.values);
    else for (const key of declaration.keys) Object.assign(values, { [key]: fallback[key] });
    // A later `border` brings its own colour.
    if (declaration.name === "border") values.borderColor = undefined;
  };
  for (const layer of layers) {
    for (const declaration of layer.declarations) apply(declaration, false);
    if (layer.isDefault) fallback = { ...values };
  }
  for (const declaration of inline) apply(declaration, true);
  return finishStyles(values);
}
