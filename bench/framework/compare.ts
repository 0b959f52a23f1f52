import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { figure, markdownTable, median } from "../statistics.ts";
import type { Reply, Request } from "./contestant.ts";
import { verify } from "./verify.ts";
import { WORKLOADS, type Workload, type WorkloadName } from "./workloads.ts";

const BENCH = join(import.meta.dirname, "..");
const NODE = [process.execPath, "--import", "tsx"];
const LIBRARIES: Readonly<Record<string, readonly string[]>> = {
  Cellwork: NODE,
  Ink: NODE,
  blessed: NODE,
  OpenTUI: [join(BENCH, "node_modules", ".bin", "bun")],
};
const WARM_UP_ROUNDS = 2;
const LABEL_BYTES_LIMIT = 100;

interface Samples {
  readonly times: number[];
  readonly bytes: number[];
}

/** One library in a process of its own, which stays up so that its code gets warm. */
function startContestant(library: string): { run(request: Request): Promise<Reply>; stop(): void } {
  const [command, ...flags] = LIBRARIES[library];
  const { CI: _ci, NO_COLOR: _noColor, ...inherited } = process.env;
  const env = {
    ...inherited,
    NODE_ENV: "production",
    FORCE_COLOR: "3",
    COLORTERM: "truecolor",
    TERM: "xterm-256color",
  };
  const script = join(import.meta.dirname, "contestant.ts");
  const child = spawn(command, [...flags, script, library.toLowerCase()], {
    cwd: BENCH,
    env,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async run(request: Request): Promise<Reply> {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      for (let reply = await replies.next(); !reply.done; reply = await replies.next()) {
        const start = reply.value.indexOf('{"frames"');
        if (start >= 0) return JSON.parse(reply.value.slice(start)) as Reply;
      }
      throw new Error(`${library} ended during "${request.workload}".`);
    },
    stop: () => child.stdin.end(),
  };
}

/** Runs one workload in turns. The samples are keyed by library, with `Cellwork ×10` for ten times the count. */
async function measure(
  workload: WorkloadName,
  libraries: readonly string[],
  rounds: number,
): Promise<Map<string, Samples>> {
  const { count, repeats, growthLimit }: Workload = WORKLOADS[workload];
  const entries = libraries.map((library) => ({ name: library, library, count }));
  if (growthLimit) entries.push({ name: "Cellwork ×10", library: "Cellwork", count: count * 10 });
  const contestants = entries.map(({ library }) => startContestant(library));
  const samples = new Map<string, Samples>(entries.map(({ name }) => [name, { times: [], bytes: [] }]));
  try {
    for (let round = -WARM_UP_ROUNDS * repeats; round < rounds * repeats; round++) {
      for (const [at, entry] of entries.entries()) {
        const { frames, times } = await contestants[at].run({ workload, count: entry.count });
        await verify(entry.name, workload, frames);
        if (round < 0) continue;
        samples.get(entry.name)?.times.push(...times);
        samples.get(entry.name)?.bytes.push(...frames.slice(1).map((frame) => Buffer.byteLength(frame)));
      }
    }
  } finally {
    for (const contestant of contestants) contestant.stop();
  }
  return samples;
}

/** Measures Cellwork and its peers, prints the tables, and returns the targets that were missed. */
export async function compareFrameworks(only: readonly string[], rounds: number): Promise<string[]> {
  const pick = <T extends string>(names: T[]): T[] =>
    names.some((name) => only.includes(name))
      ? names.filter((name) => name === "Cellwork" || only.includes(name))
      : names;
  const libraries = pick(Object.keys(LIBRARIES));
  const [timeRows, byteRows, missed]: [string[][], string[][], string[]] = [[], [], []];
  for (const workload of pick(Object.keys(WORKLOADS) as WorkloadName[])) {
    const { title, growthLimit }: Workload = WORKLOADS[workload];
    console.error(`Measuring: ${title}`);
    const samples = await measure(workload, libraries, rounds);
    const of = (name: string, kind: keyof Samples): number => median(samples.get(name)?.[kind] ?? []);
    const [own, ...peers] = libraries.map((name) => of(name, "times"));
    const [ratio, growth] = [own / Math.min(...peers), of("Cellwork ×10", "times") / own];
    timeRows.push([
      title,
      ...[own, ...peers, ratio].map(figure),
      growthLimit ? `${figure(growth)} (limit ${growthLimit})` : "–",
    ]);
    byteRows.push([title, ...libraries.map((name) => Math.round(of(name, "bytes")).toLocaleString("en-US"))]);
    if (ratio > 1) missed.push(`${title}: slower than the fastest peer`);
    if (growthLimit && growth > growthLimit) missed.push(`${title}: grows too much with ten times the count`);
    if (workload === "label" && of("Cellwork", "bytes") >= LABEL_BYTES_LIMIT)
      missed.push(`${title}: writes too many bytes`);
  }
  console.log(
    `${markdownTable(["CPU time, ms", ...libraries, "÷ fastest peer", "With ten times as many"], timeRows)}\n`,
  );
  console.log(`${markdownTable(["Bytes a frame", ...libraries], byteRows)}\n`);
  return missed;
}
