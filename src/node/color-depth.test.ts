import { expect, test } from "vitest";
import { colorDepthOf } from "./color-depth.ts";

test.each([
  [{ TERM: "xterm-256color" }, "256"],
  [{ TERM: "xterm-256color", COLORTERM: "truecolor" }, "truecolor"],
  [{ COLORTERM: "truecolor", NO_COLOR: "1" }, "none"],
  [{ COLORTERM: "truecolor", NO_COLOR: "" }, "truecolor"],
  [{ COLORTERM: "truecolor", FORCE_COLOR: "2" }, "256"],
  [{ TERM: "dumb" }, "none"],
])("%j gives %s", (env, depth) => expect(colorDepthOf(env)).toBe(depth));
