/** An edit runs this many milliseconds after the last key. */
export const DEBOUNCE_MS = 100;
