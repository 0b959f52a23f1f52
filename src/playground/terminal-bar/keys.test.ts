import { expect, test } from "vitest";
import { InputParser } from "../../framework/input/input-parser.ts";
import { bytesOfKey } from "./keys.ts";

test.each([
  ["Ctrl+W", "ctrl+w"],
  [" Control + Shift + T ", "ctrl+shift+t"],
  ["Ctrl+Tab", "ctrl+tab"],
  ["Page Up", "pageup"],
  ["Esc", "escape"],
  ["F6", "f6"],
  ["A", "A"],
  ["+", "plus"],
])("%s reaches the app as %s", (written, key) => {
  expect(new InputParser().feed(bytesOfKey(written))).toMatchObject([{ type: "key", key }]);
});

test.each(["", "ctrl+", "hyper+x", "constructor"])("%j is refused", (written) => {
  expect(() => bytesOfKey(written)).toThrow("is not a key");
});
