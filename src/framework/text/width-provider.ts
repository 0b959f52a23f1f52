import { codePointWidth, nextClusterState } from "./cells.ts";

/** Register with xterm.js (`terminal.unicode.register`, then set `activeVersion`) so that it measures as we do. */
export const xtermWidthProvider = {
  version: "cellwork",
  wcwidth: (code: number): 0 | 1 | 2 => codePointWidth(code) as 0 | 1 | 2,
  charProperties: (code: number, preceding: number): number => nextClusterState(code, preceding),
};
