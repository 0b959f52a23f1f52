import { SkipAction } from "../../app/actions.ts";
import type { Click, Key, MouseDown, MouseEvent, MouseMove, Paste } from "../../app/events.ts";
import { ScrollView } from "../../app/scroll-view.ts";
import { indexAfter, indexBefore, WORD_CHARACTERS, wordAt } from "../editing/clusters.ts";
import { type SelectionRange, TextSelection } from "../editing/text-selection.ts";

const WORD_START = new RegExp(`(?<=[^${WORD_CHARACTERS}])[${WORD_CHARACTERS}]`, "gu");

const firstLine = (text: string): string => text.split(/\r|\n/, 1)[0];

/** The part of `Input` that turns keys and the mouse into changes of the selection and calls of `replace`. */
export abstract class LineEditor extends ScrollView {
  /** The text. */
  declare value: string;
  /** Whether it shows a dot for each character. */
  declare password: boolean;
  #isDragging: boolean = false;

  /** What is selected, in indexes of `value`. `end` is the cursor. */
  abstract get selection(): TextSelection<number>;
  abstract set selection(selection: SelectionRange<number>);

  /** Replaces a range as if the user had typed, so restrictions apply. */
  abstract replace(text: string, start: number, end: number): void;

  /** @internal The index of the character drawn at a cell of the whole line. */
  abstract _indexAtCell(cell: number): number;

  /** @internal Called when the mouse has placed the cursor. */
  abstract _pressed(): void;

  /** The index in `value` that the cursor is at. Setting it drops the selection. */
  get cursorPosition(): number {
    return this.selection.end;
  }

  set cursorPosition(position: number) {
    this.selection = TextSelection.cursor(position);
  }

  /** Whether the cursor is before the first character. */
  get cursorAtStart(): boolean {
    return this.cursorPosition === 0;
  }

  /** Whether the cursor is after the last character. */
  get cursorAtEnd(): boolean {
    return this.cursorPosition === this.value.length;
  }

  /** The text that is selected; empty when none is. */
  get selectedText(): string {
    return this.value.substring(this.selection.start, this.selection.end);
  }

  /** Types text at the cursor, in place of any selection. */
  insertTextAtCursor(text: string): void {
    this.replace(text, this.selection.start, this.selection.end);
  }

  /** Types text at an index. */
  insert(text: string, index: number): void {
    this.replace(text, index, index);
  }

  /** Deletes from `start` up to `end`. */
  delete(start: number, end: number): void {
    this.replace("", start, end);
  }

  /** Removes the selected text. */
  deleteSelection(): void {
    this.delete(this.selection.start, this.selection.end);
  }

  /** Empties it. */
  clear(): void {
    this.value = "";
  }

  /** Selects the whole text. */
  selectAll(): void {
    this.selection = { start: 0, end: this.value.length };
  }

  override checkConsumeKey(_key: string, character: string | undefined): boolean {
    return character !== undefined;
  }

  actionCursorLeft(select: boolean = false): void {
    const { start, end, isEmpty } = this.selection;
    this.#moveTo(select || isEmpty ? this._indexBeside(-1) : Math.min(start, end), select);
  }

  actionCursorRight(select: boolean = false): void {
    const { start, end, isEmpty } = this.selection;
    this.#moveTo(select || isEmpty ? this._indexBeside(1) : Math.max(start, end), select);
  }

  actionCursorLeftWord(select: boolean = false): void {
    this.#moveTo(this._wordBeside(-1), select);
  }

  actionCursorRightWord(select: boolean = false): void {
    this.#moveTo(this._wordBeside(1), select);
  }

  actionHome(select: boolean = false): void {
    this.#moveTo(0, select);
  }

  actionEnd(select: boolean = false): void {
    this.#moveTo(this.value.length, select);
  }

  actionSelectAll(): void {
    this.selectAll();
  }

  actionDeleteLeft(): void {
    this.#deleteTo(this._indexBeside(-1));
  }

  actionDeleteRight(): void {
    this.#deleteTo(this._indexBeside(1));
  }

  actionDeleteLeftWord(): void {
    this.#deleteTo(this._wordBeside(-1));
  }

  actionDeleteRightWord(): void {
    this.#deleteTo(this._wordBeside(1));
  }

  actionDeleteLeftAll(): void {
    this.#deleteTo(0);
  }

  actionDeleteRightAll(): void {
    this.#deleteTo(this.value.length);
  }

  actionCut(): void {
    if (this.selection.isEmpty) return;
    this.actionCopy();
    this.deleteSelection();
  }

  actionCopy(): void {
    if (this.selection.isEmpty) throw new SkipAction();
    this.app.copyToClipboard(this.selectedText);
  }

  actionPaste(): void {
    this.insertTextAtCursor(firstLine(this.app.clipboard));
  }

  /** @internal Where one step from the cursor leads. */
  _indexBeside(direction: -1 | 1): number {
    return (direction < 0 ? indexBefore : indexAfter)(this.value, this.cursorPosition);
  }

  /** @internal The start of the previous or next word. A password counts as one, so that its gaps stay secret. */
  _wordBeside(direction: -1 | 1): number {
    const cursor = this.cursorPosition;
    const starts = this.password ? [] : Array.from(this.value.matchAll(WORD_START), ({ index }) => index);
    return direction < 0
      ? (starts.findLast((start) => start < cursor) ?? 0)
      : (starts.find((start) => start > cursor) ?? this.value.length);
  }

  /** @internal */
  _onKey(event: Key): void {
    if (event.character === undefined) return;
    event.stop();
    this.insertTextAtCursor(event.character);
  }

  /** @internal */
  _onPaste(event: Paste): void {
    event.stop();
    if (event.text) this.insertTextAtCursor(firstLine(event.text));
  }

  /** @internal */
  _onMouseDown(event: MouseDown): void {
    this.#moveTo(this.#indexUnder(event), event.shift);
    this._pressed();
    this.#isDragging = true;
    this.captureMouse();
  }

  /** @internal */
  _onMouseMove(event: MouseMove): void {
    if (this.#isDragging && event.button !== 0) this.#moveTo(this.#indexUnder(event), true);
    else this._onMouseUp();
  }

  /** @internal */
  _onMouseUp(): void {
    if (this.#isDragging) this.releaseMouse();
    this.#isDragging = false;
  }

  /** @internal */
  _onClick({ chain }: Click): void {
    if (chain < 2) return;
    const [start, end] = chain > 2 || this.password ? [0, this.value.length] : wordAt(this.value, this.cursorPosition);
    this.selection = { start, end };
  }

  #indexUnder(event: MouseEvent): number {
    return this._indexAtCell(event.getContentOffsetCapture(this).x + this.scrollX);
  }

  #moveTo(end: number, select: boolean): void {
    this.selection = { start: select ? this.selection.start : end, end };
  }

  #deleteTo(index: number): void {
    if (this.selection.isEmpty) this.delete(index, this.cursorPosition);
    else this.deleteSelection();
  }
}
