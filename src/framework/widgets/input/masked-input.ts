import { clamp } from "../../geometry/geometry.ts";
import { property } from "../../reactivity/property.ts";
import { indexAtCell } from "../../text/cells.ts";
import { Content, type ContentPart } from "../../text/content.ts";
import type { Validator } from "../../validation/validator.ts";
import { Input } from "./input.ts";
import type { InputOptions } from "./options.ts";
import { Template, type Typed } from "./template.ts";

export interface MaskedInputOptions
  extends Omit<InputOptions, "highlighter" | "password" | "restrict" | "type" | "maxLength" | "suggester"> {
  /** The text to start with, separators included. */
  readonly value?: string | null;
  /** Shown in the empty places, character by character. */
  readonly placeholder?: string;
}

function checkValue(value: string, template: Template): string {
  if (template.allows(value)) return value.slice(0, template.length);
  throw new Error(
    `"${value}" does not fit the template "${template.source}". Include its separators, and a space for each empty place.`,
  );
}

/**
 * An `Input` that is filled in after a template, and is valid once every required place is.
 *
 * | Required | Optional | Accepts |
 * |---|---|---|
 * | `A` | `a` | a letter |
 * | `N` | `n` | a letter or digit |
 * | `X` | `x` | anything but a space |
 * | `9` | `0` | a digit |
 * | `D` | `d` | a digit from 1 to 9 |
 * | | `#` | a digit, `+` or `-` |
 * | `H` | `h` | a hexadecimal digit |
 * | `B` | `b` | 0 or 1 |
 *
 * `>` turns what follows to upper case, `<` to lower case, and `!` ends that. Any other character, or one after `\`,
 * is a separator. A final `;_` shows `_` in empty places.
 *
 * @example
 * yield new MaskedInput("9999-99-99;_", { placeholder: "YYYY-MM-DD" });
 */
export class MaskedInput extends Input {
  /** The template. Changing it empties a value that no longer fits. */
  declare template: string;
  #template: Template;

  constructor(template: string, options?: MaskedInputOptions);
  constructor(options: MaskedInputOptions & { readonly template: string });
  constructor(first: string | (MaskedInputOptions & { readonly template: string }), second: MaskedInputOptions = {}) {
    const options = typeof first === "object" ? first : { ...second, template: first };
    const template = new Template(options.template ?? "");
    super(checkValue(template.withSeparators(options.value ?? "", 0)[0], template), options);
    this.#template = template;
    const validate = (source: string): string => new Template(source).source;
    property(this, "template", template.source, { validate, watch: () => this.#templateChanged() });
  }

  /** Empties a range, and types over the places from its start. */
  override replace(text: string, start: number, end: number): void {
    const [from, to] = [Math.min(start, end), Math.max(start, end)].map((index) => this._snap(index));
    const erased = this.#template.erase(this.value, from, to);
    const typed = text ? this.#template.type(text, [from < to ? erased[0] : this.value, from]) : erased;
    if (typed) this.#show(typed);
    else this.restricted();
  }

  override clear(): void {
    this.#show(this.#template.withSeparators("", 0));
  }

  override actionHome(select: boolean = false): void {
    const end = this.#template.skipSeparators(0, 1);
    this.selection = { start: select ? this.selection.start : end, end };
  }

  /** @internal */
  override get _allValidators(): readonly Validator[] {
    return [this.#template, ...this.validators];
  }

  /** @internal */
  override _acceptValue(value: string): string {
    return checkValue(super._acceptValue(value), this.#template);
  }

  /** @internal */
  override _snap(index: number): number {
    return clamp(Math.trunc(index) || 0, 0, this.value.length);
  }

  /** @internal */
  override _indexBeside(direction: -1 | 1): number {
    const index = this.#template.skipSeparators(this.cursorPosition + direction, direction);
    return index < 0 ? this.cursorPosition : index;
  }

  /** @internal */
  override _wordBeside(direction: -1 | 1): number {
    return this.#template.groupBeside(this.cursorPosition, direction);
  }

  /** @internal */
  override _indexAtCell(cell: number): number {
    return this.#template.skipSeparators(this._snap(indexAtCell(this._content().plain, cell)), 1);
  }

  /** @internal */
  override _content(): Content {
    const hint = this.getComponentStyle("input--placeholder");
    const parts = Array.from({ length: this.#template.length }, (_, at): ContentPart => {
      const character = this.value[at] ?? " ";
      return character === " " ? [this.#template.hintAt(at, this.placeholder), hint] : character;
    });
    return Content.assemble(...parts);
  }

  /** @internal */
  override _contentWidth(): number {
    const hints = Array.from({ length: this.#template.length }, (_, at) => this.#template.hintAt(at, this.placeholder));
    return new Content(this.value + hints.slice(this.value.length).join("")).cellLength + 1;
  }

  #show([value, cursor]: Typed): void {
    this.value = value;
    this.cursorPosition = cursor;
  }

  #templateChanged(): void {
    const before = this.value;
    this.#template = new Template(this.template);
    this.value = this.#template.withSeparators(this.#template.allows(before) ? before : "", 0)[0];
    if (this.value === before) this._valueChanged();
  }
}
