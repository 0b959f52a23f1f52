import headless, { type Terminal } from "@xterm/headless";
import * as work from "./workloads.ts";

type Check = (rows: readonly string[], step: number, terminal: Terminal) => boolean;

const rowOf = (rows: readonly string[], text: string): number => rows.findIndex((row) => row.includes(text));

function showsCell(terminal: Terminal, x: number, y: number, step: number): boolean {
  const cell = terminal.buffer.active.getLine(terminal.buffer.active.baseY + y)?.getCell(x);
  const { code, r, g, b } = work.PALETTE[work.cellColor(x, y, step)];
  return (
    cell?.getChars() === work.cellLetter(x, y, step) &&
    cell.getFgColor() === (cell.isFgRGB() ? (r << 16) | (g << 8) | b : code)
  );
}

function showsCursor(rows: readonly string[], step: number, terminal: Terminal): boolean {
  const look = (row: number): string => {
    const y = rowOf(rows, work.rowId(row));
    const cell = terminal.buffer.active
      .getLine(terminal.buffer.active.baseY + y)
      ?.getCell(rows[y]?.indexOf(work.rowId(row)));
    return y < 0 ? "" : `${cell?.getBgColor()} ${cell?.isInverse()}`;
  };
  const cursor = work.FIRST_CURSOR_ROW + step;
  return look(cursor) !== "" && look(cursor - 1) === look(cursor - 2) && look(cursor) !== look(cursor - 1);
}

const CHECKS: Record<work.WorkloadName, Check> = {
  label(rows, step) {
    const index = work.changedLabel(step);
    const x = (index % work.LABELS_PER_ROW) * 7;
    return rows[Math.floor(index / work.LABELS_PER_ROW) * 3 + 1].slice(x, x + 7) === `│${work.changedLabelText(step)}│`;
  },
  cells: (_rows, step, terminal) =>
    work.range(work.ROWS).every((y) => work.range(work.COLUMNS).every((x) => showsCell(terminal, x, y, step))),
  table: (rows) =>
    work.tableRows(35).every((cells) => cells.every((cell) => rows[rowOf(rows, cells[0])]?.includes(cell))),
  cursor: showsCursor,
  mount: (rows) => work.range(work.ROWS - 1).every((y) => rows[y].startsWith(work.listItem(y))),
};

/** Plays a run's output into xterm.js, and throws unless each step's frame shows that step's content. */
export async function verify(library: string, workload: work.WorkloadName, frames: readonly string[]): Promise<void> {
  const terminal = new headless.Terminal({
    cols: work.COLUMNS,
    rows: work.ROWS,
    allowProposedApi: true,
    convertEol: true,
    scrollback: 0,
  });
  let previousTop = "";
  for (const [step, frame] of frames.entries()) {
    await new Promise<void>((resolve) => terminal.write(frame, resolve));
    const { active } = terminal.buffer;
    const rows = work.range(work.ROWS).map((y) => active.getLine(active.baseY + y)?.translateToString() ?? "");
    const hasScrolled = workload !== "cursor" || rows[2] !== previousTop;
    if (step > 0 && !(hasScrolled && CHECKS[workload](rows, step, terminal))) {
      throw new Error(`${library} does not show step ${step} of "${workload}":\n${rows.join("\n")}`);
    }
    previousTop = rows[2];
  }
  terminal.dispose();
}
