import { signal } from "@preact/signals-core";
import type { BindingSpec } from "../../app/binding.ts";
import { Message } from "../../app/message.ts";
import type { Offset, Size } from "../../geometry/geometry.ts";
import { Region } from "../../geometry/region.ts";
import { keep } from "../../reactivity/cell.ts";
import { property } from "../../reactivity/property.ts";
import { cellLength, indexAtCell } from "../../text/cells.ts";
import { Content } from "../../text/content.ts";
import { oneOf } from "../../text/one-of.ts";
import { Strip } from "../../text/strip.ts";
import { ValidationResult, type Validator } from "../../validation/validator.ts";
import { IntegerValidator, matchesWhole, NumberValidator } from "../../validation/validators.ts";
import { countClusters, indexAfter, snapPastCluster, snapToCluster } from "../editing/clusters.ts";
import { CursorBlink } from "../editing/cursor-blink.ts";
import { type SelectionRange, TextSelection } from "../editing/text-selection.ts";
import { INPUT_BINDINGS } from "./bindings.ts";
import { LineEditor } from "./line-editor.ts";
import {
  checkSuggester,
  checkType,
  checkValidators,
  type InputOptions,
  type InputType,
  type InputValidationOn,
  TYPE_PATTERNS,
  VALIDATION_MOMENTS,
} from "./options.ts";
import type { Suggester, Suggestion } from "./suggester.ts";

abstract class InputMessage extends Message {
  constructor(
    readonly input: Input,
    /** Its text at that moment. */
    readonly value: string,
    /** Undefined if no validator ran. */
    readonly validationResult: ValidationResult | undefined = undefined,
  ) {
    super();
  }
}

/** The value has changed, by typing or from code. */
class InputChanged extends InputMessage {}
/** Enter was pressed. */
class InputSubmitted extends InputMessage {}
/** It has lost the focus. */
class InputBlurred extends InputMessage {}

/**
 * One line of text to edit. Handle `Input.Changed` or `Input.Submitted`.
 *
 * @example
 * yield new Input({ placeholder: "Name" });
 * yield new Input("42", { type: "integer", validators: [new Integer({ minimum: 1, maximum: 99 })] });
 */
export class Input extends LineEditor {
  static readonly Changed: typeof InputChanged = InputChanged;
  static readonly Submitted: typeof InputSubmitted = InputSubmitted;
  static readonly Blurred: typeof InputBlurred = InputBlurred;
  static override bindings: readonly BindingSpec[] = INPUT_BINDINGS;
  static override componentClasses: Readonly<Record<string, string>> = {
    "input--cursor": "The cursor.",
    "input--placeholder": "The text shown while it is empty.",
    "input--selection": "The selected text.",
    "input--suggestion": "The completion on offer.",
  };
  static override defaultCss: string = `
    Input {
      width: 100%;
      height: 3;
      padding: 0 2;
      border: tall $border-blurred;
      color: $foreground;
      background: $surface;
      scrollbar-size-horizontal: 0;
      pointer: text;
      &:focus { border: tall $border; background-tint: $foreground 5%; }
      &.-invalid { border: tall $error 60%; }
      &.-invalid:focus { border: tall $error; }
      &.-textual-compact {
        height: 1;
        padding: 0;
        border: none !important;
        &.-invalid { background-tint: $error 20%; }
      }
      & > .input--cursor {
        color: $input-cursor-foreground;
        background: $input-cursor-background;
        text-style: $input-cursor-text-style;
      }
      & > .input--selection { color: $input-selection-foreground; background: $input-selection-background; }
      & > .input--placeholder, & > .input--suggestion { color: $text-disabled; }
    }
  `;
  /** The text. Setting it is not subject to `restrict`, `type` or `maxLength`. */
  declare value: string;
  /** Shown dimmed while it is empty. */
  declare placeholder: string;
  /** Whether it shows a dot for each character. */
  declare password: boolean;
  /** A pattern that the whole value must match after an edit. */
  declare restrict: RegExp | string | undefined;
  /** Which characters can be typed. */
  declare type: InputType;
  /** The most characters that can be typed; 0 for no limit. */
  declare maxLength: number;
  /** Whether an empty value is valid whatever the validators say. */
  declare validEmpty: boolean;
  /** Whether the cursor blinks. */
  declare cursorBlink: boolean;
  /** Whether it is one row high. */
  declare compact: boolean;
  /** What judges the value. */
  validators: Validator[];
  /** When the validators run. */
  validateOn: Set<InputValidationOn>;
  /** What offers completions. */
  suggester: Suggester | undefined;
  /** What styles the text. */
  highlighter: ((text: Content) => Content) | undefined;
  /** Whether getting the focus selects all its text. */
  selectOnFocus: boolean;
  readonly #blink = new CursorBlink(this, () => this.cursorBlink);
  readonly #selection = signal(TextSelection.cursor(0));
  readonly #isValid = signal(true);
  #suggestion: string = "";
  #hasHadValue: boolean = false;
  /** Set while the focus that is on its way must leave the selection alone: after a click or a live reload. */
  #holdsSelection: boolean = false;

