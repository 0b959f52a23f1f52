import { App, Color, DataTable, Label, Segment, Strip, Style, VerticalScroll, Widget } from "cellwork";
import * as work from "../workloads.ts";

function open(write: work.Write, widgets: Widget[], css: string = ""): App {
  class BenchApp extends App {
    static override css: string = css;
    override compose(): Widget[] {
      return widgets;
    }
  }
  const app = new BenchApp();
  app.startOn({
    driver: { size: { width: work.COLUMNS, height: work.ROWS }, write, listen: () => () => {} },
    maxFps: Infinity,
  });
  return app;
}

function scenario(app: App, change: (step: number) => void): work.Scenario {
  return {
    step(step: number): void {
      change(step);
      app.flushFrame();
    },
    dispose: () => app.shutDown(),
  };
}

function fill(table: DataTable, rows: string[][]): void {
  table.addColumns(...work.TABLE_COLUMNS);
  table.addRows(rows);
}

const STYLES = work.PALETTE.map(({ r, g, b }) => Style.from({ color: new Color(r, g, b) }));

class Letters extends Widget {
  frame: number = 0;

  override renderLine(y: number): Strip {
    const segments: Segment[] = [];
    for (let x = 0; x < work.COLUMNS; x++) {
      segments.push(new Segment(work.cellLetter(x, y, this.frame), STYLES[work.cellColor(x, y, this.frame)]));
    }
    return new Strip(segments);
  }
}

export const contender: work.Contender = {
  label(write, count) {
    const labels = work.range(count).map((at) => new Label(work.firstLabelText(at)));
    const css = `Screen { layout: grid; grid-size: ${work.LABELS_PER_ROW}; grid-columns: 7; grid-rows: 3; } Label { border: solid white; }`;
    return scenario(open(write, labels, css), (step) =>
      labels[work.changedLabel(step)].update(work.changedLabelText(step)),
    );
  },
  cells(write) {
    const letters = new Letters();
    return scenario(open(write, [letters]), (step) => {
      letters.frame = step;
      letters.refresh();
    });
  },
  table(write, count) {
    const [app, rows] = [open(write, []), work.tableRows(count)];
    return scenario(app, () => {
      const table = new DataTable({ cursorType: "row" });
      app.mount(table);
      fill(table, rows);
    });
  },
  cursor(write, count) {
    const table = new DataTable({ cursorType: "row" });
    const app = open(write, [table]);
    fill(table, work.tableRows(count));
    table.moveCursor({ row: work.FIRST_CURSOR_ROW });
    app.flushFrame();
    return scenario(app, (step) => table.moveCursor({ row: work.FIRST_CURSOR_ROW + step }));
  },
  mount(write, count) {
    const list = new VerticalScroll();
    return scenario(open(write, [list]), () =>
      list.mountAll(work.range(count).map((at) => new Label(work.listItem(at)))),
    );
  },
};
