import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../text-files/decode.ts";
import { exportedFiles } from "../export/exported-files.ts";
import { STARTER_FILES } from "../project/starter.ts";
import { combine, withEntry, withoutImport } from "./combine.ts";
import { gatherFiles } from "./gather.ts";
import { looksLikePython } from "./python.ts";
import { readOffer } from "./read-offer.ts";

const zipped = (files, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === "string" ? strToU8(data) : data]),
    ),
    { level },
  );
const read = async (files) =>
  readOffer(await gatherFiles(Object.entries(files).map(([name, data]) => new File([data], name))));
const readZip = (files) => read({ "upload.zip": zipped(files) });

describe("decoding", () => {
  const encodings = {
    utf8: (text) => Buffer.from(text),
    utf16le: (text) => Buffer.from(text, "utf16le"),
    utf16be: (text) => Buffer.from(text, "utf16le").swap16(),
  };

  test("every Unicode form and line end gives the same text", () => {
    const lines = fc.array(
      fc.string({ unit: "grapheme", maxLength: 8 }).map((line) => `// line ${line}`),
      { minLength: 1 },
    );
    const form = [
      fc.constantFrom(...Object.values(encodings)),
      fc.constantFrom("", "\ufeff"),
      fc.constantFrom("\n", "\r\n", "\r"),
    ];
    fc.assert(
      fc.property(lines, ...form, (lines, encode, mark, end) => {
        expect(decodeText(encode(mark + lines.join(end)))).toEqual({ text: lines.join("\n"), guessed: false });
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  test("Windows-1252 is read and flagged, also when added to a UTF-8 file", () => {
    const legacy = Buffer.from("caf\xe9 \x80 \x93a\x94\r\n", "latin1");
    expect(decodeText(legacy)).toEqual({ text: "café € “a”\n", guessed: true });
    expect(decodeText(Buffer.concat([Buffer.from("日本 "), legacy])).text).toBe("日本 café € “a”\n");
  });

  test("binary data is not text", () => {
    const noise = Uint8Array.from({ length: 999 }, (_, n) => (n * 7919) % 251);
    for (const bytes of [noise, noise.filter(Boolean), new Uint8Array(64)]) expect(decodeText(bytes)).toBeUndefined();
  });
});

describe("files, folders and zips", () => {
  test("a zip as people make them gives the clean project", async () => {
    const result = await readZip({
      "My App\\APP.TS": 'import "./widgets/card";\r\nconst css = "app.tcss";',
      "My App\\APP.TCSS": "\ufeffScreen {}",
      "My App/Widgets/Card.TS": "card",
      "My App/data/people.csv": "a;b",
      "My App/notes.ts.txt": "notes",
      "My App/logo.png": "x",
      "My App/blob.dat": new Uint8Array(9),
      "My App/.DS_Store": "x",
      "__MACOSX/My App/._APP.TS": "x",
      ...Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`My App/node_modules/m/${n}.js`, ""])),
    });
    expect(result.files).toEqual({
      "app.ts": 'import "./widgets/card";\nconst css = "app.tcss";',
      "app.tcss": "Screen {}",
      "widgets/card.ts": "card",
      "data/people.csv": "a;b",
      "notes.ts": "notes",
    });
    expect(result.leftOut.map(({ path }) => path)).toEqual(["logo.png", "blob.dat"]);
  });

  test("a version 1 export gives its project back exactly", async () => {
    const own = { "app.ts": "a\r\nb", "NOTES.MD": "\ufeffc", "README.md": "mine" };
    const generated = ["package.json", "vendor/cellwork.tgz", "cellwork-export.json"];
    const marker = { version: 1, name: "Größe", generated, originals: { "package.json": "{}" } };
    const exported = (marker) => {
      const added = { "package.json": "other", "package-lock.json": "", "vendor/cellwork.tgz": new Uint8Array(9) };
      const files = { ...own, ...added, "cellwork-export.json": JSON.stringify(marker) };
      return readZip(Object.fromEntries(Object.entries(files).map(([path, data]) => [`grosse/${path}`, data])));
    };
    const { name, files, leftOut } = await exported(marker);
    expect({ name, files, leftOut }).toEqual({ name: "Größe", files: { ...own, "package.json": "{}" }, leftOut: [] });
    await expect(exported({ version: 2 })).rejects.toThrow(/newer version/);
  });

  test("an export gives back even the files that an import otherwise leaves out", async () => {
    const names = ["app.ts", ".vscode/settings.json", "venv/a.ts", ".env", "notes.pdf", "package-lock.json"];
    const own = Object.fromEntries(names.map((path) => [path, `text of ${path}`]));
    const exported = exportedFiles("Mine", own, { tarball: new Uint8Array(9), zodRange: "4" });
    const { files, leftOut } = await readZip({ ...exported, "node_modules/a.js": "", ".idea/later.xml": "" });
    expect({ files, leftOut }).toEqual({ files: own, leftOut: [] });
  });

  test("no path leaves the project", async () => {
    const outside = ["../up.ts", "/abs.ts", "C:\\drive.ts", "a/../../b.ts", "a/__proto__"];
    const result = await readZip({ "app.ts": "", ...Object.fromEntries(outside.map((path) => [path, "x"])) });
    expect(Object.keys(result.files)).toEqual(["app.ts"]);
    expect(result.leftOut).toHaveLength(outside.length);
  });

  test("limits are checked before anything is read", async () => {
    const unread = (path, size) => ({ path, size, read: () => expect.unreachable() });
    await expect(readOffer({ name: "", candidates: [unread("big.csv", 2 ** 30)] })).rejects.toThrow(/big\.csv.*5 MB/);
    const many = Array.from({ length: 201 }, (_, n) => unread(`${n}.ts`, 1));
    await expect(readOffer({ name: "", candidates: many })).rejects.toThrow(/201 files/);
    await expect(read({ "a.txt": "a".repeat(6_000_000) })).rejects.toThrow(/5 MB/);
  });

  test("a zip that lies about a size, is cut, is altered or has a password is refused", async () => {
    const patched = (zip, offset, value) => {
      const bytes = Buffer.from(zip);
      bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + offset);
      return { "a.zip": bytes };
    };
    const zip = zipped({ "app.ts": "a".repeat(1_000_000) });
    await expect(read(patched(zip, 24, 10))).rejects.toThrow(/a\.zip is damaged/);
    await expect(read(patched(zip, 16, 1))).rejects.toThrow(/damaged/);
    await expect(read({ "a.zip": zip.slice(0, -30) })).rejects.toThrow(/incomplete/);
    await expect(read(patched(zip, 8, 1))).rejects.toThrow(/password/);
  });

  test("files without an entry get one", () => {
    const main = { "main.ts": "export default class A extends App {}" };
    expect(withEntry(main)["app.ts"]).toBe('export { default } from "./main.ts";\n');
    expect(withEntry({ "app.tcss": "mine" })).toEqual({ ...STARTER_FILES, "app.tcss": "mine" });
  });

  test("undoing an import spares what was edited since", () => {
    const before = { "app.ts": "mine", "a.ts": "old" };
    const after = combine(before, { "a.ts": "new", "b.ts": "new", "c.ts": "new" }, { keepReplaced: true });
    const now = { ...after, "app.ts": "typed", "c.ts": "typed" };
    expect(withoutImport(now, before, after)).toEqual({ "app.ts": "typed", "a.ts": "old", "c.ts": "typed" });
  });

  test("adding matches names without case, and can keep what it replaces", () => {
    expect(combine({ "Card.ts": "old" }, { "card.ts": "new" }, { keepReplaced: true })).toEqual({
      "Card.ts": "new",
      "Card (before import).ts": "old",
    });
  });
});

describe("Python", () => {
  const textual = "from textual.app import App\n\nclass A(App):\n    def compose(self):\n        yield Label()\n";

  test.each([
    textual,
    textual.split("\n").slice(2).join("\n"),
    "import sys\nprint(sys.argv)\n",
    textual + STARTER_FILES["app.ts"],
  ])("is recognised in %j", (text) => {
    expect(looksLikePython(text)).toBe(true);
  });

  test.each([STARTER_FILES["app.ts"], `const sample = \`\n${textual}\`;`, `/*\n${textual}*/`, "", "import zod"])(
    "is not seen in %j",
    (text) => {
      expect(looksLikePython(text)).toBe(false);
    },
  );

  test("is named by the importer", async () => {
    expect((await read({ "APP.PY": "pass", "app.tcss": "" })).python).toEqual(["APP.py"]);
  });
});
