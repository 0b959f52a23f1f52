import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createSiteServer } from "./site-server.ts";

const home = mkdtempSync(join(tmpdir(), "cellwork-site-"));
for (const folder of ["site", "site-other", "lessons"]) mkdirSync(join(home, folder));
for (const path of ["site/index.html", "site/a b.js", "site-other/note.txt", "lessons/.hidden"])
  writeFileSync(join(home, path), path);
for (const folder of ["site", "lessons"])
  symlinkSync(join(home, "site-other/note.txt"), join(home, folder, "link.txt"));
const server = createSiteServer(join(home, "site"), join(home, "lessons"));

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => {
  server.close();
  rmSync(home, { recursive: true });
});

async function ask(path) {
  const [response] = await once(
    get({ host: "127.0.0.1", port: server.address().port, path, agent: false }),
    "response",
  );
  return [response.statusCode, await text(response)];
}

test("serves the site's files", async () => {
  expect(await ask("/?embed")).toEqual([200, "site/index.html"]);
  expect(await ask("/a%20b.js")).toEqual([200, "site/a b.js"]);
});

test.each(["/../site-other/note.txt", "/%2e%2e%2fsite-other/note.txt", "/link.txt", "/%", "/%00", "/missing"])(
  "has nothing at %s",
  async (path) => expect(await ask(path)).toEqual([404, "Not found."]),
);

test("reads the workshop afresh, without hidden, linked or binary files", async () => {
  expect(await ask("/workshop.json")).toEqual([200, '{"version":1,"files":{}}']);
  writeFileSync(join(home, "lessons/a.md"), "new");
  writeFileSync(join(home, "lessons/a.png"), Buffer.from([0x89, 0, 0, 0, 1, 2]));
  expect(await ask("/workshop.json")).toEqual([200, '{"version":1,"files":{"a.md":"new"}}']);
});
