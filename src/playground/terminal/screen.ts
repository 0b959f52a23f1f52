import type { PlaygroundApi } from "../page-api.ts";
import { terminal } from "./terminal.ts";

const toHex = (rgb: number): string => `#${rgb.toString(16).padStart(6, "0")}`;

export function screenText(): string {
  const { active } = terminal.buffer;
  return Array.from(
    { length: terminal.rows },
    (_, y) => active.getLine(y)?.translateToString(false, 0, terminal.cols).trimEnd() ?? "",
  ).join("\n");
}

export function cellAt(x: number, y: number): ReturnType<PlaygroundApi["cellAt"]> {
  const cell = y >= 0 && y < terminal.rows ? terminal.buffer.active.getLine(y)?.getCell(x) : undefined;
  if (!cell) return undefined;
  return {
    text: cell.getChars(),
    color: cell.isFgRGB() ? toHex(cell.getFgColor()) : undefined,
    background: cell.isBgRGB() ? toHex(cell.getBgColor()) : undefined,
  };
}
