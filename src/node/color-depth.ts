import type { ColorDepth } from "../framework/paint/sgr.ts";

const FORCED: Readonly<Record<string, ColorDepth>> = { 0: "none", false: "none", 2: "256", 3: "truecolor" };

/** How many colours to use, going by the conventions of environment variables. */
export function colorDepthOf(env: Readonly<Record<string, string | undefined>>): ColorDepth {
  const { NO_COLOR, FORCE_COLOR = "", COLORTERM = "", TERM = "", TERM_PROGRAM = "", WT_SESSION } = env;
  if (NO_COLOR) return "none";
  if (Object.hasOwn(FORCED, FORCE_COLOR)) return FORCED[FORCE_COLOR];
  if (TERM === "dumb") return "none";
  const hasAll =
    /^(?:truecolor|24bit)$/i.test(COLORTERM) ||
    /direct|truecolor|kitty|ghostty|alacritty|wezterm/.test(TERM) ||
    /^(?:iTerm\.app|vscode|WezTerm)$/.test(TERM_PROGRAM) ||
    WT_SESSION;
  return hasAll ? "truecolor" : "256";
}
