import { CONTROL_KEYS, keyOfCharacter, LETTER_KEYS, splitKey, TILDE_KEYS, withModifiers } from "./keys.ts";

export type MouseAction = "down" | "up" | "move" | "scrollUp" | "scrollDown" | "scrollLeft" | "scrollRight";

export interface MouseInput {
  readonly type: "mouse";
  readonly action: MouseAction;
  readonly x: number;
  readonly y: number;
  /** 1 left, 2 middle, 3 right, 0 none. */
  readonly button: number;
  readonly shift: boolean;
  readonly meta: boolean;
  readonly ctrl: boolean;
}

/** What a terminal can tell an app. */
export type TerminalInput =
  | { readonly type: "key"; readonly key: string; readonly character: string | undefined }
  | MouseInput
  | { readonly type: "paste"; readonly text: string }
  | { readonly type: "focus"; readonly focused: boolean }
  | { readonly type: "resize"; readonly width: number; readonly height: number };

const ESC = "\x1b";
const PASTE_END = `${ESC}[201~`;
const CSI = /\[([0-?]*)[ -/]*([@-~])?/y;
const LONGEST_SEQUENCE = 64;
export const WHEEL_ACTIONS: readonly MouseAction[] = ["scrollUp", "scrollDown", "scrollLeft", "scrollRight"];

const keyInput = (key: string, character?: string): TerminalInput => ({ type: "key", key, character });

function readCharacter(character: string): { key: string; character: string | undefined } {
  const code = character.codePointAt(0) as number;
  if (code === 8) return { key: "backspace", character: undefined };
  if (CONTROL_KEYS[code]) return { key: CONTROL_KEYS[code], character: undefined };
  if (code >= 0x20)
    return { key: keyOfCharacter(character), character: code >= 0x80 && code < 0xa0 ? undefined : character };
  const base = code === 0 ? "space" : keyOfCharacter(String.fromCharCode(code + 0x40).toLowerCase());
  return { key: `ctrl+${base}`, character: undefined };
}

function readMouse([code, column, row]: readonly number[], released: boolean): TerminalInput | undefined {
  if (!(column >= 0 && row >= 0) || code & 128) return undefined;
  const action = code & 64 ? WHEEL_ACTIONS[code & 3] : code & 32 ? "move" : released ? "up" : "down";
  const button = code & 64 ? 0 : (code + 1) & 3;
  return {
    type: "mouse",
    action,
    x: column - 1,
    y: row - 1,
    button,
    shift: !!(code & 4),
    meta: !!(code & 8),
    ctrl: !!(code & 16),
  };
}

/** A key sent as its code point and modifiers, by the kitty protocol or xterm's modifyOtherKeys. */
function readCodePoint(code: number, modifiers: number): TerminalInput | undefined {
  if (!(code > 0 && code <= 0x10ffff) || (code >= 0xe000 && code <= 0xf8ff)) return undefined;
  const text = String.fromCodePoint(code);
  const isShiftedLetter = modifiers === 1 && text.toUpperCase() !== text.toLowerCase();
  const { key, character } = readCharacter(isShiftedLetter ? text.toUpperCase() : text);
  return isShiftedLetter || modifiers === 0 ? keyInput(key, character) : keyInput(withModifiers(key, modifiers));
}

function readSequence(parameters: string, final: string): TerminalInput | undefined {
  const numbers = parameters
    .replace("<", "")
    .split(";")
    .map((part) => Number.parseInt(part, 10));
  if (parameters[0] === "<") return "Mm".includes(final) ? readMouse(numbers, final === "m") : undefined;
  if (/^[=>?]/.test(parameters)) return undefined;
  const modifiers = ((numbers[1] || 1) - 1) & 15;
  if (final === "u") return readCodePoint(numbers[0], modifiers);
  if (final === "~" && numbers[0] === 27) return readCodePoint(numbers[2], modifiers);
  if (final === "Z") return keyInput("shift+tab");
  if (final === "I" || final === "O") return { type: "focus", focused: final === "I" };
  if (final === "t" && numbers[0] === 48 && numbers[1] > 0 && numbers[2] > 0)
    return { type: "resize", width: numbers[2], height: numbers[1] };
  const key = final === "~" ? TILDE_KEYS[numbers[0]] : LETTER_KEYS[final];
  return key ? keyInput(withModifiers(key, modifiers)) : undefined;
}

/** Turns a terminal's input, in chunks of any size, into events. Sequences that it does not know are dropped. */
export class InputParser {
  #pending: string = "";
  #isPasting: boolean = false;

  /** Whether it holds an unfinished sequence. If nothing follows soon, call `flush`: it was the Escape key. */
  get isWaiting(): boolean {
    return this.#pending !== "" && !this.#isPasting;
  }

  feed(chunk: string): TerminalInput[] {
    return this.#read(this.#pending + chunk, false);
  }

  flush(): TerminalInput[] {
    return this.#read(this.#pending, true);
  }

  #read(data: string, isFinal: boolean): TerminalInput[] {
    const inputs: TerminalInput[] = [];
    let at = 0;
    while (at < data.length) {
      const end = this.#isPasting ? this.#readPaste(data, at, inputs) : this.#readOne(data, at, isFinal, inputs);
      if (end === undefined) break;
      at = end;
    }
    this.#pending = data.slice(at);
    return inputs;
  }

  #readPaste(data: string, at: number, inputs: TerminalInput[]): number | undefined {
    const end = data.indexOf(PASTE_END, at);
    if (end < 0) return undefined;
    inputs.push({ type: "paste", text: data.slice(at, end).replace(/\r\n?/g, "\n") });
    this.#isPasting = false;
    return end + PASTE_END.length;
  }

  /** Reads one key or sequence and returns where it ends, or undefined when more must come first. */
  #readOne(data: string, at: number, isFinal: boolean, inputs: TerminalInput[]): number | undefined {
    const isEscaped = data[at] === ESC && at + 1 < data.length && data[at + 1] !== ESC;
    const start = isEscaped ? at + 1 : at;
    const character = String.fromCodePoint(data.codePointAt(start) as number);
    const isLast = start + 1 === data.length;
    const mayContinue =
      character === ESC || (isEscaped && "[O".includes(character)) || /^[\ud800-\udbff]$/.test(character);
    if (isLast && mayContinue && !isFinal) return undefined;

    if (isEscaped && character === "[" && !isLast) {
      CSI.lastIndex = start;
      const [whole, parameters, final] = CSI.exec(data) as RegExpExecArray;
      const end = start + whole.length;
      if (!final) return end === data.length && !isFinal && whole.length < LONGEST_SEQUENCE ? undefined : end;
      const input = readSequence(parameters, final);
      if (input) inputs.push(input);
      this.#isPasting = final === "~" && parameters === "200";
      return end;
    }
    if (isEscaped && character === "O" && LETTER_KEYS[data[start + 1]]) {
      inputs.push(keyInput(LETTER_KEYS[data[start + 1]]));
      return start + 2;
    }
    const plain = readCharacter(character);
    const [key, modifiers] = isEscaped ? splitKey(plain.key) : [plain.key, 0];
    inputs.push(isEscaped ? keyInput(withModifiers(key, modifiers | 2)) : keyInput(key, plain.character));
    return start + character.length;
  }
}
