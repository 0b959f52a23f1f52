const MOST_ENTRIES = 512;

/** What was lately drawn, by item. An entry holds while its `state` is the same. */
export class RenderCache<Key, Value> {
  readonly #entries = new Map<Key, { readonly state: number; readonly value: Value }>();
  #styleVersion: number = -1;
  #width: number = -1;

  /** Empties the cache if its entries were drawn in other styles or at another width, and says whether it did. */
  check(styleVersion: number, width: number): boolean {
    if (styleVersion === this.#styleVersion && width === this.#width) return false;
    this.#styleVersion = styleVersion;
    this.#width = width;
    this.#entries.clear();
    return true;
  }

  get(key: Key, state: number): Value | undefined {
    const entry = this.#entries.get(key);
    return entry?.state === state ? entry.value : undefined;
  }

  set(key: Key, state: number, value: Value): Value {
    if (this.#entries.size >= MOST_ENTRIES) this.#entries.clear();
    this.#entries.set(key, { state, value });
    return value;
  }

  delete(key: Key): void {
    this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
  }
}
