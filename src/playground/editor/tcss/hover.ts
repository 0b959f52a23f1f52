import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import { PSEUDO_CLASSES, SIZE_PSEUDO_CLASS } from "../../../framework/tcss/selector.ts";
import { variablesIn } from "./colors.ts";
import { classify, type RoleToken } from "./roles.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** The functions of values, each with its parameters and what it gives. */
export const FUNCTIONS: ReadonlyMap<string, readonly [parameters: string, help: string]> = new Map([
  ["rgb", ["red, green, blue", "A colour from three channels, each from 0 to 255."]],
  ["rgba", ["red, green, blue, alpha", "A colour from three channels, and an alpha from 0 to 1."]],
  ["hsl", ["hue, saturation%, lightness%", "A colour from a hue in degrees and two percentages."]],
  ["hsla", ["hue, saturation%, lightness%, alpha", "A colour from a hue, two percentages, and an alpha from 0 to 1."]],
  ["lighten", ["color, amount%", "The colour, made lighter. A Cellwork extension."]],
  ["darken", ["color, amount%", "The colour, made darker. A Cellwork extension."]],
  ["fade", ["color, amount%", "The colour, with its alpha multiplied by the amount. A Cellwork extension."]],
  ["var", ["--name, fallback", "The value of a custom property, which widgets inherit. A Cellwork extension."]],
]);

/** Text as a Markdown code span, whatever it holds. */
const code = (text: string): string => `\`${text.replaceAll("`", "'")}\``;

/** A property's help as Markdown. */
export function propertyHelp(name: string): string | undefined {
  const property = PROPERTIES.get(name);
  if (!property) return undefined;
  const { syntax, help, initial, example, portable } = property;
  const facts = [initial && `Default: ${code(initial)}.`, `Example: ${code(`${name}: ${example};`)}`];
  const note = portable ? "" : " A Cellwork extension.";
  return `${code(`${name}: ${syntax}`)}\n\n${help}${note}\n\n${facts.filter(Boolean).join(" ")}`;
}

export function pseudoClassHelp(name: string): string | undefined {
  const [, side, comparison, cells] = SIZE_PSEUDO_CLASS.exec(name) ?? [];
  if (!side) return PSEUDO_CLASSES.get(name);
  return `The terminal's ${side} is ${comparison === "gt" ? "more" : "less"} than ${cells} cells. A Cellwork extension.`;
}

function helpFor({ role, text }: RoleToken, source: string, vocabulary: Vocabulary): string | undefined {
  const titled = (title: string, help: string | undefined): string | undefined => help && `${code(title)}\n\n${help}`;
  switch (role) {
    case "property":
      return propertyHelp(text);
    case "type":
      return titled(text, vocabulary.types.get(text));
    case "pseudo":
      return titled(`:${text}`, pseudoClassHelp(text));
    case "function":
      return titled(`${text}(${FUNCTIONS.get(text)?.[0]})`, FUNCTIONS.get(text)?.[1]);
    case "class": {
      const part = vocabulary.componentClasses.get(text);
      return titled(`.${text}`, part && `A part of ${part.owner}. ${part.meaning}`);
    }
    case "variable": {
      const name = text.slice(1);
      const value = variablesIn(source, vocabulary.variables).get(name);
      const origin = value === vocabulary.variables.get(name) ? "From the theme." : "Defined in this stylesheet.";
      return value === undefined ? undefined : titled(`${text}: ${value}`, origin);
    }
    default:
      return undefined;
  }
}

/** Help for the token at `offset`. */
export function explain(
  source: string,
  offset: number,
  vocabulary: Vocabulary,
): (RoleToken & { readonly markdown: string }) | undefined {
  const token = classify(source).tokens.find(
    ({ type, start, end }) => type !== "symbol" && start <= offset && offset <= end,
  );
  const markdown = token && helpFor(token, source, vocabulary);
  return markdown ? { ...token, markdown } : undefined;
}
