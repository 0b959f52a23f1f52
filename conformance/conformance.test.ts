import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import known from "./known-differences.json";
import { observeCase } from "./observe-case.ts";

const folder = import.meta.dirname;
const scratch = mkdtempSync(join(tmpdir(), "cellwork-conformance-"));
const groups = readdirSync(join(folder, "cases")).map((file) => file.replace(".jsonl", ""));

afterAll(() => rmSync(scratch, { recursive: true }));

test.each(groups)("%s differs from Textual in the listed cases only", { timeout: 180_000 }, async (group) => {
  const cases = join(folder, "cases", `${group}.jsonl`);
  const observed = join(scratch, `${group}.jsonl`);
  const lines = [];
  for (const line of readFileSync(cases, "utf8").split("\n").filter(Boolean)) {
    const { expect: _recording, ...definition } = JSON.parse(line);
    lines.push(JSON.stringify(await observeCase(definition)));
  }
  writeFileSync(observed, lines.join("\n"));

  const report = execFileSync(process.execPath, [join(folder, "score.mjs"), observed, cases, "--show", "1000"], {
    encoding: "utf8",
  });
  const differing = [...report.matchAll(/^(\w+\/\d+): /gm)].map((match) => match[1]);
  const listed = Object.keys(known).filter((id) => id.startsWith(`${group}/`));
  expect(differing, report).toEqual(listed.sort());
  expect(report).toContain(`matched ${lines.length - listed.length}/${lines.length}`);
});

test("every listed case belongs to a group and has its cause", () => {
  for (const [id, cause] of Object.entries(known)) {
    expect(groups).toContain(id.split("/")[0]);
    expect(cause.length).toBeGreaterThan(20);
  }
});