  constructor(value?: string | null, options?: InputOptions);
  constructor(options: InputOptions);
  constructor(first?: string | null | InputOptions, second?: InputOptions) {
    const options = (typeof first === "object" && first) || second || {};
    super(options);
    const { validators, type = "text" } = options;
    const value = String((typeof first === "object" ? undefined : first) ?? options.value ?? "");
    const resize = (): void => this.#updateSize();
    property(this, "value", value, { validate: (text) => this._acceptValue(text), watch: () => this._valueChanged() });
    property(this, "placeholder", options.placeholder ?? "", { watch: resize });
    property(this, "password", options.password ?? false, { watch: resize });
    property(this, "restrict", options.restrict ?? undefined, { transient: true });
    property(this, "type", checkType(type), { validate: checkType });
    property(this, "maxLength", options.maxLength ?? 0);
    property(this, "validEmpty", options.validEmpty ?? false, { watch: () => this.#validateAt("changed") });
    property(this, "cursorBlink", true, { watch: () => this.#blink.restart() });
    property(this, "compact", options.compact ?? false, {
      watch: () => this.setClass(this.compact, "-textual-compact"),
    });
    this.setClass(this.compact, "-textual-compact");
    this.validators = checkValidators(validators);
    if (this.validators.length === 0 && type !== "text")
      this.validators.push(type === "integer" ? new IntegerValidator() : new NumberValidator());
    this.validateOn = new Set(options.validateOn ?? VALIDATION_MOMENTS);
    for (const moment of this.validateOn) oneOf("value of validateOn", VALIDATION_MOMENTS)(moment);
    this.suggester = checkSuggester(options.suggester);
    this.highlighter = options.highlighter;
    this.selectOnFocus = options.selectOnFocus ?? true;
    this.#selection.value = TextSelection.cursor(value.length);
    this.#keepSelection();
    // Not sooner: these call methods that a subclass may override.
    this._whenAttached(() => {
      this.#updateSize();
      if (this.value && !this.#hasHadValue) this.#announce();
    });
  }

  /** What is selected, in indexes of `value`. `end` is the cursor. */
  get selection(): TextSelection<number> {
    return this.#selection.value;
  }

  set selection({ start, end }: SelectionRange<number>) {
    const next = new TextSelection(this._snap(start), this._snap(end));
    if (next.equals(this.#selection.peek())) return;
    this.#selection.value = next;
    this.#blink.restart();
    this.#showCursor();
  }

  /** Whether the last validation passed. */
  get isValid(): boolean {
    return this.#isValid.value;
  }

  /** The cell of the screen that the cursor is in. */
  get cursorScreenOffset(): Offset {
    return this.contentRegion.translate(this.#cellOf(this.cursorPosition) - this.scrollX, 0).offset;
  }

  /** Runs the validators and sets the class `-valid` or `-invalid`. Gives undefined if none had to run. */
  validate(value: string = this.value): ValidationResult | undefined {
    const validators = this.validEmpty && !value ? [] : this._allValidators;
    const result = ValidationResult.merge(validators.map((validator) => validator.validate(value)));
    this.#isValid.value = result.isValid;
    this.setClass(result.isValid, "-valid").setClass(!result.isValid, "-invalid");
    return validators.length > 0 ? result : undefined;
  }

  /** Replaces a range as if the user had typed, so `restrict`, `type` and `maxLength` apply. */
  replace(text: string, start: number, end: number): void {
    const { value, maxLength, restrict } = this;
    const head = value.slice(0, snapToCluster(value, Math.min(start, end))) + text;
    const next = head + value.slice(snapToCluster(value, Math.max(start, end)));
    const isAllowed =
      !(maxLength && countClusters(next) > maxLength) &&
      (!restrict || matchesWhole(restrict, next)) &&
      TYPE_PATTERNS[this.type].test(next);
    if (!isAllowed) {
      this.restricted();
      return;
    }
    this.value = next;
    this.cursorPosition = snapPastCluster(next, head.length);
  }

  /** Called when an edit is refused. It rings the bell; override it to do something else. */
  restricted(): void {
    this._runtime?.app.bell();
  }

  override actionCursorRight(select: boolean = false): void {
    if (select || !this.cursorAtEnd || !this.#suggestion) super.actionCursorRight(select);
    else {
      this.value = this.#suggestion;
      this.actionEnd();
    }
  }

  actionSubmit(): void {
    this.postMessage(new InputSubmitted(this, this.value, this.#validateAt("submitted")));
  }

  override getContentHeight(_container: Size, _viewport: Size, _width: number): number {
    return 1;
  }

  override renderLine(y: number): Strip {
    if (y !== 0) return Strip.empty;
    let line = this._content();
    const [start, end] = [this.#shownIndex(this.selection.start), this.#shownIndex(this.selection.end)];
    if (this.hasFocus && start !== end) {
      const style = this.getComponentStyle("input--selection");
      line = new Content(line.plain, [
        { start: Math.min(start, end), end: Math.max(start, end), style },
        ...line.spans,
      ]);
    }
    if (this.#blink.isVisible) {
      if (end === line.length) line = line.pad(0, 1);
      line = line.stylize(this.getComponentStyle("input--cursor"), end, indexAfter(line.plain, end));
    }
    return line.toStrip(this.renderContext.variables).crop(this.scrollX);
  }

  /** @internal The line without cursor and selection. */
  _content(): Content {
    if (!this.value) return Content.styled(this.placeholder, this.getComponentStyle("input--placeholder"));
    const text = new Content(this.#shown(this.value));
    const offered = this.hasFocus ? this.#shown(this.#suggestion.slice(this.value.length)) : "";
    const styled = this.password ? text : (this.highlighter?.(text) ?? text);
    return styled.append([offered, this.getComponentStyle("input--suggestion")]);
  }

  /** @internal */
  get _allValidators(): readonly Validator[] {
    return this.validators;
  }

  /** @internal */
  _acceptValue(value: string): string {
    return String(value ?? "");
  }

  /** @internal The place near `index` where the cursor can stand. */
  _snap(index: number): number {
    return snapToCluster(this.value, index);
  }

  /** @internal With room for the cursor. */
  _contentWidth(): number {
    return !this.value && this.placeholder ? cellLength(this.placeholder) : this.#cellOf(this.value.length) + 1;
  }

  /** @internal */
  _valueChanged(): void {
    this.#updateSize();
    const isFirst = !this.#hasHadValue;
    this.#announce();
    this.selection = isFirst ? TextSelection.cursor(this.value.length) : this.#selection.peek();
  }

  /** @internal */
  _indexAtCell(cell: number): number {
    if (!this.password) return indexAtCell(this.#shown(this.value), cell);
    let index = 0;
    for (let dots = Math.min(cell, this.value.length); dots > 0; dots--) index = indexAfter(this.value, index);
    return index;
  }

  /** @internal */
  _onFocus(): void {
    if (this.selectOnFocus && !this.#holdsSelection) this.selectAll();
    this.#suggestion = "";
    this.#blink.restart();
  }

  /** @internal */
  _onBlur(): void {
    this.#blink.restart();
    this.postMessage(new InputBlurred(this, this.value, this.#validateAt("blur")));
  }

  /** @internal */
  _pressed(): void {
    this.#holdsSelection = true;
    this.callLater(() => this.#releaseSelection());
  }

  #keepSelection(): void {
    const read = (): SelectionRange<number> & { focused: boolean } => {
      const { start, end } = this.#selection.peek();
      return { start, end, focused: this.hasFocus };
    };
    keep(this, "selection", read, (kept) => {
      this.selection = kept;
      this.#holdsSelection = kept.focused;
      this.callAfterRefresh(() => this.#releaseSelection());
    });
  }

  #updateSize(): void {
    this.virtualSize = { width: this._contentWidth(), height: 1 };
  }

  #releaseSelection(): void {
    this.#holdsSelection = false;
  }

  #announce(): void {
    this.#hasHadValue = true;
    this.#suggest();
    this.postMessage(new InputChanged(this, this.value, this.#validateAt("changed")));
  }

  #validateAt(moment: InputValidationOn): ValidationResult | undefined {
    return this.validateOn.has(moment) ? this.validate(this.value) : undefined;
  }

  #suggest(): void {
    const { value, suggester } = this;
    this.#suggestion = "";
    if (!value || !suggester) return;
    const offer = (suggestion: Suggestion): void => {
      if (this.value !== value) return;
      this.#suggestion = suggestion ?? "";
      this.refresh();
    };
    this._guard(() => {
      const answer = suggester._suggest(value);
      return answer instanceof Promise ? answer.then(offer) : offer(answer);
    });
  }

  #showCursor(): void {
    if (!this.isMounted) return;
    const cursor = this.cursorPosition;
    const cell = this.#cellOf(cursor);
    const width = Math.max(1, this.#cellOf(indexAfter(this.value, cursor)) - cell);
    this.scrollToRegion(new Region(cell, 0, width, 1), { force: true });
  }

  #shown(text: string): string {
    return this.password ? "•".repeat(countClusters(text)) : text.replace(/\p{Cc}/gu, " ");
  }

  #shownIndex(index: number): number {
    return this.password ? countClusters(this.value.slice(0, index)) : index;
  }

  #cellOf(index: number): number {
    return cellLength(this.#shown(this.value.slice(0, index)));
  }
}

export declare namespace Input {
  type Changed = InputChanged;
  type Submitted = InputSubmitted;
  type Blurred = InputBlurred;
}
