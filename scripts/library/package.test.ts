// The package as users get it: packed, installed outside the checkout, and run in a pseudo-terminal.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { ROOT, writeLibrary } from "./library.ts";
import { PseudoTerminal } from "./pseudo-terminal.ts";

const home = mkdtempSync(join(tmpdir(), "cellwork-package-"));
const project = join(home, "my project");
const CELLWORK = "node_modules/.bin/cellwork";
let terminal: PseudoTerminal;

const APP = `import { App, Button, Label, Static } from "cellwork";
import { useState } from "cellwork/state";
import { shout } from "esm-only";

class Count extends Static {
  count = useState(this, 0); width = useState(this, 0); onResize() { this.width.set(this.size.width); }
  render() { return shout("café") + " " + this.count.value + " " + this.width.value; }
}
export default class Demo extends App {
  static cssPath = "app.tcss";
  *compose() { yield new Count(); yield new Button("Add"); yield new Label(""); }
  onButtonPressed() { console.log("logged"); this.queryOne(Count).count.set((n) => n + 1); }
  keyX() { throw new Error("boom"); }
  keyP() { this.queryOne(Label).update("pid " + (globalThis as any).process.pid); }
  async keyT() { this.queryOne(Label).update("thread " + (await this.runWorker(() => 6 * 7, { thread: true }).wait())); }
}
`;

function write(files, folder = project) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

function start(command, env = {}) {
  terminal = new PseudoTerminal(`${command}; echo "exit $?"; stty -a | grep -o ".icanon"`, { cwd: project, env });
}

const shows = (text) => expect.poll(() => terminal.text(), { timeout: 30_000, interval: 20 }).toMatch(text);
const cellwork = (...args) => spawnSync(CELLWORK, args, { cwd: project, encoding: "utf8" });

async function expectRestored(code) {
  await shows(`exit ${code}\n icanon`);
  expect([terminal.screen.buffer.active.type, terminal.screen.modes.mouseTrackingMode]).toEqual(["normal", "none"]);
}

