const CACHE_SIZE = 1024;

/** A whole value to offer, or nothing. */
export type Suggestion = string | null | undefined;

export interface SuggesterOptions {
  /** Remember the answer for each value. Default true. */
  readonly useCache?: boolean;
  /** False lower-cases the value first. Default false, but true for `SuggestFromList`. */
  readonly caseSensitive?: boolean;
}

/** The base of what completes the text of an `Input`. Override `getSuggestion`, which may be async. */
export abstract class Suggester {
  /** Whether `getSuggestion` gets the value as typed, and not in lower case. */
  readonly caseSensitive: boolean;
  readonly #cache: Map<string, Suggestion> | undefined;

  constructor({ useCache = true, caseSensitive = false }: SuggesterOptions = {}) {
    this.caseSensitive = caseSensitive;
    this.#cache = useCache ? new Map() : undefined;
  }

  /** The complete value to offer for what has been typed so far. */
  abstract getSuggestion(value: string): Suggestion | Promise<Suggestion>;

  /** @internal */
  _suggest(typed: string): Suggestion | Promise<Suggestion> {
    const value = this.caseSensitive ? typed : typed.toLowerCase();
    const cache = this.#cache;
    if (cache?.has(value)) return cache.get(value);
    const remember = (suggestion: Suggestion): Suggestion => {
      if (cache?.size === CACHE_SIZE) cache.clear();
      cache?.set(value, suggestion);
      return suggestion;
    };
    const answer = this.getSuggestion(value);
    return answer instanceof Promise ? answer.then(remember) : remember(answer);
  }
}

/** Offers the first entry of a list that starts with what has been typed. */
export class SuggestFromList extends Suggester {
  readonly #entries: readonly string[];

  constructor(suggestions: Iterable<string>, options: Pick<SuggesterOptions, "caseSensitive"> = {}) {
    super({ caseSensitive: options.caseSensitive ?? true });
    this.#entries = [...suggestions];
  }

  getSuggestion(value: string): Suggestion {
    return this.#entries.find((entry) => (this.caseSensitive ? entry : entry.toLowerCase()).startsWith(value));
  }
}
