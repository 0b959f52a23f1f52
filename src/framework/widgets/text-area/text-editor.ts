import { SkipAction } from "../../app/actions.ts";
import type { Click, Key, MouseDown, MouseEvent, MouseMove, Paste } from "../../app/events.ts";
import { wordAt } from "../editing/clusters.ts";
import { compareLocations, type EditResult, inOrder, type TextLocation } from "./document.ts";
import { findPartner, locationLeft, locationRight, rowBeside, rowStart, wordLeft, wordRight } from "./navigation.ts";
import { TextModel } from "./text-model.ts";

const isSame = (a: TextLocation, b: TextLocation): boolean => compareLocations(a, b) === 0;

/** The part of `TextArea` that turns keys and the mouse into moves and edits. */
export abstract class TextEditor extends TextModel {
  /** Whether Tab moves the focus on or indents. */
  tabBehavior: "focus" | "indent" = "focus";
  /** What Tab inserts when it indents. */
  indentType: "spaces" | "tabs" = "spaces";
  #isDragging: boolean = false;

  /** Whether the cursor is in the first line. */
  get cursorAtFirstLine(): boolean {
    return this.cursorLocation[0] === 0;
  }

  /** Whether the cursor is in the last line. */
  get cursorAtLastLine(): boolean {
    return this.cursorLocation[0] === this.document.lineCount - 1;
  }

  /** Whether the cursor is before its line's first character. */
  get cursorAtStartOfLine(): boolean {
    return this.cursorLocation[1] === 0;
  }

  /** Whether the cursor is after its line's last character. */
  get cursorAtEndOfLine(): boolean {
    return this.cursorLocation[1] === this.document.getLine(this.cursorLocation[0]).length;
  }

  /** Whether the cursor is before all text. */
  get cursorAtStartOfText(): boolean {
    return this.cursorAtFirstLine && this.cursorAtStartOfLine;
  }

  /** Whether the cursor is after all text. */
  get cursorAtEndOfText(): boolean {
    return this.cursorAtLastLine && this.cursorAtEndOfLine;
  }

  /** Where Left would take the cursor. */
  getCursorLeftLocation(): TextLocation {
    return locationLeft(this.document, this.cursorLocation);
  }

  /** Where Right would take the cursor. */
  getCursorRightLocation(): TextLocation {
    return locationRight(this.document, this.cursorLocation);
  }

  /** Where Up would take the cursor. */
  getCursorUpLocation(): TextLocation {
    return rowBeside(this._wrapped, this.cursorLocation, -1, this._wantedX);
  }

  /** Where Down would take the cursor. */
  getCursorDownLocation(): TextLocation {
    return rowBeside(this._wrapped, this.cursorLocation, 1, this._wantedX);
  }

  /** The start of the cursor's row. With `smartHome`, it alternates with the end of the indentation. */
  getCursorLineStartLocation(smartHome: boolean = false): TextLocation {
    return rowStart(this._wrapped, this.cursorLocation, smartHome);
  }

  /** Where End would take the cursor. */
  getCursorLineEndLocation(): TextLocation {
    return [this.cursorLocation[0], this._wrapped.lastColumnOf(this._wrapped.sectionOf(this.cursorLocation))];
  }

  /** Where Ctrl+Left would take the cursor. */
  getCursorWordLeftLocation(): TextLocation {
    return wordLeft(this.document, this.cursorLocation);
  }

  /** Where Ctrl+Right would take the cursor. */
  getCursorWordRightLocation(): TextLocation {
    return wordRight(this.document, this.cursorLocation);
  }

  /** The location under the pointer. */
  getTargetDocumentLocation(event: MouseEvent): TextLocation {
    const { x, y } = event.getContentOffsetCapture(this);
    return this._wrapped.locationAt(x - this.gutterWidth + this.scrollX, y + this.scrollY);
  }

  /** Where the partner of the bracket at `location` is, if it has one. */
  findMatchingBracket(bracket: string, location: TextLocation): TextLocation | undefined {
    return findPartner(this.document, bracket, location);
  }

  override checkConsumeKey(key: string, character: string | undefined): boolean {
    return this.#typedBy(key, character) !== undefined;
  }

  actionCursorLeft(select: boolean = false): void {
    const { start, end, isEmpty } = this.selection;
    if (!this._hasCursor) this.scrollLeft();
    else this.moveCursor(select || isEmpty ? this.getCursorLeftLocation() : inOrder(start, end)[0], { select });
  }

  actionCursorRight(select: boolean = false): void {
    const { start, end, isEmpty } = this.selection;
    if (!this._hasCursor) this.scrollRight();
    else if (this.suggestion && !select && !this.readOnly) this.insert(this.suggestion);
    else this.moveCursor(select || isEmpty ? this.getCursorRightLocation() : inOrder(start, end)[1], { select });
  }

  actionCursorUp(select: boolean = false): void {
    if (this._hasCursor) this.moveCursor(this.getCursorUpLocation(), { select, recordWidth: false });
    else this.scrollUp();
  }

  actionCursorDown(select: boolean = false): void {
    if (this._hasCursor) this.moveCursor(this.getCursorDownLocation(), { select, recordWidth: false });
    else this.scrollDown();
  }

  actionCursorLineStart(select: boolean = false): void {
    if (this._hasCursor) this.moveCursor(this.getCursorLineStartLocation(true), { select });
    else this.scrollHome();
  }

  actionCursorLineEnd(select: boolean = false): void {
    if (this._hasCursor) this.moveCursor(this.getCursorLineEndLocation(), { select });
    else this.scrollEnd();
  }

  actionCursorWordLeft(select: boolean = false): void {
    if (this._hasCursor && !this.cursorAtStartOfText) this.moveCursor(this.getCursorWordLeftLocation(), { select });
  }

