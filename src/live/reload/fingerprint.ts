import { DomNode } from "../../framework/app/dom-node.ts";
import { isPlainObject } from "../../framework/reactivity/equal.ts";

const DEEPEST = 200;
const LONGEST = 200;
/** Each part of a value starts with its kind, so that different shapes never read the same. */
const [INTEGER, TEXT, WORD, SEEN, LIST, OBJECT, END] = [1, 2, 3, 4, 5, 6, 7];

/** A 64-bit hash that takes in a value part by part. State can be large, so it builds no text on the way. */
class Digest {
  #low: number = 0x811c9dc5 | 0;
  #high: number = 0x1000193;
  readonly #seen = new Map<object, number>();

  toString(): string {
    return `#${this.#low}.${this.#high}`;
  }

  add(value: unknown, depth: number): void {
    if (typeof value === "string") this.#text(TEXT, value);
    else if (typeof value === "number" && (value | 0) === value) this.#part(INTEGER, value);
    else if (typeof value === "function") this.#text(WORD, `function ${value.name}`);
    else if (typeof value !== "object" || value === null) this.#text(WORD, String(value));
    else if (this.#seen.has(value) || depth > DEEPEST) this.#part(SEEN, this.#seen.get(value) ?? -1);
    else {
      this.#seen.set(value, this.#seen.size);
      if (isPlainObject(value)) this.#fields("", value, depth);
      else if (Array.isArray(value) || value instanceof Set || value instanceof Map) this.#items(value, depth);
      else if (value instanceof Date) this.#text(WORD, `date ${value.getTime()}`);
      else if (value instanceof DomNode || value instanceof RegExp || ArrayBuffer.isView(value))
        this.#text(WORD, String(value));
      else this.#fields(String(value.constructor?.name), value, depth);
    }
  }

  #items(items: Iterable<unknown>, depth: number): void {
    this.#mix(LIST);
    for (const item of items) this.add(item, depth + 1);
    this.#mix(END);
  }

  #fields(type: string, value: object, depth: number): void {
    this.#text(OBJECT, type);
    for (const key of Object.keys(value)) {
      this.#text(TEXT, key);
      this.add((value as Record<string, unknown>)[key], depth + 1);
    }
    this.#mix(END);
  }

  #text(kind: number, text: string): void {
    this.#part(kind, text.length);
    for (let at = 0; at < text.length; at++) this.#mix(text.charCodeAt(at));
  }

  #part(kind: number, number: number): void {
    this.#mix(kind);
    this.#mix(number);
  }

  #mix(number: number): void {
    this.#low = Math.imul(this.#low ^ number, 0x1000193);
    this.#high = Math.imul(this.#high + number, 0x5bd1e995) ^ (this.#high >>> 15);
  }
}

/** A short text that is the same for equal data, also across runs, where classes of one name are different classes. */
export function fingerprint(value: unknown): string {
  if (typeof value === "string" && value.length <= LONGEST) return `"${value}"`;
  if (value === null || !/^(?:object|function|string)$/.test(typeof value)) return String(value);
  const digest = new Digest();
  digest.add(value, 0);
  return String(digest);
}
