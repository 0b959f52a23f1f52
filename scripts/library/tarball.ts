import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { libraryFiles, ROOT } from "./library.ts";

const BLOCK = 512;

function tarEntry(path: string, text: string): Buffer {
  if (path.length > 100) throw new Error(`The path ${path} is too long for a tar header.`);
  const body = Buffer.from(text);
  const entry = Buffer.alloc(BLOCK + Math.ceil(body.length / BLOCK) * BLOCK);
  const octal = (value: number, digits: number): string => `${value.toString(8).padStart(digits, "0")}\0`;
  entry.write(path);
  // The mode, owner, group, size, time, a blank checksum and the type of a plain file.
  const fields = [octal(text.startsWith("#!") ? 0o755 : 0o644, 7), octal(0, 7), octal(0, 7), octal(body.length, 11)];
  entry.write(`${fields.join("")}${octal(1e9, 11)}${" ".repeat(8)}0`, 100);
  entry.write("ustar\x0000", 257);
  entry.write(
    octal(
      entry.subarray(0, BLOCK).reduce((sum, byte) => sum + byte, 0),
      6,
    ),
    148,
  );
  body.copy(entry, BLOCK);
  return entry;
}

/** The library as an npm package without the playground's site: what an exported project installs. */
export async function libraryTarball(): Promise<Buffer> {
  const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");
  const { name, version, description, license, type, engines, exports, bin } = JSON.parse(read("package.json"));
  const files = [
    ["package.json", JSON.stringify({ name, version, description, license, type, engines, exports, bin }, null, 2)],
    ["LICENSE", read("LICENSE")],
    ...Object.entries(await libraryFiles()).map(([path, text]) => [`lib/${path}`, text]),
  ];
  const entries = files.map(([path, text]) => tarEntry(`package/${path}`, text));
  return gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]));
}
