import { PROPERTIES } from "../../framework/tcss/properties.ts";
import { nearest } from "../../framework/text/suggest.ts";
import type { WidgetPage } from "./model.ts";

export interface Entry {
  readonly kind: "widget" | "property";
  readonly name: string;
  readonly summary: string;
  /** The names of what its page lists. */
  readonly terms: readonly string[];
}

export interface Hit extends Entry {
  /** The term that matched, when neither its name nor its summary did. */
  readonly via?: string;
}

/** One entry for each page of the reference. */
export function indexOf(widgets: readonly WidgetPage[]): Entry[] {
  const ofWidgets = widgets.map((page): Entry => {
    const own = [...page.options, ...page.reactives, ...page.properties, ...page.methods].filter(
      ({ from }) => from === page.name,
    );
    const terms = [...own, ...page.messages, ...page.componentClasses].map(({ name }) => name);
    const summary = page.description.split(/(?<=\.)\s/)[0];
    return {
      kind: "widget",
      name: page.name,
      summary,
      terms: [...terms, ...page.messages.map(({ handler }) => handler)],
    };
  });
  const ofProperties = [...PROPERTIES].map(
    ([name, { help, keywords }]): Entry => ({ kind: "property", name, summary: help, terms: keywords }),
  );
  return [...ofWidgets, ...ofProperties.sort((a, b) => a.name.localeCompare(b.name))];
}

/** Makes `add_row`, `add-row` and `addRow` the same, and both spellings of colour and centre. */
const fold = (text: string): string =>
  text.toLowerCase().replace(/[-_.]/g, "").replaceAll("colour", "color").replaceAll("centre", "center");

/** The entries that hold every word of `query`, the best first; failing those, the one with the nearest name. */
export function search(entries: readonly Entry[], query: string): Hit[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const whole = words.join("");
  if (!whole) return [...entries];
  const has = (text: string): boolean => words.every((word) => fold(text).includes(word));
  const ranked = entries.flatMap((entry): { rank: number; hit: Hit }[] => {
    const name = fold(entry.name);
    const via = entry.terms.find((term) => has(`${entry.name} ${term}`));
    const tests = [
      name === whole,
      name.startsWith(whole),
      has(name),
      has(`${name} ${entry.summary}`),
      via !== undefined,
    ];
    const rank = tests.indexOf(true);
    return rank < 0 ? [] : [{ rank, hit: rank === tests.length - 1 ? { ...entry, via } : entry }];
  });
  if (ranked.length > 0) return ranked.sort((a, b) => a.rank - b.rank).map(({ hit }) => hit);
  const guess = nearest(
    whole,
    entries.map(({ name }) => fold(name)),
  );
  return entries.filter(({ name }) => fold(name) === guess);
}
