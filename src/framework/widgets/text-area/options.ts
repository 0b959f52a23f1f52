import type { WidgetOptions } from "../../app/widget.ts";
import type { ContentText } from "../../text/content.ts";

export interface TextAreaOptions extends WidgetOptions {
  /** The text to start with, if it is not given as the first argument. */
  readonly text?: string;
  /** What to highlight it as: `typescript`, `tsx`, `javascript`, `python`, `json`, `css` or `markdown`. */
  readonly language?: string | null;
  /** `css` (the default) follows the app's theme. Also `monokai`, `dracula`, `vscode_dark` and `github_light`. */
  readonly theme?: string;
  /** Wraps long lines instead of scrolling sideways. Default true. */
  readonly softWrap?: boolean;
  /** With `focus` (the default) Tab moves on. With `indent` it indents, and Escape moves on. */
  readonly tabBehavior?: "focus" | "indent";
  /** Keeps the user, but not your code, from changing the text. */
  readonly readOnly?: boolean;
  /** False hides the cursor while it is read-only, and the keys scroll instead. Default true. */
  readonly showCursor?: boolean;
  /** Numbers the lines in a gutter. */
  readonly showLineNumbers?: boolean;
  /** The number of the first line. Default 1. */
  readonly lineNumberStart?: number;
  /** The most steps that can be undone. Default 50. */
  readonly maxCheckpoints?: number;
  /** Without a border. */
  readonly compact?: boolean;
  /** Shades the line that the cursor is on. Default true. */
  readonly highlightCursorLine?: boolean;
  /** Shown dimmed while it is empty. A string is markup. */
  readonly placeholder?: ContentText;
}

export interface EditOptions {
  /** False puts the cursor after the edit. By default the selection stays on the text that it is on. */
  readonly maintainSelectionOffset?: boolean;
}

export interface MoveCursorOptions {
  /** Selects up to the new location. */
  readonly select?: boolean;
  /** Scrolls it to the middle of the widget. */
  readonly center?: boolean;
  /** False keeps the column that moving up and down aims for. Default true. */
  readonly recordWidth?: boolean;
}
