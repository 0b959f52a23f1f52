import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the repository. */
export const ROOT: string = fileURLToPath(new URL("../../../..", import.meta.url));

/** The files under `folder` whose names pass `keep`, by their path from it with forward slashes. */
export function readTree(folder: string, keep: (path: string) => boolean): Record<string, string> {
  if (!existsSync(folder)) return {};
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll(sep, "/"));
  return Object.fromEntries(
    paths
      .filter(keep)
      .sort()
      .map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

/** The TypeScript under a folder of the repository, without tests. */
export function readSources(folder: string): Record<string, string> {
  return readTree(join(ROOT, folder), (path) => path.endsWith(".ts") && !path.endsWith(".test.ts"));
}

/** The result of `make`, kept on disk until the sources under `folders` or the installed packages change. */
export async function cached<T>(name: string, folders: readonly string[], make: () => Promise<T>): Promise<T> {
  const hash = createHash("sha256").update(readFileSync(join(ROOT, "package.json")));
  for (const folder of folders) hash.update(JSON.stringify(readSources(folder)));
  const key = hash.digest("hex");
  const file = join(ROOT, ".cache", `${name}.json`);
  if (existsSync(file)) {
    const stored: { key: string; value: T } = JSON.parse(readFileSync(file, "utf8"));
    if (stored.key === key) return stored.value;
  }
  const value = await make();
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  // A build and a test may both write it; renaming keeps either from reading half a file.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify({ key, value }));
  renameSync(`${file}.${process.pid}`, file);
  return value;
}
