import { loadavg } from "node:os";
import { DEBOUNCE_MS } from "../../src/playground/run/debounce.ts";
import { figure, markdownTable, median } from "../statistics.ts";
import { IDLE_MS, measureChanges } from "./changes.ts";
import { measureFirstFrame } from "./first-frame.ts";
import { measureHeaps, RELOADS } from "./heap.ts";
import { type Stage, setUpStage } from "./stage.ts";
import { measureTyping } from "./typing.ts";

/** A figure, beside the one that it is held against. */
interface Row {
  readonly title: string;
  readonly value: number;
  readonly base?: number;
  readonly mostTimes?: number;
  readonly most?: number;
}

interface Table {
  readonly header: readonly [title: string, value: string, base: string];
  readonly rows: readonly Row[];
}

const percentile95 = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(0.95 * values.length) - 1];

const PARTS: Readonly<Record<string, (stage: Stage, rounds: number) => Promise<Table>>> = {
  async load(stage, rounds) {
    const { playground, floor } = await measureFirstFrame(stage, 2 * rounds + 1);
    const both = (key: "time" | "bytes", unit: number): Pick<Row, "value" | "base"> => ({
      value: median(playground.map((visit) => visit[key])) / unit,
      base: median(floor.map((visit) => visit[key])) / unit,
    });
    return {
      header: ["First visit", "Playground", "Floor"],
      rows: [
        { title: "gzipped KB before the first frame", ...both("bytes", 1000), most: 450 },
        { title: "navigation to the first frame, ms", ...both("time", 1), mostTimes: 3 },
      ],
    };
  },
  async changes(stage, rounds) {
    const { times, renderer, idleDraws } = await measureChanges(stage, 4 * rounds + 1);
    const base = median(times.floor);
    return {
      header: [`Change to paint (${renderer} renderer)`, "Playground", "Floor"],
      rows: [
        { title: "key press, ms", value: median(times.key), base, mostTimes: 2 },
        { title: "TCSS edit, less the debounce, ms", value: median(times.tcss) - DEBOUNCE_MS, base, mostTimes: 2 },
        { title: "code edit, less the debounce, ms", value: median(times.code) - DEBOUNCE_MS, base, mostTimes: 4 },
        { title: "the debounce as set, ms", value: DEBOUNCE_MS, most: 150 },
        { title: `paints in ${IDLE_MS / 1000} idle seconds`, value: idleDraws, most: 0 },
      ],
    };
  },
  async heap(stage) {
    const [early, late] = await measureHeaps(stage);
    return {
      header: ["Heap, MB", `After ${RELOADS[1]} reloads`, `After ${RELOADS[0]}`],
      rows: (["page", "worker"] as const).map((name) => ({
        title: `heap of the ${name}`,
        value: late[name] / 1e6,
        base: early[name] / 1e6,
        mostTimes: 1.2,
      })),
    };
  },
  async typing(stage, rounds) {
    const { idle, flood } = await measureTyping(stage, rounds);
    return {
      header: ["Typing in the editor", "App floods", "App idles"],
      rows: [
        { title: "key to paint, median, ms", value: median(flood.times), base: median(idle.times), mostTimes: 2 },
        {
          title: "key to paint, 95th percentile, ms",
          value: percentile95(flood.times),
          base: percentile95(idle.times),
          most: 100,
        },
        { title: "the app's frames a second before the typing", value: median(flood.ratesBefore) },
        { title: "the app's frames a second meanwhile", value: median(flood.rates) },
      ],
    };
  },
};

/** The parts that `measurePlayground` can be limited to. */
export const PLAYGROUND_PARTS: readonly string[] = Object.keys(PARTS);

function cells({ title, value, base, most, mostTimes }: Row): string[] {
  const compared = base === undefined ? ["–", "–"] : [figure(base), `${figure(value / base)}×`];
  return [title, figure(value), ...compared, mostTimes ? `${mostTimes}×` : String(most ?? "–")];
}

const isMissed = ({ value, base = 0, most = Infinity, mostTimes }: Row): boolean =>
  !(value <= (mostTimes ? base * mostTimes : most));

/** Measures the site in dist/ against the floor, prints the tables, and returns the targets that were missed. */
export async function measurePlayground(rounds: number, only: readonly string[] = []): Promise<string[]> {
  const chosen = PLAYGROUND_PARTS.filter((name) => only.includes(name));
  const missed: string[] = [];
  const stage = await setUpStage();
  try {
    const { columns, rows } = stage.screen;
    console.log(`Chromium ${stage.browser.version()}, ${columns}×${rows} cells, load ${figure(loadavg()[0])}\n`);
    for (const name of chosen.length > 0 ? chosen : PLAYGROUND_PARTS) {
      console.error(`Measuring the playground: ${name}`);
      const { header, rows } = await PARTS[name](stage, rounds);
      console.log(`${markdownTable([...header, "Ratio", "Limit"], rows.map(cells))}\n`);
      missed.push(...rows.filter(isMissed).map(({ title }) => `Playground: ${title}`));
    }
  } finally {
    await stage.close();
  }
  return missed;
}
