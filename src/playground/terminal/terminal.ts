// The page's one terminal. It lives outside React, so that output never waits for a render.
import { Terminal } from "@xterm/xterm";
import "@xterm/xterm/css/xterm.css";
import { create } from "zustand";
import { xtermWidthProvider } from "../../framework/text/width-provider.ts";
import { loadBoldFont } from "../ui/bold-font.ts";
import { measureGlyphsExactly, snapCellsToPixels } from "./glyph-widths.ts";
import { isForBrowser, unambiguousSequence } from "./keys.ts";

const FONT = '"JetBrains Mono", "Cellwork Symbols", ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';
const FONT_WAIT_MS = 300;
/** A character of the bundled font is this wide, in em. */
const ADVANCE = 0.6;
const LARGEST_COUNT = 4096;

export const terminal: Terminal = new Terminal({
  allowProposedApi: true,
  scrollback: 0,
  fontFamily: FONT,
  cursorInactiveStyle: "none",
  drawBoldTextInBrightColors: false,
  logLevel: "off",
  theme: { background: "#121212", foreground: "#e0e0e0" },
});

interface TerminalState {
  readonly columns: number;
  readonly rows: number;
  readonly hasFocus: boolean;
}

export const useTerminal = create<TerminalState>(() => ({
  columns: terminal.cols,
  rows: terminal.rows,
  hasFocus: false,
}));

/** Holds xterm's elements, and moves to wherever the pane is. */
export const terminalElement: HTMLElement = document.createElement("div");

terminal.unicode.register(xtermWidthProvider);
terminal.unicode.activeVersion = xtermWidthProvider.version;
terminal.onResize(({ cols, rows }) => useTerminal.setState({ columns: cols, rows }));
terminalElement.addEventListener("focusin", () => useTerminal.setState({ hasFocus: true }));
terminalElement.addEventListener("focusout", () => useTerminal.setState({ hasFocus: false }));

// xterm.js loops as often as these commands say, so a huge count would freeze the page.
for (const final of "bLMSTIZ")
  terminal.parser.registerCsiHandler({ final }, ([count]) => Number(count) > LARGEST_COUNT);

// Each frame comes in one write, so it is never seen half drawn. Ending a synchronized update would redraw every row.
for (const final of "hl") terminal.parser.registerCsiHandler({ prefix: "?", final }, (modes) => modes.includes(2026));

terminal.attachCustomKeyEventHandler((event) => {
  if (isForBrowser(event)) return false;
  const sequence = event.isComposing ? undefined : unambiguousSequence(event);
  if (sequence === undefined) return true;
  event.preventDefault();
  if (event.type === "keydown") terminal.input(sequence);
  return false;
});

/** xterm.js parses a write after a timer, which may miss a frame, unless it takes the write for the echo of a key. */
export function writeAtOnce(data: string, onParsed: () => void): void {
  Reflect.get(terminal, "_core")?._writeBuffer?.handleUserInput?.();
  terminal.write(data, onParsed);
}

/** xterm.js keeps the widths of glyphs until this option changes, even when a font arrives. */
function remeasure(): void {
  terminal.options.fontFamily += " ";
}

let opening: Promise<void> | undefined;

/** Opens the terminal once its element is in the page. `onRemeasured` tells of a font that came late. */
export function openTerminal(onRemeasured: () => void): Promise<void> {
  opening ??= (async () => {
    const font = document.fonts.load('1em "JetBrains Mono", "Cellwork Symbols"', "W─").catch(() => []);
    const isInTime = await Promise.race([font, new Promise((resolve) => setTimeout(resolve, FONT_WAIT_MS))]);
    terminal.open(terminalElement);
    measureGlyphsExactly(terminalElement);
    snapCellsToPixels(terminal);
    terminal.textarea?.setAttribute("aria-describedby", "terminal-leave-hint");
    if (isInTime) return;
    void font.then(() => {
      remeasure();
      onRemeasured();
    });
  })();
  return opening;
}

/** Sets the nearest size whose cells are a whole number of device pixels, on which both renderers agree. */
export function setFontSize(pixels: number): void {
  const cell = Math.round(pixels * ADVANCE * devicePixelRatio);
  terminal.options.fontSize = cell / (ADVANCE * devicePixelRatio);
}

/** Gives the terminal as many cells as fit in a box of pixels. */
export function fitTerminal(width: number, height: number): void {
  const screen = terminalElement.querySelector<HTMLElement>(".xterm-screen");
  if (!screen?.offsetWidth || !screen.offsetHeight || width <= 0 || height <= 0) return;
  // Rounded, so that the answer does not depend on the present size or renderer.
  const cell = (pixels: number, count: number): number =>
    Math.round((pixels * devicePixelRatio) / count) / devicePixelRatio;
  const columns = Math.floor(width / cell(screen.offsetWidth, terminal.cols));
  const rows = Math.floor(height / cell(screen.offsetHeight, terminal.rows));
  terminal.resize(Math.max(10, columns), Math.max(3, rows));
}

/** Without a graphics card, WebGL takes many times as long over a frame as the DOM renderer does. */
function hasFastWebgl(): boolean {
  const gl = document.createElement("canvas").getContext("webgl2", { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const name = gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return !/swiftshader|llvmpipe|software|basic render/i.test(name);
}

/** Adds the bold face, and switches to the WebGL renderer where that is the faster one. */
export async function completeTerminal(onChange: () => void): Promise<void> {
  // Both renderers keep each glyph as they first met it, so the font comes first.
  await loadBoldFont();
  remeasure();
  try {
    if (!hasFastWebgl()) return;
    const { attachWebgl } = await import("./webgl.ts");
    attachWebgl(terminal, onChange);
    onChange();
  } catch {
    // The DOM renderer stays.
  }
}
