import { NAMED_COLORS } from "../../../framework/color/named.ts";
import { PROPERTIES } from "../../../framework/tcss/properties.ts";
import { useInspector } from "../store.ts";

const startingWith = (start: string, words: Iterable<string>): string[] =>
  [...new Set(words)].filter((word) => word.startsWith(start)).sort((a, b) => a.length - b.length);

/** Completes the last word of a property's value. */
export function suggestValue(name: string, value: string): string[] {
  const property = PROPERTIES.get(name);
  const word = /\S*$/.exec(value)?.[0] ?? "";
  if (!property || (!word && value.trim())) return [];
  const variables = [...useInspector.getState().variables.keys()].map((each) => `$${each}`);
  const words = [...property.keywords, ...(property.takesColor && word ? [...NAMED_COLORS.keys(), ...variables] : [])];
  const stem = value.slice(0, value.length - word.length);
  return startingWith(word, words.length > 0 ? words : [property.example]).map((each) => stem + each);
}

/** Completes `name: value`. */
export function suggestDeclaration(text: string): string[] {
  const [, name, value] = /^\s*([\w-]+)\s*:\s*(.*)$/.exec(text) ?? [];
  if (name) return suggestValue(name, value).map((each) => `${name}: ${each}`);
  return startingWith(text.trim(), PROPERTIES.keys()).map((each) => `${each}: `);
}
