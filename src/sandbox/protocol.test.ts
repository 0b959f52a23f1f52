import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSandboxMessage } from "./protocol.ts";

const parse = (message: unknown) => parseSandboxMessage(JSON.stringify(message));

test("a well-formed message passes, without keys that the protocol lacks", () => {
  expect(parse({ type: "output", data: "hi", html: "<b>" })).toEqual({ type: "output", data: "hi" });
});

test.each([
  { type: "output", data: 1 },
  { type: "need-pack", name: "../index.html" },
  { type: "pointer", shape: "url(x)" },
  { type: "ran", id: 1, outcome: "fine", isRunning: true, problems: [] },
  { type: "unknown" },
  null,
])("%j is dropped", (message) => {
  expect(parse(message)).toBeUndefined();
});

test("long texts and lists are cut, and a senseless place is left out", () => {
  const problem = { kind: "runtime", message: "x".repeat(20_000), location: { file: "app.ts", line: 0, column: 1 } };
  expect(parse({ type: "problems", problems: Array(201).fill(problem) })).toEqual({
    type: "problems",
    problems: Array(200).fill({ kind: "runtime", message: `${"x".repeat(10_000)}…` }),
  });
});

test("nesting too deep to check is dropped", () => {
  const value =
    '{"kind":"object","text":"","children":[["a",'.repeat(20_000) +
    '{"kind":"number","text":"1"}' +
    "]]}".repeat(20_000);
  expect(
    parseSandboxMessage(`{"type":"log","dropped":0,"entries":[{"level":"info","values":[${value}]}]}`),
  ).toBeUndefined();
});

test("arbitrary data is dropped without an error", () => {
  fc.assert(
    fc.property(fc.oneof(fc.anything(), fc.json()), (data) => parseSandboxMessage(data) === undefined),
    { seed: 1, numRuns: 300 },
  );
});
