import type { DomNode } from "../../../framework/app/dom-node.ts";
import { Color } from "../../../framework/color/color.ts";
import { INITIAL_STYLES, sameValue } from "../../../framework/tcss/cascade.ts";
import { PART_OF } from "../../../framework/tcss/declaration.ts";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import { joinTokens } from "../../../framework/tcss/tokenizer.ts";
import type { NodeDetails } from "../inspector.ts";

const LONGHANDS = [...PROPERTIES]
  .filter(([name, { keys }]) => keys.length === 1 && !PART_OF.test(name))
  .sort(([a], [b]) => a.localeCompare(b));

/** The colour in a style's value, where it has one of its own. */
export function swatchOf(value: unknown): string | undefined {
  const color: unknown = value instanceof Color ? value : Object(value).color;
  return color instanceof Color && !color.auto ? color.hex : undefined;
}

function format(value: unknown): string {
  if (Array.isArray(value)) return value.map(format).join(" ");
  const isRecord = typeof value === "object" && value !== null && value.toString === Object.prototype.toString;
  return isRecord ? Object.values(value).map(format).join(" ") : String(value);
}

/** Every style in effect, with those that pass down from ancestors filled in. */
export function computedOf(node: DomNode): NodeDetails["computed"] {
  const { computedStyles: own, ancestorsWithSelf: chain } = node;
  const nearest = <K extends "color" | "visibility">(key: K): (typeof own)[K] =>
    chain.find((each) => each._styles[key] !== undefined)?._styles[key];
  const styles = {
    ...own,
    color: nearest("color"),
    visibility: nearest("visibility"),
    textStyle: chain.reduceRight((style, each) => style.plus(each._styles.textStyle), INITIAL_STYLES.textStyle),
  };
  const rows = LONGHANDS.map(([name, { keys, initial }]) => {
    const value = styles[keys[0]];
    let text = value === undefined ? (initial ?? "unset") : format(value);
    if (name.endsWith("opacity")) text = `${Number((Number(value) * 100).toFixed(2))}%`;
    if (name === "transition")
      text = own.transition
        .map(
          ({ property, duration, easing, delay }) => `${property} ${duration}s ${easing}${delay ? ` ${delay}s` : ""}`,
        )
        .join(", ");
    return { name, value: text || "none", swatch: swatchOf(value), isSet: !sameValue(value, INITIAL_STYLES[keys[0]]) };
  });
  const custom = [...(node._resolved?.custom ?? [])];
  return [...rows, ...custom.map(([name, tokens]) => ({ name, value: joinTokens(tokens), isSet: true }))];
}
