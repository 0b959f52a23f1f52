import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";

const SOURCE = join(import.meta.dirname, "..", "src");

/** Every import between source files, as paths below src/. Tests and build steps may reach anywhere. */
const imports = readdirSync(SOURCE, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.tsx?$/.test(path) && !/\.test\.|\/build\/|\/test-|^(examples|lessons)\/.*\//.test(path))
  .flatMap((from) =>
    [...readFileSync(join(SOURCE, from), "utf8").matchAll(/^(?:import|export) (type )?[^;]*?"(\.[^"]+)";/gm)].map(
      ([, typeOnly, path]) => ({
        from,
        to: posix.join(posix.dirname(from), path),
        typeOnly,
      }),
    ),
  );

/** The imports that go from a folder to one that is listed after it. */
function upward(root, order) {
  const rank = (path) => (path.startsWith(root) ? order.indexOf(path.slice(root.length).split("/")[0]) : -1);
  return imports
    .filter(({ from, to }) => rank(from) >= 0 && rank(to) > rank(from))
    .map(({ from, to }) => `${from} → ${to}`);
}

test("the packages import one way", () => {
  expect(imports.length).toBeGreaterThan(1000);
  expect(upward("", ["text-files", "framework", "state", "live", "node", "sandbox", "playground"])).toEqual([]);
});

test("the framework's layers import one way", () => {
  const order =
    "geometry color reactivity text theme tcss layout paint input app packs highlight renderables widgets shell testing";
  expect(upward("framework/", order.split(" "))).toEqual([]);
});

test("the page runs no code of the worker's", () => {
  const workerCode = /^(live|node|state|sandbox\/worker)\/|\.agent\.ts$/;
  const crossing = imports.filter(
    ({ from, to, typeOnly }) => from.startsWith("playground/") && !typeOnly && workerCode.test(to),
  );
  expect(crossing.map(({ from, to }) => `${from} → ${to}`)).toEqual([]);
});
