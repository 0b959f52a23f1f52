import { batch, signal } from "@preact/signals-core";
import { ScrollView } from "../../app/scroll-view.ts";
import type { WidgetOptions } from "../../app/widget.ts";
import { clamp, type Offset, Spacing } from "../../geometry/geometry.ts";
import { Region } from "../../geometry/region.ts";
import { keep } from "../../reactivity/cell.ts";
import { snapPastCluster } from "../editing/clusters.ts";
import { type SelectionRange, TextSelection } from "../editing/text-selection.ts";
import { compareLocations, type EditResult, inOrder, TextDocument, type TextLocation } from "./document.ts";
import { EditHistory } from "./history.ts";
import type { EditOptions, MoveCursorOptions } from "./options.ts";
import { WrappedDocument } from "./wrapped-document.ts";

/** A change for `TextArea.edit`: `text` takes the place of what is between two locations. */
export interface TextEdit extends EditOptions {
  readonly text: string;
  readonly fromLocation: TextLocation;
  readonly toLocation: TextLocation;
}

export const DEFAULT_INDENT_WIDTH: number = 4;
/** The cells to keep in view from the cursor on. */
const CURSOR_ROOM = 3;

/** Where a location is once the text from `top` to `bottom` has been replaced by one that ends at `end`. */
function follow(location: TextLocation, top: TextLocation, bottom: TextLocation, end: TextLocation): TextLocation {
  if (compareLocations(location, bottom) < 0)
    return compareLocations(location, top) <= 0 || compareLocations(location, end) < 0 ? location : end;
  const [row, column] = location;
  return [row + end[0] - bottom[0], row === bottom[0] ? column + end[1] - bottom[1] : column];
}

/** The part of `TextArea` that holds the text, the selection and the undo steps, and fits them to its size. */
export abstract class TextModel extends ScrollView {
  /** Whether long lines wrap. */
  declare softWrap: boolean;
  /** Whether the lines are numbered. */
  declare showLineNumbers: boolean;
  /** The number of the first line. */
  declare lineNumberStart: number;
  /** The cells from one tab stop to the next. */
  declare indentWidth: number;
  /** Whether the user is kept from changing the text. */
  declare readOnly: boolean;
  /** Whether there is a cursor while it is read-only. */
  declare showCursor: boolean;
  /** A completion shown at the cursor, which the right arrow accepts. */
  declare suggestion: string;
  /** The undo steps. */
  readonly history: EditHistory;
  /** @internal */
  _wrapped: WrappedDocument;
  /** @internal The cell that moving up and down aims for. */
  _wantedX: number = 0;
  readonly #selection = signal(TextSelection.cursor<TextLocation>([0, 0]));
  readonly #version = signal(0);

