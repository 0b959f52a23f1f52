import type { ColorDepth } from "../paint/sgr.ts";

/** What a driver tells the app. */
export interface DriverListener {
  /** Text as the terminal sent it, decoded from UTF-8. */
  input(data: string): void;
  resize(width: number, height: number): void;
}

/** The framework's view of a terminal. */
export interface Driver {
  readonly size: { readonly width: number; readonly height: number };
  /** Default `truecolor`. */
  readonly colorDepth?: ColorDepth;
  write(data: string): void;
  /** Gets the `pointer` style under the mouse whenever it changes. The names are those of CSS cursors. */
  setPointerShape?(shape: string): void;
  /** Starts to report input, and returns a function that stops it. */
  listen(listener: DriverListener): () => void;
}

/** For a driver to write first: alternate screen, no cursor, no wrapping, and mouse, paste and focus reports. */
export const ENTER_APP_MODE = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?1000h\x1b[?1003h\x1b[?1006h\x1b[?1004h\x1b[?2004h";
/** Undoes `ENTER_APP_MODE`. */
export const LEAVE_APP_MODE =
  "\x1b[?2004l\x1b[?1004l\x1b[?1006l\x1b[?1003l\x1b[?1000l\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
