import { type MouseAction, WHEEL_ACTIONS } from "./input-parser.ts";
import { CONTROL_KEYS, characterOfKey, LETTER_KEYS, splitKey, TILDE_KEYS } from "./keys.ts";

const codeOf = (table: Readonly<Record<string, string>>, key: string): string | undefined =>
  Object.keys(table).find((code) => table[code] === key);

/** The bytes that a terminal sends for a key such as `a`, `enter` or `ctrl+shift+left`. */
export function encodeKey(name: string): string {
  const [key, modifiers] = splitKey(name);
  const suffix = modifiers ? `;${modifiers + 1}` : "";
  const letter = codeOf(LETTER_KEYS, key);
  if (letter) return `\x1b[${modifiers ? 1 : ""}${suffix}${letter}`;
  const tilde = codeOf(TILDE_KEYS, key);
  if (tilde) return `\x1b[${tilde}${suffix}~`;
  const code = Number(codeOf(CONTROL_KEYS, key) ?? characterOfKey(key)?.codePointAt(0));
  if (Number.isNaN(code)) {
    throw new Error(`"${name}" is not a key. Use one character, or a name such as enter, tab, up, f1 or ctrl+s.`);
  }
  if (key === "tab" && modifiers === 1) return "\x1b[Z";
  if (modifiers === 4 && /^[a-gj-ln-z]$/.test(key)) return String.fromCharCode(code - 0x60);
  return modifiers || key === "escape" ? `\x1b[${code}${suffix}u` : String.fromCodePoint(code);
}

export interface MouseModifiers {
  /** 1 left (the default for presses), 2 middle, 3 right. */
  readonly button?: number;
  readonly shift?: boolean;
  readonly meta?: boolean;
  readonly ctrl?: boolean;
}

/** The bytes that a terminal sends for a mouse action at a cell, counted from 0. */
export function encodeMouse(action: MouseAction, x: number, y: number, options: MouseModifiers = {}): string {
  const wheel = WHEEL_ACTIONS.indexOf(action);
  const button = ((options.button ?? (action === "move" ? 0 : 1)) + 3) & 3;
  const base = wheel >= 0 ? 64 + wheel : button + (action === "move" ? 32 : 0);
  const code = base + (options.shift ? 4 : 0) + (options.meta ? 8 : 0) + (options.ctrl ? 16 : 0);
  return `\x1b[<${code};${x + 1};${y + 1}${action === "up" ? "m" : "M"}`;
}

export function encodePaste(text: string): string {
  return `\x1b[200~${text}\x1b[201~`;
}
