const CHARACTER_KEYS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    " ": "space",
    "!": "exclamation_mark",
    '"': "quotation_mark",
    "#": "number_sign",
    $: "dollar_sign",
    "%": "percent_sign",
    "&": "ampersand",
    "'": "apostrophe",
    "(": "left_parenthesis",
    ")": "right_parenthesis",
    "*": "asterisk",
    "+": "plus",
    ",": "comma",
    "-": "minus",
    ".": "full_stop",
    "/": "slash",
    ":": "colon",
    ";": "semicolon",
    "<": "less_than_sign",
    "=": "equals_sign",
    ">": "greater_than_sign",
    "?": "question_mark",
    "@": "at",
    "[": "left_square_bracket",
    "\\": "backslash",
    "]": "right_square_bracket",
    "^": "circumflex_accent",
    _: "underscore",
    "`": "grave_accent",
    "{": "left_curly_bracket",
    "|": "vertical_line",
    "}": "right_curly_bracket",
    "~": "tilde",
  }),
);
const KEY_CHARACTERS: ReadonlyMap<string, string> = new Map(
  [...CHARACTER_KEYS].map(([character, key]) => [key, character]),
);

/** Modifier names in the order that key names list them, with their bits in terminal sequences. */
export const MODIFIERS: readonly (readonly [name: string, bit: number])[] = [
  ["alt", 2],
  ["ctrl", 4],
  ["shift", 1],
  ["super", 8],
];

/** Keys whose sequence ends in a letter, as `ESC [ A` does. */
export const LETTER_KEYS: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};

/** Keys sent as `ESC [ number ~`. */
export const TILDE_KEYS: Readonly<Record<string, string>> = {
  1: "home",
  2: "insert",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
  ...Object.fromEntries([11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((code, at) => [code, `f${at + 1}`])),
};

/** Keys that are one control character. */
export const CONTROL_KEYS: Readonly<Record<string, string>> = { 9: "tab", 13: "enter", 27: "escape", 127: "backspace" };

/** The key name of a printable character: `?` is `question_mark`, and letters are themselves. */
export function keyOfCharacter(character: string): string {
  return CHARACTER_KEYS.get(character) ?? character;
}

/** The printable character of an unmodified key, if it has one. */
export function characterOfKey(key: string): string | undefined {
  return KEY_CHARACTERS.get(key) ?? ([...key].length === 1 ? key : undefined);
}

export function withModifiers(key: string, bits: number): string {
  return [...MODIFIERS.filter(([, bit]) => bits & bit).map(([name]) => name), key].join("+");
}

/** Splits a name such as `ctrl+shift+left` into the bare key and the modifiers' bits. */
export function splitKey(name: string): [key: string, modifiers: number] {
  let key = name;
  let bits = 0;
  for (let match = /^(\w+)\+(.+)$/.exec(key); match; match = /^(\w+)\+(.+)$/.exec(key)) {
    const wanted = match[1].toLowerCase();
    const bit = MODIFIERS.find(([modifier]) => modifier === wanted)?.[1];
    if (!bit) break;
    bits |= bit;
    key = match[2];
  }
  return [keyOfCharacter(key), bits];
}

/** The one spelling of a key that events use: `shift+ctrl+?` becomes `ctrl+shift+question_mark`. */
export function normalizeKey(name: string): string {
  return withModifiers(...splitKey(name));
}

const KEY_LABELS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    up: "↑",
    down: "↓",
    left: "←",
    right: "→",
    backspace: "⌫",
    escape: "esc",
    enter: "⏎",
    space: "space",
    pagedown: "pgdn",
    pageup: "pgup",
    delete: "del",
  }),
);

/** A key as the footer shows it: `ctrl+s` is `^s`. */
export function keyLabel(name: string): string {
  const [key, bits] = splitKey(name);
  return withModifiers((bits & 4 ? "^" : "") + (KEY_LABELS.get(key) ?? characterOfKey(key) ?? key), bits & ~4);
}
