import headless, { type IBufferCell, type Terminal } from "@xterm/headless";
import { ENTER_APP_MODE, xtermWidthProvider } from "cellwork";

/** A screen in the format of the recordings. */
export interface ObservedScreen {
  readonly text: string[];
  readonly palette: string[];
  readonly runs: number[][];
}

const hex = (rgb: number): string => `#${rgb.toString(16).padStart(6, "0")}`;

function describe(cell: IBufferCell): string {
  const colors = [
    cell.isFgRGB() ? hex(cell.getFgColor()) : "default",
    cell.isBgRGB() ? hex(cell.getBgColor()) : "default",
  ];
  const flags = {
    b: cell.isBold(),
    d: cell.isDim(),
    i: cell.isItalic(),
    u: cell.isUnderline(),
    s: cell.isStrikethrough(),
  };
  const letters = Object.entries(flags).flatMap(([letter, isSet]) => (isSet ? [letter] : []));
  const [color, background] = cell.isInverse() ? colors.reverse() : colors;
  const isBlank = (cell.getChars() || " ") === " " && !flags.u && !flags.s;
  return isBlank ? `- ${background}` : `${color} ${background} ${letters.join("")}`.trim();
}

/** xterm.js without a page, to read an app's real output back. */
export class HeadlessTerminal {
  readonly #terminal: Terminal;

  constructor(columns: number, rows: number) {
    this.#terminal = new headless.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.#terminal.unicode.register(xtermWidthProvider);
    this.#terminal.unicode.activeVersion = xtermWidthProvider.version;
    this.write(ENTER_APP_MODE);
  }

  write(data: string): void {
    this.#terminal.write(data);
  }

  async resize(columns: number, rows: number): Promise<void> {
    await this.#drain();
    this.#terminal.resize(columns, rows);
  }

  async read(): Promise<ObservedScreen> {
    await this.#drain();
    const { rows, cols, buffer } = this.#terminal;
    const screen: ObservedScreen = { text: [], palette: [], runs: [] };
    for (let y = 0; y < rows; y++) {
      const runs: number[] = [];
      let text = "";
      for (let x = 0; x < cols; x++) {
        const cell = buffer.active.getLine(y)?.getCell(x) as IBufferCell;
        if (cell.getWidth() === 0) continue;
        text += cell.getChars() || " ";
        const style = describe(cell);
        if (!screen.palette.includes(style)) screen.palette.push(style);
        const index = screen.palette.indexOf(style);
        if (runs.at(-1) === index) runs[runs.length - 2] += cell.getWidth();
        else runs.push(cell.getWidth(), index);
      }
      screen.text.push(text);
      screen.runs.push(runs);
    }
    return screen;
  }

  dispose(): void {
    this.#terminal.dispose();
  }

  #drain(): Promise<void> {
    return new Promise((resolve) => this.#terminal.write("", resolve));
  }
}
