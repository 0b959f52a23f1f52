type Key = Pick<KeyboardEvent, "key" | "shiftKey" | "altKey" | "ctrlKey" | "metaKey">;

/** The key that moves the focus out of the terminal, since Tab belongs to the app. */
export const LEAVE_KEY = "F6";

const CODES: Readonly<Record<string, number>> = { Enter: 13, Escape: 27 };

/** Whether the page or the browser handles the key: leaving, pasting, zooming and the developer tools. */
export function isForBrowser({ key, ctrlKey, shiftKey, altKey }: Key): boolean {
  if (key === LEAVE_KEY) return true;
  return ctrlKey && !altKey && (shiftKey ? /^[vij+]$/i : /^[v=+\-0]$/i).test(key);
}

/** What to send for keys that xterm.js would send ambiguously: Enter with modifiers, and Escape. */
export function unambiguousSequence({ key, shiftKey, altKey, ctrlKey, metaKey }: Key): string | undefined {
  const modifiers = Number(shiftKey) + 2 * Number(altKey) + 4 * Number(ctrlKey || metaKey);
  if (!Object.hasOwn(CODES, key) || (key === "Enter" && modifiers === 0)) return undefined;
  return `\x1b[${CODES[key]};${modifiers + 1}u`;
}
