import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { compareFrameworks } from "./framework/compare.ts";
import { measurePlayground, PLAYGROUND_PARTS } from "./playground/measure.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
});
const rounds = Number(values.rounds);

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
// Names on the command line pick a half, workloads, libraries or parts; none means everything.
const isForPlayground = (name: string): boolean => ["playground", ...PLAYGROUND_PARTS].includes(name);
const parts = positionals.filter((name) => isForPlayground(name) && name !== "playground");
const wantsAll = positionals.length === 0;
const missed = [
  ...(wantsAll || !positionals.every(isForPlayground) ? await compareFrameworks(positionals, rounds) : []),
  ...(wantsAll || positionals.some(isForPlayground) ? await measurePlayground(rounds, parts) : []),
];
console.log(missed.length === 0 ? "All targets are met." : `Missed:\n${missed.map((line) => `- ${line}`).join("\n")}`);
process.exitCode = missed.length === 0 ? 0 : 1;
