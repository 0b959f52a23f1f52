import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Case } from "./case.ts";
import { observeCase } from "./observe-case.ts";

// npm runs scripts in the project's root, but the paths are the caller's.
const [input, output] = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));
if (!input || !output) {
  console.error("usage: npm run -s conformance:observe -- IN.jsonl OUT.jsonl");
  process.exit(2);
}

const lines: string[] = [];
for (const line of readFileSync(input, "utf8").split("\n")) {
  if (line.trim()) lines.push(`${JSON.stringify(await observeCase(JSON.parse(line) as Case))}\n`);
}
writeFileSync(output, lines.join(""));
