/** What the page offers to scripts, as `window.playground`. */
export interface PlaygroundApi {
  /** The terminal's rows, joined by `\n`. */
  screenText(): string;
  screenSize(): { columns: number; rows: number };
  /** What the terminal holds at a cell, counted from 0. Colours are `#rrggbb`, or undefined for the default. */
  cellAt(x: number, y: number): { text: string; color: string | undefined; background: string | undefined } | undefined;
  getFiles(): Record<string, string>;
  /** Changes or adds a file, as an edit does. */
  setFile(path: string, text: string): void;
}

declare global {
  interface Window {
    playground: PlaygroundApi;
  }
}
