import * as v from "valibot";
import { list, text } from "../problem.ts";
import type { Channel } from "../protocol.ts";

export type TerminalBarCommand = { type: "list-themes" } | { type: "set-theme"; name: string } | { type: "screenshot" };

const color = v.fallback(v.pipe(v.string(), v.regex(/^#[\da-f]{6}(?:[\da-f]{2})?$/i)), "#808080");
const theme = v.object({ name: text(200), isOwn: v.boolean(), colors: list(color, 3) });

const report = v.variant("type", [
  v.object({ type: v.literal("themes"), current: text(200), themes: list(theme, 200) }),
  v.object({ type: v.literal("screenshot"), title: text(80), svg: v.string() }),
  v.object({ type: v.literal("failed"), message: text(500) }),
]);

export type ThemeChoice = v.InferOutput<typeof theme>;
export type TerminalBarReport = v.InferOutput<typeof report>;

/** The app's themes, and pictures of its screen. */
export const terminalBarChannel: Channel<TerminalBarCommand, TerminalBarReport> = { name: "terminal-bar", report };
