import { checkOptions, isOptions } from "../../renderables/check-arguments.ts";
import type { RenderResult } from "../../text/content.ts";
import type { Renderable } from "../../text/renderable.ts";

export interface OptionOptions {
  /** Lets you find it again. It must be unique in its list. */
  readonly id?: string;
  /** Shows it dimmed, and keeps it from being chosen. */
  readonly disabled?: boolean;
}

/**
 * An entry of an `OptionList`.
 *
 * @example
 * yield new OptionList([new Option("Open", { id: "open" }), new Option("Save", { disabled: true })]);
 */
export class Option {
  /** The id that it was given. */
  readonly id: string | undefined;
  /** @internal */
  _prompt: RenderResult;
  /** @internal */
  _disabled: boolean;
  /** @internal Whether a separator follows it. */
  _divider: boolean = false;
  /** @internal The prompt, once it has been read. */
  _renderable: Renderable | undefined;

  constructor(prompt: RenderResult, options?: OptionOptions) {
    this.id = checkOptions(options, 'new Option("Open", { id: "open" })')?.id;
    this._prompt = prompt;
    this._disabled = options?.disabled ?? false;
  }

  /** What it shows: markup or a renderable. Change it with the list's `replaceOptionPrompt`. */
  get prompt(): RenderResult {
    return this._prompt;
  }

  /** Change it with the list's `enableOption` and `disableOption`. */
  get disabled(): boolean {
    return this._disabled;
  }
}

/** An option, a prompt to make one of, or `null` for a separator. */
export type OptionListContent = Option | RenderResult | null | undefined;

/** An id was given to two options of one list. */
export class DuplicateID extends Error {
  override name = "DuplicateID";
}

/** No option has the id or index that was asked for. */
export class OptionDoesNotExist extends Error {
  override name = "OptionDoesNotExist";
}

/** A list of items and then options, or the items one by one with the options before or after them. */
export type ItemArguments<Item, Options> =
  | [items: readonly Item[], options?: Options]
  | [options: Options, ...items: Item[]]
  | [...items: Item[], options: Options]
  | Item[];

/** Separates a list's options from its items. `isItem` tells an item that is an array from an array of items. */
export function splitItems<Item, Options extends object>(
  args: Readonly<ItemArguments<Item, Options>>,
  isItem: (array: readonly unknown[]) => boolean = () => false,
): [items: readonly Item[], options: Partial<Options>] {
  const all: readonly unknown[] = args;
  const options = ([all[0], all.at(-1)].find(isOptions) ?? {}) as Partial<Options>;
  const items = all.filter((each) => each !== options);
  const isList = Array.isArray(items[0]) && !isItem(items[0]) && items.slice(1).every((each) => each === undefined);
  return [(isList ? items[0] : items) as readonly Item[], options];
}
