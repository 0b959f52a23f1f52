import blessed, { type Widgets } from "blessed";
import * as work from "../workloads.ts";
import { terminalStreams } from "./streams.ts";

/** `prepare` builds the scene and returns the change to time. */
function scenario(write: work.Write, prepare: (screen: Widgets.Screen) => (step: number) => void): work.Scenario {
  const { stdin, stdout } = terminalStreams(write);
  const screen = blessed.screen({
    input: stdin,
    output: stdout,
    terminal: "xterm",
    smartCSR: true,
    forceUnicode: true,
  } as Widgets.IScreenOptions);
  Object.assign(screen.tput, { colors: 256 });
  const change = prepare(screen);
  const paint = (): void => {
    screen.render();
    screen.program.flush();
  };
  paint();
  return {
    step(step: number): void {
      change(step);
      paint();
    },
    dispose: () => screen.destroy(),
  };
}

function table(parent: Widgets.Screen, rows: string[][]): Widgets.ListElement {
  return blessed.list({ parent, items: rows.map(work.joinRow), style: { selected: { bg: "blue" } } });
}

export const contender: work.Contender = {
  label: (write, count) =>
    scenario(write, (parent) => {
      const labels = work.range(count).map((at) => {
        const [left, top] = [(at % work.LABELS_PER_ROW) * 7, Math.floor(at / work.LABELS_PER_ROW) * 3];
        return blessed.box({
          parent,
          left,
          top,
          width: 7,
          height: 3,
          border: "line",
          content: work.firstLabelText(at),
        });
      });
      return (step) => labels[work.changedLabel(step)].setContent(work.changedLabelText(step));
    }),
  cells: (write) =>
    scenario(write, (parent) => {
      const box = blessed.box({ parent, wrap: false });
      const pens = work.PALETTE.map(({ code }) => `\x1b[38;5;${code}m`);
      return (step) => box.setContent(work.styledRows(pens, step).join("\n"));
    }),
  table: (write, count) =>
    scenario(write, (parent) => {
      const rows = work.tableRows(count);
      return () => table(parent, rows);
    }),
  cursor: (write, count) =>
    scenario(write, (parent) => {
      const list = table(parent, work.tableRows(count));
      parent.render();
      list.select(work.FIRST_CURSOR_ROW);
      return () => list.down(1);
    }),
  mount: (write, count) =>
    scenario(write, (screen) => {
      const parent = blessed.box({ parent: screen, scrollable: true });
      return () => {
        for (const top of work.range(count)) blessed.text({ parent, top, height: 1, content: work.listItem(top) });
      };
    }),
};
