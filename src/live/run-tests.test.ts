import { expect, test } from "vitest";
import { expect as ours } from "../framework/testing/index.ts";
import { runTestFiles } from "./run-tests.ts";

test("runs a project's tests, and reports places and the last screen", async () => {
  const results = await runTestFiles({
    "app.ts": `import { App, Label } from "cellwork";
      export default class Demo extends App { static cssPath = "app.tcss"; *compose() { yield new Label("Hi"); } }`,
    "app.tcss": "Label { margin-left: 1; }",
    "app.test.ts": `import { beforeEach, describe, expect, runTest, test } from "cellwork/testing";
import Demo from "./app.ts";
describe("demo", () => {
  let pilot;
  beforeEach(async () => { pilot = await runTest(Demo, { size: [8, 2] }); });
  test("greets", () => expect(pilot.rows()).toEqual([" Hi", ""]));
  test("fails", () => { expect(pilot.screenText()).toContain("Bye"); });
});
test("hangs", () => new Promise(() => {}), { timeout: 0.01 });
test("throws in a timer", () => new Promise(() => setTimeout(() => null.x)));
test.skip("later", () => {});`,
    "more/broken.test.ts": "let = ;",
  });
  expect(results).toMatchObject([
    { file: "app.test.ts", name: "demo › greets", status: "passed" },
    {
      name: "demo › fails",
      status: "failed",
      screen: [" Hi", ""],
      error: { file: "app.test.ts", line: 7, column: 52 },
    },
    { name: "hangs", status: "failed", error: { message: expect.stringContaining("within 0.01 s") } },
    { name: "throws in a timer", status: "failed", error: { name: "TypeError", line: 10 } },
    { name: "later", status: "skipped" },
    { name: "more/broken.test.ts", status: "failed", error: { kind: "syntax", line: 1 } },
  ]);
});

test.each([
  [() => ours(1).toBe(2), "Expected 1 to be 2."],
  [() => ours([1]).toBe([1]), "Expected [1] to be [1]. They are alike: use toEqual()."],
  [
    () => ours({ a: [1, 2] }).toEqual({ a: [1, 3] }),
    "Expected {a: [1, 2]} to equal {a: [1, 3]}. At .a[1] it has 2, not 3.",
  ],
  [() => ours([1, undefined]).toEqual([1]), "Expected [1, undefined] to equal [1]."],
  [() => ours(new Set([1])).toEqual(new Set([2])), "Expected Set [1] to equal Set [2]."],
  [() => ours("a\nb").not.toContain("b"), 'Expected\n  | a\n  | b\nnot to contain "b".'],
  [() => ours([], "Add a row.").toHaveLength(1), "Add a row.\nExpected [] to have length 1. Its length is 0."],
  [() => ours(undefined).not.toContain("x"), "This check needs a text or a list, but got undefined."],
  [() => ours(() => 1).toThrow(), "Expected a function to throw. It threw nothing."],
  [() => ours(Promise.resolve(1)).rejects.toThrow(), "Expected a rejection, but the promise gave 1."],
])("a failed check says why: %#", async (check, message) => {
  await expect((async () => check())()).rejects.toMatchObject({ name: "AssertionError", message });
});

test("checks that hold are silent", async () => {
  expect(() =>
    ours({ a: new Map([[1, { b: 2 }]]), c: 3 }).toMatchObject({ a: new Map([[1, { b: 2 }]]) }),
  ).not.toThrow();
  await expect(ours(Promise.reject(new RangeError("far"))).rejects.toThrow(/far/)).resolves.toBeUndefined();
});

test("a test runs another file with replacements, and then goes on with its own files", async () => {
  const results = await runTestFiles(
    {
      "answer.ts": "export default 42;",
      "inner.test.ts": `import { assert, test } from "cellwork/testing";
        import answer from "./answer.ts";
        test("is 42", () => assert(answer === 42, "It is " + answer));`,
      "outer.test.ts": `import { expect, runTestFile, runWidgets, test } from "cellwork/testing";
        test("judges", async () => {
          expect(await runTestFile("inner.test.ts")).toMatchObject([{ name: "is 42", status: "passed" }]);
          const broken = await runTestFile("inner.test.ts", { replace: { "answer.ts": "export default 7;" } });
          expect(broken).toEqual([{ name: "is 42", status: "failed", message: "It is 7" }]);
          expect((await runWidgets([])).app.files.readText("answer.ts")).toContain("42");
        });`,
    },
    { paths: ["outer.test.ts"] },
  );
  expect(results.map(({ name, status, error }) => [name, status, error?.message])).toEqual([
    ["judges", "passed", undefined],
  ]);
});
