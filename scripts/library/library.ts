import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.ts";
import { declarations } from "./types.ts";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

/** The files of lib/, by their path in it. */
export async function libraryFiles(): Promise<Record<string, string>> {
  const [code, types] = await Promise.all([bundle(ROOT), declarations(ROOT)]);
  return { ...code, ...types };
}

export async function writeLibrary(folder: string = join(ROOT, "lib")): Promise<void> {
  const files = await libraryFiles();
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}