  actionCursorWordRight(select: boolean = false): void {
    if (this._hasCursor && !this.cursorAtEndOfText) this.moveCursor(this.getCursorWordRightLocation(), { select });
  }

  actionCursorPageUp(): void {
    this.#turnPage(-this.size.height);
  }

  actionCursorPageDown(): void {
    this.#turnPage(this.size.height);
  }

  actionSelectLine(): void {
    this.selectLine(this.cursorLocation[0]);
  }

  actionSelectAll(): void {
    this.selectAll();
  }

  actionDeleteLeft(): void {
    this.#deleteSelectionOr(this.getCursorLeftLocation());
  }

  actionDeleteRight(): void {
    this.#deleteSelectionOr(this.getCursorRightLocation());
  }

  actionDeleteWordLeft(): void {
    if (!this.cursorAtStartOfText || !this.selection.isEmpty) this.#deleteSelectionOr(this.getCursorWordLeftLocation());
  }

  actionDeleteWordRight(): void {
    if (!this.cursorAtEndOfText || !this.selection.isEmpty) this.#deleteSelectionOr(this.getCursorWordRightLocation());
  }

  actionDeleteToStartOfLine(): void {
    this.#type("", this.cursorLocation, this.getCursorLineStartLocation());
  }

  actionDeleteToEndOfLine(): void {
    this.#type("", this.cursorLocation, this.getCursorLineEndLocation());
  }

  actionDeleteToEndOfLineOrDeleteLine(): void {
    if (this.cursorAtStartOfLine && this.cursorAtEndOfLine) this.actionDeleteLine();
    else if (this.selection.isEmpty && isSame(this.cursorLocation, this.getCursorLineEndLocation()))
      this.actionDeleteRight();
    else this.actionDeleteToEndOfLine();
  }

  actionDeleteLine(): void {
    this.#deleteLines();
  }

  /** Cuts the selection or, without one, the line. */
  actionCut(): void {
    const result = this.selection.isEmpty ? this.#deleteLines() : this.#type("");
    if (result) this.app.copyToClipboard(result.replacedText);
  }

  actionCopy(): void {
    if (this.selection.isEmpty) throw new SkipAction();
    this.app.copyToClipboard(this.selectedText);
  }

  actionPaste(): void {
    this.#paste(this.app.clipboard);
  }

  actionUndo(): void {
    if (!this.readOnly) this.undo();
  }

  actionRedo(): void {
    if (!this.readOnly) this.redo();
  }

  /** @internal */
  _onKey(event: Key): void {
    const text = this.#typedBy(event.key, event.character);
    if (text !== undefined) this.#type(text);
    else if (event.key === "escape" && this.tabBehavior === "indent" && !this.readOnly) this.screen.focusNext();
    else return;
    event.stop();
  }

  /** @internal */
  _onPaste(event: Paste): void {
    if (this.readOnly) return;
    event.stop();
    this.#paste(event.text);
  }

  /** @internal */
  _onMouseDown(event: MouseDown): void {
    this.moveCursor(this.getTargetDocumentLocation(event), { select: event.shift });
    this.#isDragging = true;
    this.captureMouse();
  }

  /** @internal */
  _onMouseMove(event: MouseMove): void {
    if (this.#isDragging && event.button !== 0)
      this.moveCursor(this.getTargetDocumentLocation(event), { select: true });
    else this._onMouseUp();
  }

  /** @internal */
  _onMouseUp(): void {
    if (this.#isDragging) this.releaseMouse();
    this.#isDragging = false;
  }

  /** @internal */
  _onClick({ chain }: Click): void {
    const [row, column] = this.cursorLocation;
    if (chain > 2) this.selectLine(row);
    else if (chain === 2) {
      const [start, end] = wordAt(this.document.getLine(row), column);
      this.selection = { start: [row, start], end: [row, end] };
    }
  }

  /** The text that a key inserts, if any. */
  #typedBy(key: string, character: string | undefined): string | undefined {
    if (this.readOnly) return undefined;
    if (key === "enter") return "\n";
    if (key !== "tab" || this.tabBehavior !== "indent") return character;
    const { x } = this._wrapped.offsetOf(inOrder(this.selection.start, this.selection.end)[0]);
    return this.indentType === "tabs" ? "\t" : " ".repeat(this.indentWidth - (x % this.indentWidth));
  }

  /** An edit by the user: refused while read-only, and the cursor ends up after it. */
  #type(
    text: string,
    start: TextLocation = this.selection.start,
    end: TextLocation = this.selection.end,
  ): EditResult | undefined {
    return this.readOnly ? undefined : this.replace(text, start, end, { maintainSelectionOffset: false });
  }

  #paste(text: string): void {
    this.history.checkpoint();
    if (text) this.#type(text);
    this.history.checkpoint();
  }

  #deleteSelectionOr(location: TextLocation): void {
    this.#type("", this.selection.isEmpty ? location : this.selection.start);
  }

  #deleteLines(): EditResult | undefined {
    const [[firstRow], [lastRow, column]] = inOrder(this.selection.start, this.selection.end);
    const endRow = lastRow > firstRow && column === 0 ? lastRow : lastRow + 1;
    const result = this.#type("", [firstRow, 0], [endRow, 0]);
    if (result) this.moveCursorRelative({ columns: column, recordWidth: false });
    return result;
  }

  #turnPage(rows: number): void {
    const { x, y } = this._wrapped.offsetOf(this.cursorLocation);
    this.scrollRelative(0, rows);
    if (this._hasCursor) this.moveCursor(this._wrapped.locationAt(x, y + rows));
  }
}
