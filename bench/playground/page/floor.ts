/// <reference types="vite/client" />
// The floor: a page that only opens xterm.js and paints one full frame.
import { Terminal } from "@xterm/xterm";
import "@xterm/xterm/css/xterm.css";

export interface FloorScreen {
  readonly columns: number;
  readonly rows: number;
  readonly fontSize: number;
  readonly frame: string;
}

declare const SCREEN: FloorScreen;
declare global {
  interface Window {
    floor: { write(data: string): void; enableWebgl(): Promise<void> };
  }
}

const terminal = new Terminal({ cols: SCREEN.columns, rows: SCREEN.rows, fontSize: SCREEN.fontSize, scrollback: 0 });
terminal.open(document.body);
terminal.write(SCREEN.frame);

window.floor = {
  write: (data) => terminal.write(data),
  enableWebgl: async () => terminal.loadAddon(new (await import("@xterm/addon-webgl")).WebglAddon()),
};
const rowText = (y: number): string => terminal.buffer.active.getLine(y)?.translateToString() ?? "";
Object.assign(window, {
  playground: { screenText: () => Array.from({ length: terminal.rows }, (_, y) => rowText(y)).join("\n") },
});
