import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { compareFrameworks } from "./framework/compare.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "7" } },
});
const rounds = Number(values.rounds);

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n`,
);
const missed = await compareFrameworks(positionals, rounds);
console.log(missed.length === 0 ? "All targets are met." : `Missed:\n${missed.map((line) => `- ${line}`).join("\n")}`);
process.exitCode = missed.length === 0 ? 0 : 1;
