import {
  BoxRenderable,
  type CliRenderer,
  createCliRenderer,
  FrameBufferRenderable,
  RGBA,
  ScrollBoxRenderable,
  SelectRenderable,
  TextRenderable,
} from "@opentui/core";
import * as work from "../workloads.ts";
import { terminalStreams } from "./streams.ts";

const FULL = { width: work.COLUMNS, height: work.ROWS };

/** `prepare` builds the scene and returns the change to time. */
async function scenario(
  write: work.Write,
  prepare: (renderer: CliRenderer) => (step: number) => void,
): Promise<work.Scenario> {
  const renderer = await createCliRenderer({
    ...terminalStreams(write),
    ...FULL,
    maxFps: Infinity,
    useMouse: false,
    consoleMode: "disabled",
  });
  const paint = (): Promise<void> => (renderer as unknown as { loop(wait: boolean): Promise<void> }).loop(true);
  const change = prepare(renderer);
  await paint();
  await renderer.idle();
  return {
    async step(step: number): Promise<void> {
      change(step);
      await paint();
    },
    dispose: () => renderer.destroy(),
  };
}

function table(renderer: CliRenderer, rows: string[][]): SelectRenderable {
  const options = rows.map((cells) => ({ name: work.joinRow(cells), description: "" }));
  const select = new SelectRenderable(renderer, { ...FULL, options, showDescription: false });
  renderer.root.add(select);
  return select;
}

export const contender: work.Contender = {
  label: (write, count) =>
    scenario(write, (renderer) => {
      const grid = new BoxRenderable(renderer, {
        flexDirection: "row",
        flexWrap: "wrap",
        width: work.LABELS_PER_ROW * 7,
      });
      renderer.root.add(grid);
      const labels = work.range(count).map((at) => {
        const box = new BoxRenderable(renderer, { border: true, width: 7, height: 3 });
        const text = new TextRenderable(renderer, { content: work.firstLabelText(at), width: 5, height: 1 });
        box.add(text);
        grid.add(box);
        return text;
      });
      return (step) => {
        labels[work.changedLabel(step)].content = work.changedLabelText(step);
      };
    }),
  cells: (write) =>
    scenario(write, (renderer) => {
      const canvas = new FrameBufferRenderable(renderer, FULL);
      const [colors, black] = [work.PALETTE.map(({ r, g, b }) => RGBA.fromInts(r, g, b)), RGBA.fromInts(0, 0, 0)];
      renderer.root.add(canvas);
      return (step) => {
        for (let y = 0; y < work.ROWS; y++) {
          for (let x = 0; x < work.COLUMNS; x++)
            canvas.frameBuffer.setCell(x, y, work.cellLetter(x, y, step), colors[work.cellColor(x, y, step)], black);
        }
        canvas.requestRender();
      };
    }),
  table: (write, count) =>
    scenario(write, (renderer) => {
      const rows = work.tableRows(count);
      return () => table(renderer, rows);
    }),
  cursor: (write, count) =>
    scenario(write, (renderer) => {
      const select = table(renderer, work.tableRows(count));
      select.setSelectedIndex(work.FIRST_CURSOR_ROW);
      return () => select.moveDown(1);
    }),
  mount: (write, count) =>
    scenario(write, (renderer) => {
      const list = new ScrollBoxRenderable(renderer, FULL);
      renderer.root.add(list);
      return () => {
        for (const at of work.range(count)) list.add(new TextRenderable(renderer, { content: work.listItem(at) }));
      };
    }),
};
