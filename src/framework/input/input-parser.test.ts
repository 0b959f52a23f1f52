import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeKey, encodeMouse, encodePaste } from "./encode.ts";
import { InputParser } from "./input-parser.ts";
import { keyLabel, normalizeKey } from "./keys.ts";

function parse(...chunks) {
  const parser = new InputParser();
  return [...chunks.flatMap((chunk) => parser.feed(chunk)), ...parser.flush()];
}

test.each([
  ["aA?é😀", "a A question_mark é 😀"],
  ["\r\t\x7f\x08 \x01\x00", "enter tab backspace backspace space ctrl+a ctrl+space"],
  ["\x1b[A\x1bOB\x1b[1;6D\x1b[3~\x1b[15;5~\x1b[Z", "up down ctrl+shift+left delete ctrl+f5 shift+tab"],
  ["\x1b[13;2u\x1b[27;5;13~\x1b[97;2u", "shift+enter ctrl+enter A"],
  ["\x1bx\x1b\x7f\x1b\x1b", "alt+x alt+backspace escape escape"],
  ["\x1b[?1;2c\x1b[999~a", "a"],
])("%j is %s", (bytes, keys) => {
  expect(
    parse(bytes)
      .map(({ key }) => key)
      .join(" "),
  ).toBe(keys);
});

test("mouse, paste, focus and resize reports", () => {
  expect(parse("\x1b[<18;3;4M\x1b[<65;1;1M\x1b[200~a\r\n\x1b[Ab\x1b[201~\x1b[O\x1b[48;30;100;0;0t")).toMatchObject([
    { action: "down", button: 3, ctrl: true, x: 2, y: 3 },
    { action: "scrollDown" },
    { type: "paste", text: "a\n\x1b[Ab" },
    { type: "focus", focused: false },
    { type: "resize", width: 100, height: 30 },
  ]);
});

test("key names have one spelling, and a short label", () => {
  expect(["shift+Ctrl+?", "ctrl++", "+"].map(normalizeKey)).toEqual(["ctrl+shift+question_mark", "ctrl+plus", "plus"]);
  expect(["ctrl+s", "escape", "question_mark", "ctrl+shift+left"].map(keyLabel)).toEqual([
    "^s",
    "esc",
    "?",
    "shift+^←",
  ]);
  expect(() => encodeKey("entr")).toThrow('"entr" is not a key');
});

const key = fc
  .tuple(
    fc.constantFrom("", "ctrl+", "alt+", "ctrl+shift+"),
    fc.constantFrom(
      "a",
      "h",
      "i",
      "m",
      "slash",
      "space",
      "enter",
      "tab",
      "escape",
      "backspace",
      "up",
      "home",
      "pageup",
      "f1",
      "f12",
      "😀",
    ),
  )
  .map((parts) => parts.join(""));

test("every key survives encoding", () => {
  fc.assert(
    fc.property(fc.array(key), (keys) => {
      expect(parse(keys.map(encodeKey).join("")).map((input) => input.key)).toEqual(keys);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test("how input is cut into chunks makes no difference", () => {
  const piece = fc.oneof(
    key.map(encodeKey),
    fc.string().map(encodePaste),
    fc.nat(300).map((x) => encodeMouse("down", x, 1)),
    fc.string({ unit: fc.constantFrom("\x1b", "[", "O", "<", ";", "1", "~", "u", "M", "\x9b") }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(parse(...pieces.join("").split(""))).toEqual(parse(pieces.join("")));
    }),
    { seed: 6, numRuns: 1000 },
  );
});
