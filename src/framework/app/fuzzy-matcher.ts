import { Content } from "../text/content.ts";
import type { Style } from "../text/style.ts";

export interface MatcherOptions {
  /** Laid over the matching characters by `highlight`. Default `bold underline`. */
  readonly matchStyle?: Style | string;
  readonly caseSensitive?: boolean;
}

// A matching character earns 1, and more where it starts a word or follows the match before it.
const WORD_START = 2;
const ADJACENT = 2.5;

interface Alignment {
  readonly points: number;
  /** The index of the character that the last letter of the query matches. */
  readonly at: number;
  readonly previous: Alignment | undefined;
}

const isWordStart = (before: string | undefined, character: string): boolean =>
  before === undefined || !/[\p{L}\p{N}]/u.test(before) || (/\p{Ll}/u.test(before) && /\p{Lu}/u.test(character));

/** Fuzzy search: a text matches if it holds the query's characters in order. Spaces in the query are ignored. */
export class Matcher {
  readonly #letters: readonly string[];
  readonly #options: MatcherOptions;

  constructor(
    readonly query: string,
    options: MatcherOptions = {},
  ) {
    this.#options = options;
    this.#letters = [...query.replace(/\s/g, "")].map((letter) => this.#fold(letter));
  }

  /** 0 for no match, up to 1 for the query itself. Starts of words, runs and short texts score higher. */
  match(candidate: string): number {
    const characters = [...candidate];
    const best = this.#align(characters);
    if (!best) return 0;
    const count = this.#letters.length;
    const most = count + WORD_START + (count - 1) * ADJACENT;
    return 0.9 * (best.points / most) + 0.1 * (count / characters.length);
  }

  /** The text, with the matching characters styled. It is never read as markup. */
  highlight(candidate: string): Content {
    const characters = [...candidate];
    const matched = new Set<number>();
    for (let step = this.#align(characters); step; step = step.previous) matched.add(step.at);
    const style = this.#options.matchStyle ?? "bold underline";
    return Content.empty.join(characters.map((character, at) => (matched.has(at) ? [character, style] : character)));
  }

  #fold(character: string): string {
    return this.#options.caseSensitive ? character : character.toLowerCase();
  }

  /** The best way to match, found letter by letter in time proportional to the query's length times the text's. */
  #align(characters: readonly string[]): Alignment | undefined {
    const folded = characters.map((character) => this.#fold(character));
    let ends: (Alignment | undefined)[] = [];
    for (const [index, letter] of this.#letters.entries()) {
      const before = ends;
      let bestEarlier: Alignment | undefined;
      ends = folded.map((character, at) => {
        const neighbour = before[at - 1];
        bestEarlier = better(bestEarlier, neighbour);
        if (character !== letter || (index > 0 && !bestEarlier)) return undefined;
        const bonus = isWordStart(characters[at - 1], characters[at]) ? WORD_START : 0;
        return better(neighbour && { points: neighbour.points + 1 + ADJACENT, at, previous: neighbour }, {
          points: (bestEarlier?.points ?? 0) + 1 + bonus,
          at,
          previous: bestEarlier,
        });
      });
      if (!ends.some(Boolean)) return undefined;
    }
    return ends.reduce(better, undefined);
  }
}

function better(a: Alignment | undefined, b: Alignment | undefined): Alignment | undefined {
  return !a || (b && b.points > a.points) ? b : a;
}
