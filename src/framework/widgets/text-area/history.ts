import { indexAfter } from "../editing/clusters.ts";
import type { SelectionRange } from "../editing/text-selection.ts";
import type { EditResult, TextLocation } from "./document.ts";

/** An edit with all that it takes to undo and to repeat it. */
export interface RecordedEdit extends EditResult {
  readonly text: string;
  readonly top: TextLocation;
  readonly bottom: TextLocation;
  readonly selectionBefore: SelectionRange<TextLocation>;
  readonly selectionAfter: SelectionRange<TextLocation>;
}

const PAUSE_MS = 2000;
const MOST_CHARACTERS = 100;

/** The undo steps of a `TextArea`. A run of typing or of deleting is one step; a line break or a paste is its own. */
export class EditHistory {
  #undo: RecordedEdit[][] = [];
  #redo: RecordedEdit[][] = [];
  /** The step that further edits may still join. */
  #open: { readonly replaces: boolean; readonly time: number; readonly characters: number } | undefined;

  constructor(
    /** The most steps that can be undone. */
    readonly maxCheckpoints: number,
  ) {}

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  /** Makes the next edit start a new step. */
  checkpoint(): void {
    this.#open = undefined;
  }

  /** Forgets all steps. */
  clear(): void {
    [this.#undo, this.#redo] = [[], []];
    this.checkpoint();
  }

  /** @internal */
  _record(edit: RecordedEdit, time: number): void {
    const { text, replacedText } = edit;
    if (!text && !replacedText) return;
    const [open, replaces] = [this.#open, replacedText !== ""];
    const standsAlone = indexAfter(text, 0) < text.length || /[\r\n]/.test(text + replacedText);
    const joins =
      !standsAlone &&
      open?.replaces === replaces &&
      time - open.time <= PAUSE_MS &&
      open.characters + text.length <= MOST_CHARACTERS;
    if (joins) this.#undo.at(-1)?.push(edit);
    else if (this.#undo.push([edit]) > this.maxCheckpoints) this.#undo.shift();
    this.#open = standsAlone ? undefined : { replaces, time, characters: (joins ? open.characters : 0) + text.length };
    this.#redo = [];
  }

  /** @internal The edits of the step to undo or to redo, oldest first. */
  _take(direction: "undo" | "redo"): readonly RecordedEdit[] | undefined {
    const [from, to] = direction === "undo" ? [this.#undo, this.#redo] : [this.#redo, this.#undo];
    const step = from.pop();
    if (step) to.push(step);
    this.checkpoint();
    return step;
  }
}
