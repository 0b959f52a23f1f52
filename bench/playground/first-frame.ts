import type { Site } from "./sites.ts";
import { greeting, type Stage } from "./stage.ts";

export interface Visit {
  readonly time: number;
  /** Of every request that reached the server before the frame, finished or not. */
  readonly bytes: number;
}

async function visit(stage: Stage, site: Site): Promise<Visit> {
  const page = await stage.newPage();
  site.requests.length = 0;
  await page.goto(site.url, { waitUntil: "commit" });
  const { time, text, origin } = await page.evaluate(async () => ({
    ...(await window.probe.first),
    origin: performance.timeOrigin,
  }));
  await page.context().close();
  if (!text.includes(greeting(0))) throw new Error(`The first frame does not show the first example:\n${text}`);
  const early = site.requests.filter((request) => request.time <= origin + time);
  return { time, bytes: early.reduce((sum, { bytes }) => sum + bytes, 0) };
}

/** Visits the floor and the playground in turns, each time as a new visitor. */
export async function measureFirstFrame(stage: Stage, count: number): Promise<Record<"floor" | "playground", Visit[]>> {
  const visits = { floor: [] as Visit[], playground: [] as Visit[] };
  for (let round = 0; round < count; round++)
    for (const name of ["floor", "playground"] as const) visits[name].push(await visit(stage, stage[name]));
  return visits;
}
