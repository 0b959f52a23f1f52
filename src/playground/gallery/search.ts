import type { Example } from "../../examples/catalog.ts";

export interface Searchable extends Example {
  /** The names that its code imports from Cellwork. */
  readonly uses: readonly string[];
}

const fold = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\p{M}'’-]/gu, "")
    .toLowerCase();

/** The examples that hold every word of `query`: first those with it in their title, last those that only use it. */
export function searchExamples<T extends Searchable>(examples: readonly T[], query: string): T[] {
  const words = fold(query)
    .split(/[\s,]+/)
    .filter(Boolean);
  const rank = ({ title, description, category, keywords, uses }: T): number => {
    const fields = [title, `${description} ${category} ${keywords ?? ""}`, uses.join(" ")].map(fold);
    const places = words.map((word) => fields.findIndex((field) => field.includes(word)));
    return places.includes(-1) ? -1 : places.reduce((sum, place) => sum + place, 0);
  };
  return examples.filter((example) => rank(example) >= 0).sort((a, b) => rank(a) - rank(b));
}
