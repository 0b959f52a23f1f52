import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { examples, loadExample } from "../../examples/catalog.ts";
import { STARTER_FILES } from "../project/starter.ts";
import { unescapeHash } from "./address.ts";
import { decodeLink, encodeLink, LinkError } from "./codec.ts";
import fixture from "./fixtures/link-v1.json";
import releasedExamples from "./fixtures/released-examples.json";
import { iframeFor, markdownFor } from "./links.ts";

const seeded = { seed: 6, numRuns: 200 };
const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) }),
);
const anyFiles = fc.dictionary(fc.stringMatching(/^[a-zé日]{1,6}(\/[a-z]{1,4})?\.ts$/), anyText, { minKeys: 1 });
const foreign = (json, level = 6) =>
  `v1.${deflateRawSync(typeof json === "string" ? json : JSON.stringify(json), { level }).toString("base64url")}`;

function outcome(hash) {
  try {
    return { ...decodeLink(unescapeHash(hash)).files };
  } catch (error) {
    if (error instanceof LinkError) return error.fault;
    throw error;
  }
}

test("released links still open", () => {
  expect(outcome(fixture.fromAnotherTool)).toEqual(fixture.files);
  expect(decodeLink(fixture.fromCellwork)).toMatchObject({
    files: fixture.files,
    name: "Family",
    active: "lib/main.ts",
  });
});

test.each(releasedExamples)("the short link to the example %s still opens", async (id) => {
  expect(examples.map((example) => example.id)).toContain(id);
  expect(await loadExample(id)).toHaveProperty(["app.ts"]);
});

test("any text survives, and zlib reads and writes the same format", () => {
  fc.assert(
    fc.property(anyFiles, fc.integer({ min: 0, max: 9 }), (files, level) => {
      const hash = encodeLink({ files });
      expect(hash).toMatch(/^v1\.[\w-]+$/);
      expect(outcome(hash)).toEqual(files);
      expect(JSON.parse(inflateRawSync(Buffer.from(hash.slice(3), "base64url")).toString()).files).toEqual(files);
      expect(outcome(foreign({ files }, level))).toEqual(files);
    }),
    seeded,
  );
});

test("what chat apps and mail do to a link does not matter", () => {
  const escapeAll = (hash) => hash.replace(/[-_.]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  const endings = [
    ".",
    ").",
    ",",
    "!",
    "?",
    ">",
    "%29",
    "%22",
    "。",
    "…",
    "_",
    "-",
    "/",
    "==",
    "%3D",
    "%20thanks",
    "?utm=a&b=1",
    "'s",
    "%",
  ];
  const changes = [
    ...endings.map((ending) => (hash) => hash + ending),
    escapeAll,
    (hash) => encodeURIComponent(escapeAll(hash)),
    (hash) => hash.replace(/.{20}/g, "$&%0D%0A"),
    (hash) => hash.replaceAll("_", "\\_"),
    (hash) => hash.replace(/[-_]$/, ""),
  ];
  fc.assert(
    fc.property(anyFiles, (files) => {
      const hash = encodeLink({ files });
      for (const change of changes) expect(outcome(change(hash))).toEqual(files);
    }),
    { ...seeded, numRuns: 60 },
  );
});

test("a link cut at any place says so, unless nothing of the project is missing", () => {
  for (const hash of [
    encodeLink({ files: STARTER_FILES, name: "A" }),
    foreign({ files: STARTER_FILES }, 0),
    fixture.fromAnotherTool,
  ]) {
    const cuts = Array.from({ length: hash.length - 4 }, (_, at) => hash.slice(0, at + 1));
    expect(cuts.flatMap((cut) => [cut, `${cut}…`]).filter((cut) => outcome(cut) !== "cut-off")).toEqual([]);
  }
});

test("a changed character never gives other files, and nearly always reads as damage", () => {
  const hash = encodeLink({ files: STARTER_FILES });
  const outcomes = [...hash.slice(3)].map((char, at) =>
    outcome(hash.slice(0, at + 3) + (char === "A" ? "z" : "A") + hash.slice(at + 4)),
  );
  for (const result of outcomes) if (typeof result !== "string") expect(result).toEqual(STARTER_FILES);
  expect(outcomes.filter((result) => result === "damaged").length / outcomes.length).toBeGreaterThan(0.9);
});

test("damaged and newer links are told apart", () => {
  const damaged = ["not json", "[]", '{"files":[]}', '{"files":{}}', '{"files":{"app.ts":1}}'].map((json) =>
    foreign(json),
  );
  for (const hash of [...damaged, "v1.!!!not-a-link", "v1.this-is-not-deflate", "v1.AAAAAAAAAAAA", "v0.abcd"])
    expect(outcome(hash), hash).toBe("damaged");
  for (const hash of ["v2.abc", "v10.", "v2"]) expect(outcome(hash)).toBe("newer");
});

test("any text at all gives files or a LinkError", () => {
  const payloads = fc.oneof(
    anyText,
    fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes).toString("base64url")),
  );
  fc.assert(
    fc.property(payloads, (text) => void expect(["damaged", "cut-off"]).toContain(outcome(`v1.${text}`))),
    seeded,
  );
});

test("limits are enforced before the end of the data is reached", () => {
  const bomb = foreign({ files: { "app.ts": "a".repeat(17_000_000) } });
  expect(outcome(bomb.slice(0, -100))).toBe("too-large");
  expect(outcome(foreign({ files: { "app.ts": "é".repeat(3_000_000) } }))).toBe("too-large");
  const many = Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`${n}.ts`, ""]));
  expect(outcome(foreign({ files: many }))).toBe("too-large");
});

test("special names are harmless, and paths stay inside", () => {
  const link = decodeLink(
    foreign('{"files":{"app.ts":"a","__proto__":"b","constructor":"c","../up.ts":"d","/etc/x":"e"}}'),
  );
  expect(Object.keys(link.files)).toEqual(["app.ts", "constructor"]);
  expect(link.refused).toEqual(["__proto__", "../up.ts", "/etc/x"]);
});

test("a name stays text in the snippets", () => {
  expect(markdownFor("a](b) <i>", "http://h/(x)#v1.A")).toBe("[a\\](b) \\<i\\>](http://h/%28x%29#v1.A)");
  expect(iframeFor('"><script>', "http://h/?a&b")).toContain('src="http://h/?a&amp;b" title="&quot;>&lt;script>"');
});
