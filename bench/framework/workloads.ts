export const COLUMNS = 120;
export const ROWS = 40;
/** Bordered labels are 7 by 3 cells, 16 to a row, so that 200 fit on the screen. */
export const LABELS_PER_ROW = 16;
export const TABLE_COLUMNS: readonly string[] = ["id", "name", "city", "score", "state", "note"];
/** Where the table's cursor starts: far enough down that every step scrolls, in every library. */
export const FIRST_CURSOR_ROW = 100;

export interface Workload {
  readonly title: string;
  /** How many widgets or rows it has. */
  readonly count: number;
  /** Timed steps for each set-up. A load has one. */
  readonly steps: number;
  /** Set-ups in each round. */
  readonly repeats: number;
  /** How much more it may cost with ten times the count; undefined where the count is fixed. */
  readonly growthLimit?: number;
}

export const WORKLOADS = {
  label: { title: "change one label among 200 bordered ones", count: 200, steps: 200, repeats: 1, growthLimit: 1.5 },
  cells: { title: "new text and colour in every cell", count: COLUMNS * ROWS, steps: 20, repeats: 1 },
  table: {
    title: "load a table of 10,000 × 6, to its first frame",
    count: 10_000,
    steps: 1,
    repeats: 2,
    growthLimit: 12,
  },
  cursor: { title: "move its cursor one row, scrolling", count: 10_000, steps: 150, repeats: 1, growthLimit: 1.5 },
  mount: { title: "mount 1,000 labels in a scroll container", count: 1000, steps: 1, repeats: 2, growthLimit: 12 },
} as const satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;

/** A workload that is set up and on the screen. */
export interface Scenario {
  /** Makes the change, and is done once its bytes are written. Steps count from 1. */
  step(step: number): void | Promise<void>;
  dispose(): void | Promise<void>;
}

export type Write = (data: string | Uint8Array) => void;
export type Contender = Record<WorkloadName, (write: Write, count: number) => Scenario | Promise<Scenario>>;

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
export const firstLabelText = (index: number): string => `L${String(index).padStart(4, "0")}`;
export const changedLabel = (step: number): number => (step * 37) % 200;
export const changedLabelText = (step: number): string => `n${String(step).padStart(4, "x")}`;
export const listItem = (index: number): string => `item ${index} of the list`;
export const rowId = (index: number): string => `r${String(index).padStart(6, "0")}`;

export const cellLetter = (x: number, y: number, step: number): string =>
  String.fromCharCode(97 + ((x + y * 3 + step) % 26));
/** An index into `PALETTE`. It differs from the cell's neighbours' and from its own a step before. */
export const cellColor = (x: number, y: number, step: number): number => (x * 7 + y * 11 + step * 13) % PALETTE.length;

const LEVELS = [0, 95, 135, 175, 215, 255];
/** Colours from xterm's 256, since blessed has no others. `code` is the palette index. */
export const PALETTE = range(180).map((at) => {
  const cube = at + 36;
  const [r, g, b] = [LEVELS[Math.floor(cube / 36)], LEVELS[Math.floor(cube / 6) % 6], LEVELS[cube % 6]];
  return { code: 16 + cube, r, g, b };
});

const WORDS = ["amber", "harbor", "meadow", "copper", "lantern", "orbit", "winter"];

export function tableRows(count: number): string[][] {
  const word = (seed: number): string => WORDS[seed % WORDS.length];
  return range(count).map((at) => [
    rowId(at),
    `${word(at)} ${at % 97}`,
    word(at * 3 + 1),
    String((at * 7919) % 10_007),
    word(at >> 2),
    `${word(at + 2)} ${word(at >> 1)}`,
  ]);
}

/** A row as one string, for libraries whose fastest table is a list. */
export const joinRow = (cells: readonly string[]): string => cells.map((cell) => cell.padEnd(14)).join(" ");

/** The every-cell frame as text with escape sequences, for libraries that take it that way. */
export function styledRows(pens: readonly string[], step: number): string[] {
  return range(ROWS).map((y) => {
    let row = "";
    for (let x = 0; x < COLUMNS; x++) row += pens[cellColor(x, y, step)] + cellLetter(x, y, step);
    return row;
  });
}
