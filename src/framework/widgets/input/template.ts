import { type ValidationResult, Validator } from "../../validation/validator.ts";

/** One position of a template: a fixed separator, or a place for a character. */
interface Slot {
  readonly separator?: string;
  readonly pattern?: RegExp;
  readonly isRequired?: boolean;
  /** `>` for upper case and `<` for lower. */
  readonly letterCase?: string;
}

/** Pairs of the sign for a required and for an optional character, with what they accept. */
const KINDS: readonly (readonly [required: string, optional: string, pattern: RegExp])[] = [
  ["A", "a", /^[A-Za-z]$/],
  ["N", "n", /^[A-Za-z0-9]$/],
  ["X", "x", /^[^\s\p{Cc}\p{M}\p{Cs}]$/u],
  ["9", "0", /^[0-9]$/],
  ["D", "d", /^[1-9]$/],
  ["", "#", /^[0-9+-]$/],
  ["H", "h", /^[A-Fa-f0-9]$/],
  ["B", "b", /^[01]$/],
];

/** A value, and where the cursor is in it. */
export type Typed = [value: string, cursor: number];

const put = (value: string, index: number, character: string): string =>
  value.slice(0, index).padEnd(index) + character + value.slice(index + 1);

/** The template of a `MaskedInput`. Index n of a value belongs to slot n, and an empty place holds a space. */
export class Template extends Validator {
  readonly #slots: Slot[] = [];
  readonly #blank: string = " ";

  constructor(readonly source: string) {
    super();
    let letterCase = "!";
    for (let at = 0; at < source.length; at++) {
      const sign = source[at];
      const kind = KINDS.find(([required, optional]) => sign === required || sign === optional);
      if (sign === ";") {
        this.#blank = source[at + 1] ?? " ";
        break;
      }
      if (kind) this.#slots.push({ pattern: kind[2], isRequired: sign === kind[0], letterCase });
      else if ("<>!".includes(sign)) letterCase = sign;
      else this.#slots.push({ separator: sign === "\\" ? (source[++at] ?? sign) : sign });
    }
    if (!this.#slots.some((slot) => slot.pattern))
      throw new Error(
        `The template "${source}" has no place to type in. Add some, such as 9 for a digit or A for a letter.`,
      );
  }

  get length(): number {
    return this.#slots.length;
  }

  validate(value: string): ValidationResult {
    const isComplete = this.#slots.every((slot, at) => !slot.isRequired || slot.pattern?.test(value[at] ?? ""));
    return isComplete ? this.success() : this.failure("Must fill in the template.", value);
  }

  /** Whether a value, which may be incomplete, fits. */
  allows(value: string): boolean {
    return this.#slots.every(
      ({ isRequired, pattern }, at) => !isRequired || (value[at] ?? " ") === " " || pattern?.test(value[at]),
    );
  }

  isSeparator(index: number): boolean {
    return this.#slots[index]?.separator !== undefined;
  }

  /** What shows at an index while it is empty. */
  hintAt(index: number, placeholder: string): string {
    return this.#slots[index].separator ?? placeholder[index] ?? this.#blank;
  }

  /** The first index from `index` on, going in `direction`, that is no separator. It may lie outside the template. */
  skipSeparators(index: number, direction: -1 | 1): number {
    let at = index;
    while (this.isSeparator(at)) at += direction;
    return at;
  }

  /** The start of the group of places before or after `index`. */
  groupBeside(index: number, direction: -1 | 1): number {
    let at = direction < 0 ? this.skipSeparators(index - 1, -1) : index;
    while (this.#slots[at]?.pattern) at += direction;
    return this.skipSeparators(Math.max(0, at), 1);
  }

  /** Writes the separators that stand at the cursor, and moves past them. */
  withSeparators(value: string, cursor: number): Typed {
    const end = this.skipSeparators(cursor, 1);
    let text = value;
    for (let at = 0; at < end; at++) {
      const { separator } = this.#slots[at];
      if (separator !== undefined && (at >= cursor || text[at] === " ")) text = put(text, at, separator);
    }
    return [text, end];
  }

  /** Types over what is at the cursor. Gives undefined if a character does not fit its place. */
  type(text: string, start: Typed): Typed | undefined {
    let [value, cursor] = this.withSeparators(...start);
    for (const character of text) {
      const slot = this.#slots[cursor];
      if (this.#slots.some(({ separator }) => separator === character) && !slot?.pattern?.test(character)) {
        // Typing the separator that ends a begun group skips the rest of the group.
        const next = this.#slots.findIndex((each, at) => at > cursor && each.separator !== undefined);
        if (this.#slots[next]?.separator !== character || !this.#slots[cursor - 1]?.pattern) continue;
        value = value.slice(0, cursor).padEnd(next) + value.slice(next);
        cursor = next;
      } else if (!slot) break;
      else if (character.length > 1 || !slot.pattern?.test(character)) return undefined;
      else {
        const cased = slot.letterCase === ">" ? character.toUpperCase() : character.toLowerCase();
        value = put(value, cursor++, slot.letterCase === "!" || cased.length > 1 ? character : cased);
      }
      [value, cursor] = this.withSeparators(value, cursor);
    }
    return [value, cursor];
  }

  /** Empties the places in a range. Nothing moves, but empty places at the end are dropped. */
  erase(value: string, start: number, end: number): Typed {
    let text = value;
    for (let at = start; at < Math.min(end, value.length); at++) if (!this.isSeparator(at)) text = put(text, at, " ");
    let length = text.length;
    while (length > 0 && (text[length - 1] === " " || this.isSeparator(length - 1))) length--;
    return this.withSeparators(text.slice(0, length), Math.min(start, length));
  }
}
