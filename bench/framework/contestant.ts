// The process of one library. It runs the workloads that it is asked for on standard input, a JSON line each.
import { createInterface } from "node:readline";
import { type Contender, WORKLOADS, type WorkloadName } from "./workloads.ts";

export interface Request {
  readonly workload: WorkloadName;
  readonly count: number;
}

export interface Reply {
  /** The output of the set-up, then of each step. */
  readonly frames: string[];
  /** The CPU time of each step, all threads together, in milliseconds. */
  readonly times: number[];
}

const { contender } = (await import(`./contenders/${process.argv[2]}.ts`)) as { contender: Contender };

async function run({ workload, count }: Request): Promise<Reply> {
  const chunks: (string | Uint8Array)[] = [];
  const take = (): string => Buffer.concat(chunks.splice(0).map((chunk) => Buffer.from(chunk))).toString();
  // A terminal takes bytes, so turning text into them is part of the cost.
  const scenario = await contender[workload](
    (data) => chunks.push(typeof data === "string" ? Buffer.from(data) : data),
    count,
  );
  const reply: Reply = { frames: [take()], times: [] };
  // Background work that the set-up started, such as compiling, must not be billed to the steps.
  await new Promise((resolve) => setTimeout(resolve, 30));
  for (let step = 1; step <= WORKLOADS[workload].steps; step++) {
    const before = process.cpuUsage();
    await scenario.step(step);
    const { user, system } = process.cpuUsage(before);
    reply.times.push((user + system) / 1000);
    reply.frames.push(take());
  }
  await scenario.dispose();
  return reply;
}

for await (const line of createInterface({ input: process.stdin })) {
  process.stdout.write(`${JSON.stringify(await run(JSON.parse(line) as Request))}\n`);
}
process.exit(0);