  constructor(text: string, maxCheckpoints: number, options: WidgetOptions) {
    super(options);
    this.history = new EditHistory(maxCheckpoints);
    this._wrapped = new WrappedDocument(new TextDocument(text), DEFAULT_INDENT_WIDTH, 0);
    keep(
      this,
      "text",
      () => this._wrapped.document.text,
      (kept) => this.loadText(kept),
    );
    keep<SelectionRange<TextLocation>>(
      this,
      "selection",
      () => ({ ...this.#selection.peek() }),
      (kept) => this.#select(kept, true),
    );
  }

  /** @internal Called when the characters from the index `from` to `oldTo` have become those up to `newTo`. */
  abstract _rangeChanged(from: number, oldTo: number, newTo: number): void;
  /** @internal Called once for each load, edit, undo and redo. */
  abstract _textChanged(): void;
  /** @internal */
  abstract _selectionChanged(): void;

  /** The text as lines, to read. */
  get document(): TextDocument {
    this.#version.value;
    return this._wrapped.document;
  }

  /** All the text. Setting it is `loadText`. */
  get text(): string {
    return this.document.text;
  }

  set text(text: string) {
    this.loadText(text);
  }

  /** What is selected. `end` is the cursor. */
  get selection(): TextSelection<TextLocation> {
    return this.#selection.value;
  }

  set selection(selection: SelectionRange<TextLocation>) {
    this.#select(selection, false);
  }

  /** The text that is selected; empty when none is. */
  get selectedText(): string {
    return this.getTextRange(this.selection.start, this.selection.end);
  }

  /** Where the cursor is. Setting it extends a selection that there is. */
  get cursorLocation(): TextLocation {
    return this.selection.end;
  }

  set cursorLocation(location: TextLocation) {
    this.moveCursor(location, { select: !this.selection.isEmpty });
  }

  /** The cell of the screen that the cursor is in. */
  get cursorScreenOffset(): Offset {
    const { contentRegion } = this;
    const { x, y } = this._wrapped.offsetOf(this.cursorLocation);
    return contentRegion.translate(x + this.gutterWidth - this.scrollX, y - this.scrollY).offset;
  }

  /** The cells that the line numbers take. */
  get gutterWidth(): number {
    if (!this.showLineNumbers) return 0;
    const ends = [this.lineNumberStart, this.lineNumberStart + this._wrapped.document.lineCount - 1];
    return Math.max(...ends.map((number) => String(number).length)) + 2;
  }

  /** Replaces all the text, forgets the undo steps and puts the cursor at the start. */
  loadText(text: string): void {
    this.history.clear();
    this._wrapped = new WrappedDocument(new TextDocument(String(text ?? "")), this.indentWidth, this._wrapped.width);
    this.#finish(TextSelection.cursor([0, 0]));
  }

  /** The text between two locations. */
  getTextRange(start: TextLocation, end: TextLocation): string {
    return this.document.getTextRange(start, end);
  }

  /** Makes a change that can be undone. `insert`, `delete` and `replace` are short for it. */
  edit({ text, fromLocation, toLocation, maintainSelectionOffset = true }: TextEdit): EditResult {
    const { document } = this._wrapped;
    const [top, bottom] = inOrder(document.clamp(fromLocation), document.clamp(toLocation));
    const selectionBefore = this.#selection.peek();
    const result = this.#apply(top, bottom, text);
    const { endLocation: end } = result;
    const selectionAfter = maintainSelectionOffset
      ? { start: follow(selectionBefore.start, top, bottom, end), end: follow(selectionBefore.end, top, bottom, end) }
      : TextSelection.cursor<TextLocation>([end[0], snapPastCluster(document.getLine(end[0]), end[1])]);
    const time = this._runtime?.clock.now() ?? 0;
    this.history._record({ ...result, text, top, bottom, selectionBefore, selectionAfter }, time);
    this.#finish(selectionAfter, text && this.suggestion.startsWith(text) ? this.suggestion.slice(text.length) : "");
    return result;
  }

  /** Inserts text at a location, by default at the cursor. */
  insert(text: string, location: TextLocation = this.cursorLocation, options?: EditOptions): EditResult {
    return this.replace(text, location, location, options);
  }

  /** Deletes the text between two locations. */
  delete(start: TextLocation, end: TextLocation, options?: EditOptions): EditResult {
    return this.replace("", start, end, options);
  }

  /** Replaces the text between two locations. */
  replace(text: string, start: TextLocation, end: TextLocation, options?: EditOptions): EditResult {
    return this.edit({ ...options, text, fromLocation: start, toLocation: end });
  }

  /** Deletes all the text, in a way that can be undone. */
  clear(): EditResult {
    return this.delete(this.document.start, this.document.end, { maintainSelectionOffset: false });
  }

  /** Takes back the last step. */
  undo(): void {
    const step = this.history._take("undo");
    if (!step) return;
    for (const edit of step.toReversed()) this.#apply(edit.top, edit.endLocation, edit.replacedText);
    this.#finish(step[0].selectionBefore);
  }

  /** Repeats the step that was last undone. */
  redo(): void {
    const step = this.history._take("redo");
    if (!step) return;
    for (const edit of step) this.#apply(edit.top, edit.bottom, edit.text);
    this.#finish(step[step.length - 1].selectionAfter);
  }

  /** Override to set `suggestion`. It is called after each change of the text. */
  updateSuggestion(): void {}

  /** Moves the cursor to the nearest location that exists. */
  moveCursor(location: TextLocation, { select, center, recordWidth = true }: MoveCursorOptions = {}): void {
    this.#select({ start: select ? this.selection.start : location, end: location }, recordWidth);
    if (center) this.scrollCursorVisible({ center });
    this.history.checkpoint();
  }

  /** Moves the cursor by a number of lines and columns. */
  moveCursorRelative(move: MoveCursorOptions & { readonly rows?: number; readonly columns?: number }): void {
    const [row, column] = this.cursorLocation;
    this.moveCursor(
      [clamp(row + (move.rows ?? 0), 0, this.document.lineCount - 1), column + (move.columns ?? 0)],
      move,
    );
  }

  /** Selects a line, if it exists. */
  selectLine(row: number): void {
    const line = this.document.lines[row];
    if (line !== undefined) this.#select({ start: [row, 0], end: [row, line.length] }, true);
  }

  /** Selects the whole text. */
  selectAll(): void {
    this.#select(this.document, true);
  }

  /** The nearest location where the cursor can stand. */
  clampVisitable(location: TextLocation): TextLocation {
    return this.document.clamp(location);
  }

  /** Makes the cursor's column the one that moving up and down aims for. */
  recordCursorWidth(): void {
    this._wantedX = this._wrapped.offsetOf(this.#selection.peek().end).x;
  }

  /** Scrolls so that the cursor shows. */
  scrollCursorVisible(options: { readonly center?: boolean; readonly animate?: boolean } = {}): void {
    if (!this._hasCursor) return;
    this._whenLaidOut(() => {
      const { x, y } = this._wrapped.offsetOf(this.#selection.peek().end);
      const spacing = new Spacing(0, this.gutterWidth, 0, 0);
      this.scrollToRegion(new Region(x, y, CURSOR_ROOM, 1), { ...options, spacing, force: true });
    });
  }

  /** @internal */
  get _hasCursor(): boolean {
    return this.showCursor || !this.readOnly;
  }

  /** @internal Wraps again if the room for the text has changed, and says how large the text is. */
  _fit(): void {
    const { windowSize, outerSize } = this._layout;
    // One cell stays free for the cursor at the end of a row.
    const width = this.softWrap && outerSize ? Math.max(0, windowSize.width - this.gutterWidth - 1) : 0;
    if (this.indentWidth !== this._wrapped.tabWidth)
      this._wrapped = new WrappedDocument(this._wrapped.document, this.indentWidth, width);
    else if (width !== this._wrapped.width) this._wrapped.wrap(width);
    const wrapped = this._wrapped;
    this.virtualSize = { width: this.softWrap ? 0 : wrapped.widest + this.gutterWidth + 1, height: wrapped.height };
    this.refresh();
  }

  /** @internal */
  override _laidOut(resized: boolean): void {
    super._laidOut(resized);
    if (this.softWrap) this._fit();
  }

  #apply(top: TextLocation, bottom: TextLocation, text: string): EditResult {
    const { document } = this._wrapped;
    const [from, oldTo] = [document.getIndexFromLocation(top), document.getIndexFromLocation(bottom)];
    const result = document._replace(top, bottom, text);
    this._wrapped.update(top[0], bottom[0], result.endLocation[0]);
    this._rangeChanged(from, oldTo, document.getIndexFromLocation(result.endLocation));
    return result;
  }

  #finish(selection: SelectionRange<TextLocation>, suggestion: string = ""): void {
    this._fit();
    // Watchers must never see the new text with the old selection.
    batch(() => {
      this.#version.value = this.#version.peek() + 1;
      this.#select(selection, true);
    });
    this.suggestion = suggestion;
    this._textChanged();
    this.updateSuggestion();
  }

  #select({ start, end }: SelectionRange<TextLocation>, recordWidth: boolean): void {
    const { document } = this._wrapped;
    const next = new TextSelection(document.clamp(start), document.clamp(end));
    if (!next.equals(this.#selection.peek())) {
      this.#selection.value = next;
      this._selectionChanged();
    }
    this.scrollCursorVisible();
    if (recordWidth) this.recordCursorWidth();
  }
}
