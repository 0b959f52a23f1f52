import { afterEach, describe, expect, test, vi } from "vitest";
import { framesOf } from "./errors/locate.ts";
import { TestSession } from "./test-session.ts";

let live: TestSession;
afterEach(() => live?.session.stop());

const showing = (expression, top = "") => `import { App, Label } from "cellwork";
${top}
export default class Demo extends App { *compose() { yield new Label(String(${expression})); } }`;

async function failure(files) {
  live = new TestSession(typeof files === "string" ? { "app.ts": files } : files);
  const result = await live.run();
  expect(result.kind).toBe("failed");
  return result.errors.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`).join("\n");
}

describe("imports", () => {
  test("finds files with or without their ending, folders, JSON and cycles", async () => {
    live = new TestSession({
      "app.ts": showing(
        "[a, b, c, data.n, even(4)]",
        `import { a } from "./a"; import { b } from "./b.js"; import { c } from "./lib";
         import data from "./data.json" with { type: "json" }; import { even } from "./even.ts";
         // require("./not-there")`,
      ),
      "a.ts": "\ufeffexport const a: number = 1;\r\n",
      "b.ts": "export enum B { x = 2 }\nexport const b = B.x;",
      "lib/index.ts": 'import { a } from "../a.ts"; export const c = a + 2;',
      "data.json": '{"n": 4}',
      "even.ts": 'import { odd } from "./odd"; export function even(n) { return n === 0 || odd(n - 1); }',
      "odd.ts": 'import { even } from "./even"; even(0); export const odd = (n) => n !== 0 && even(n - 1);',
    });
    expect(await live.run()).toEqual({ kind: "started" });
    expect(live.rows()).toEqual(["1,2,3,4,true"]);
  });

  test("loads a host's package only when it is imported", async () => {
    const packages = { zod: vi.fn(() => import("zod")) };
    live = new TestSession({ "app.ts": showing("1") }, { packages });
    await live.run();
    expect(packages.zod).not.toHaveBeenCalled();
    live.files = { "app.ts": showing('z.string().parse("ok") + import.meta.url', 'import { z } from "zod";') };
    await live.run();
    expect(live.rows()).toEqual(["okfile:///app.ts"]);
  });
});

describe("errors have a place", () => {
  test.each([
    ["let x = ;", "app.ts:2:9 Unexpected token"],
    ['import { x } from "./reduce"; x;', 'app.ts:2:19 There is no file "./reduce". Did you mean "./reducer.ts"?'],
    ['import x from "lodash"; x;', 'app.ts:2:15 There is no package "lodash" here.'],
    ['import "./app.tcss";', 'write static cssPath = "app.tcss"'],
    ['import { Buton } from "cellwork"; Buton;', 'app.ts:2:10 "cellwork" exports no "Buton". Did you mean "Button"?'],
    ['import { useState } from "cellwork"; useState;', 'Import it from "cellwork/state".'],
    ['import { nope } from "./reducer"; nope;', 'app.ts:2:10 "./reducer" exports no "nope".'],
    ["const n: number = await 1;", 'app.ts:2:19 Top-level "await" is not supported.'],
    ["function f(): void { g(await h()); }", 'app.ts:2:24 "await" needs an async function.'],
    ["class A { compose() { yield 1; } }", 'app.ts:2:23 "yield" needs a generator.'],
    ["const a: number = 1; const a = 2;", "app.ts:2:28 Identifier 'a' has already been declared"],
    ["class A { f(): void { this.#b; } }", "app.ts:2:28 Private field '#b'"],
    ["class A { @on f() {} }", "app.ts:2:11 Decorators do not run here."],
    ["const f = (x: { y?: { z: 1 } }): number => x.y.z; f({});", "app.ts:2:48 Cannot read properties of undefined"],
    ['throw "plain";', "app.ts:2:1 plain"],
    ['import data from "./bad.json"; data;', "bad.json:1:7 This is not valid JSON"],
  ])("%s", async (top, expected) => {
    const files = { "app.ts": showing("1", top), "reducer.ts": "", "app.tcss": "", "bad.json": '{"a":1;}' };
    expect(await failure(files)).toContain(expected);
  });

  test("on the first line too", async () => {
    expect(await failure('import { App } from "cellwork"; App; const n: number = missing;')).toBe(
      "app.ts:1:56 missing is not defined",
    );
  });

  test("a missing or wrong default export", async () => {
    expect(await failure('import { App } from "cellwork";\nclass Mine extends App {}')).toBe(
      'app.ts:2:1 app.ts has no default export. Write "export default class Mine extends App".',
    );
    expect(await failure('import { Label } from "cellwork";\nexport default class A extends Label {}')).toContain(
      "app.ts:2:1 The default export of app.ts is a widget, not an app.",
    );
  });

  const app = (body) => `import { App, Label } from "cellwork";\nexport default class Demo extends App {\n${body}\n}`;

  test("every fault of a stylesheet, in a file or in code", async () => {
    const files = { "app.ts": app('static cssPath = "app.tcss";'), "app.tcss": "A {\n  colr: red;\n  width: 1px;\n}" };
    expect(await failure(files)).toMatch(/^app.tcss:2:3 .*\napp.tcss:3:10 /);
    expect(await failure(app("static css = `\n  Label { colr: red; }`;"))).toMatch(/^app.ts:4:11 /);
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the source of a template
    expect(await failure(app("static css = `A { width: ${2}; }\n B { colr: red; }`;"))).toMatch(/^app.ts:4:6 /);
  });

  test("with no frame of the user's", async () => {
    expect(await failure(app('  static cssPath = "nope.tcss";'))).toMatch(/^app.ts:3:20 cssPath names/);
    expect(await failure(app('*compose() { yield new Label("a[/i]"); }'))).toMatch(/^app.ts:3:32 /);
    expect(await failure(app("*compose() { yield Label; }"))).toMatch(/^app.ts:3:20 /);
    const twice = '*compose() {\nyield new Label("", { id: "a" });\nyield new Label("", { id: "a" }); }';
    expect(await failure(app(twice))).toMatch(/^app.ts:5:27 Two children/);
    live = new TestSession({ "app.ts": app('static bindings = [{ key: "r", action: "reset" }];') });
    await live.run();
    await live.press("r");
    expect(live.errors).toMatchObject([{ file: "app.ts", line: 3, column: 40 }]);
  });

  test("in a handler, with the stack across files, while a later edit is broken", async () => {
    live = new TestSession({
      "app.ts": `import { fail } from "./fail";\n${app("onKey(): void { fail(); }")}`,
      "fail.ts": 'export function fail(): never {\n  throw new RangeError("no");\n}',
    });
    await live.run();
    await live.edit("export", "\n\n)export", "fail.ts");
    await live.press("a");
    expect(live.errors).toMatchObject([{ name: "RangeError", message: "no", file: "fail.ts", line: 2, column: 9 }]);
    expect(live.errors[0].frames).toMatchObject([{ file: "fail.ts" }, { name: "Demo.onKey", line: 4, column: 17 }]);
  });

  test("in Firefox's format", () => {
    const program = { sources: new Map(), placeOf: (_id, line, column) => ({ file: "a.ts", line, column }) };
    const stack = "onKey/<@cellwork://7/a.ts:3:5\nguard@blob:null/1:1:9\n@cellwork://7/a.ts:9:1";
    expect(framesOf(stack, program)).toEqual([
      { name: "onKey", file: "a.ts", line: 3, column: 5 },
      { file: "a.ts", line: 9, column: 1 },
    ]);
  });
});