beforeAll(async () => {
  const staged = join(home, "staged");
  // Its `prepare` script would build the whole site again, so a page stands in for that.
  const manifest = { ...JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")), scripts: {} };
  write({ "package.json": JSON.stringify(manifest), "dist/index.html": "<title>Site</title>" }, staged);
  await writeLibrary(join(staged, "lib"));
  const packed = execFileSync("npm", ["pack", "--silent"], { cwd: staged, encoding: "utf8" }).trim();
  write({ "package.json": '{ "type": "module" }' });
  execFileSync("npm", ["install", "--offline", "--no-audit", join(staged, packed)], { cwd: project });
  expect(readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["cellwork"]);
  write({
    "node_modules/esm-only/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
    "node_modules/esm-only/main.js": "export const shout = (text) => text.toUpperCase();",
    "node_modules/esm-only/main.d.ts": "export declare const shout: (text: string) => string;",
    "app.ts": Buffer.from(`\ufeff${APP.replaceAll("\n", "\r\n")}`, "utf16le"),
    "app.tcss": "\ufeffCount { color: #ff8800; }\r\n",
  });
}, 180_000);
afterEach(() => terminal?.close());
afterAll(() => rmSync(home, { recursive: true, force: true }));

test("run takes keys, the mouse and a new size, uses threads, and leaves the terminal as it was", async () => {
  start(`${CELLWORK} run app.ts`);
  await shows("CAFÉ 0 60");
  terminal.type("\r");
  await shows("CAFÉ 1 60");
  terminal.type("\x1b[<0;5;3M\x1b[<0;5;3m");
  terminal.resize(50, 12);
  await shows("CAFÉ 2 50");
  terminal.type("t");
  await shows("thread 42");
  expect(terminal.output).toContain("38;5;208");
  expect(terminal.output).not.toMatch(/38;2;|logged/);
  terminal.type("\x11");
  await expectRestored(0);
  expect(terminal.text().trimEnd()).toBe("logged\nlogged\nexit 0\n icanon");
});

test("a crash restores the terminal and shows its place; NO_COLOR is obeyed", async () => {
  start(`${CELLWORK} run`, { NO_COLOR: "1" });
  await shows("CAFÉ");
  terminal.type("x");
  await expectRestored(1);
  expect(terminal.text()).toContain('app.ts:13:18: Error: boom\n\n  13 |   keyX() { throw new Error("boom"); }');
  expect(terminal.output).not.toMatch(/[34]8;[25];/);
});

test("a signal restores the terminal", async () => {
  start(`${CELLWORK} run`);
  await shows("CAFÉ");
  terminal.type("p");
  await shows(/pid \d+/);
  process.kill(Number(/pid (\d+)/.exec(terminal.text())[1]), "SIGTERM");
  await expectRestored(143);
});

test("--dev waits for a fix, reloads with the state, restyles, and outlives a broken save", async () => {
  write({ "dev/app.ts": `${APP}let = ;`, "dev/app.tcss": "" });
  start(`${CELLWORK} run --dev dev`);
  await shows("dev/app.ts:17:");
  write({ "dev/app.ts": APP });
  await shows("CAFÉ 0");
  terminal.type("\r");
  await shows("CAFÉ 1");
  write({ "dev/app.ts": APP.replace("café", "tea") });
  await shows("TEA 1 60");
  write({ "dev/app.tcss": "Count { width: 20; }" });
  await shows("TEA 1 20");
  write({ "dev/app.ts": `${APP}let = ;` });
  await shows(/TEA 1 20[\s\S]*app\.ts:17/);
  terminal.type("\x11");
  await expectRestored(0);
});

test("plain Node imports it: run() returns the app's result, and runTest reads real files", async () => {
  write({
    "main.js": `import { App, Label } from "cellwork";
      import { run } from "cellwork/node";
      import { runTest } from "cellwork/testing";
      class Ask extends App { static cssPath = "app.tcss"; *compose() { yield new Label("Sure?"); } keyY() { this.exit(7); } }
      const pilot = await runTest(Ask);
      await pilot.exit();
      console.log("got", await run(Ask));`,
  });
  start("node main.js");
  await shows("Sure?");
  terminal.type("y");
  await expectRestored(0);
  expect(terminal.text()).toContain("got 7");
});

test("test reports each result, with the screen of a failure", () => {
  write({
    "tests/app.test.ts": `import { expect, runTest, test } from "cellwork/testing";
import { z } from "zod";
import Demo from "../app.ts";
test("has zod", () => expect(z.number().parse(1)).toBe(1));
test("fails", async () => { expect((await runTest(Demo)).rows()).toContain("?"); });`,
  });
  const { status, stdout } = cellwork("test");
  expect(stdout).toMatch(/✓ has zod\n {2}✗ fails\n\n {4}tests\/app.test.ts:5:66: AssertionError[\s\S]*\| CAFÉ 0 80/);
  expect([status, stdout.trim().split("\n").at(-1)]).toEqual([1, "1 passed, 1 failed"]);
});

test("playground serves the site on loopback, with a workshop", async () => {
  write({ "lessons/1/lesson.md": "# One\r\n" });
  start(`${CELLWORK} playground --port 0 --workshop lessons`);
  await shows(/http:\/\/127\.0\.0\.1:\d+\/#workshop/);
  const [address] = /http:[^#]+/.exec(terminal.text());
  expect(await (await fetch(address)).text()).toBe("<title>Site</title>");
  expect(await (await fetch(`${address}workshop.json`)).json()).toEqual({
    version: 1,
    files: { "1/lesson.md": "# One\n" },
  });
});

test.each([
  [["run"], "This app needs a terminal"],
  [["run", "nope.ts"], 'There is no file "nope.ts"'],
  [["run", "--deb"], 'Did you mean "--dev"?'],
  [["playground", "--port", "http"], "--port takes a number"],
  [["app.ts"], "cellwork run app.ts"],
])("cellwork %j says what is wrong", (args, message) => {
  expect(cellwork(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});

test("its types check an app, and are sound themselves", () => {
  const compilerOptions = { strict: true, noEmit: true, module: "NodeNext", target: "ES2023", types: [] };
  write({
    "typed/app.ts": `${APP}import "cellwork/testing"; import "cellwork/node";\nconst wrong: string = new Count().count.value;`,
    "typed/tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", "typed"];
  expect(spawnSync(process.execPath, tsc, { cwd: project, encoding: "utf8" }).stdout.trim()).toBe(
    "typed/app.ts(18,7): error TS2322: Type 'number' is not assignable to type 'string'.",
  );
});
