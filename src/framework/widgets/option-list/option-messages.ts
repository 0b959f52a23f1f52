import { Message } from "../../app/message.ts";
import type { Option } from "./option.ts";
import type { OptionList } from "./option-list.ts";

/** The base of an option list's messages. */
export class OptionMessage extends Message {
  constructor(
    readonly optionList: OptionList,
    readonly option: Option,
    /** The option's place in the list. Separators do not count. */
    readonly optionIndex: number,
  ) {
    super();
  }

  /** The option's id, if it has one. */
  get optionId(): string | undefined {
    return this.option.id;
  }

  /** The same as `optionIndex`. */
  get index(): number {
    return this.optionIndex;
  }
}

/** The highlight has moved to an option. */
export class OptionHighlighted extends OptionMessage {}

/** An option was clicked, or Enter was pressed on it. */
export class OptionSelected extends OptionMessage {}
