import { Box, render, Text } from "ink";
import { createElement, memo, type ReactElement } from "react";
import * as work from "../workloads.ts";
import { terminalStreams } from "./streams.ts";

/** `view` gives the tree after a step; step 0 is the set-up. */
async function scenario(write: work.Write, view: (step: number) => ReactElement): Promise<work.Scenario> {
  let onWrite = (): void => {};
  const streams = terminalStreams((data) => {
    write(data);
    onWrite();
  });
  const instance = render(view(0), { ...streams, maxFps: 0, patchConsole: false });
  await new Promise((resolve) => setTimeout(resolve, 20));
  return {
    step: (step) =>
      new Promise((resolve) => {
        onWrite = resolve;
        instance.rerender(view(step));
      }),
    dispose: () => instance.unmount(),
  };
}

const column = (children: ReactElement[]): ReactElement =>
  createElement(Box, { flexDirection: "column", width: work.COLUMNS, height: work.ROWS, overflow: "hidden" }, children);
const line = (key: number, text: string, inverse: boolean = false): ReactElement =>
  createElement(Box, { key, flexShrink: 0 }, createElement(Text, { inverse }, text));

const BorderedLabel = memo(({ text }: { text: string }) =>
  createElement(Box, { borderStyle: "single", width: 7, height: 3 }, createElement(Text, null, text)),
);

/** Ink has no table, so only the rows in view are rendered. */
function tableWindow(rows: readonly string[][], cursor: number): ReactElement {
  const top = Math.max(0, cursor - work.ROWS + 1);
  return column(
    rows.slice(top, top + work.ROWS).map((cells, at) => line(top + at, work.joinRow(cells), top + at === cursor)),
  );
}

export const contender: work.Contender = {
  label(write, count) {
    const texts = work.range(count).map(work.firstLabelText);
    return scenario(write, (step) => {
      if (step > 0) texts[work.changedLabel(step)] = work.changedLabelText(step);
      const labels = texts.map((text, key) => createElement(BorderedLabel, { key, text }));
      return createElement(Box, { flexWrap: "wrap", width: work.LABELS_PER_ROW * 7 }, labels);
    });
  },
  cells(write) {
    const pens = work.PALETTE.map(({ r, g, b }) => `\x1b[38;2;${r};${g};${b}m`);
    return scenario(write, (step) => column(work.styledRows(pens, step).map((row, y) => line(y, row))));
  },
  table(write, count) {
    const rows = work.tableRows(count);
    return scenario(write, (step) => (step === 0 ? column([]) : tableWindow(rows, 0)));
  },
  cursor(write, count) {
    const rows = work.tableRows(count);
    return scenario(write, (step) => tableWindow(rows, work.FIRST_CURSOR_ROW + step));
  },
  mount: (write, count) =>
    scenario(write, (step) => column(work.range(step * count).map((at) => line(at, work.listItem(at))))),
};
