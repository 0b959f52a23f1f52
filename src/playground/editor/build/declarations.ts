import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cached, ROOT, readTree } from "./cache.ts";

/** Texts by their path in the language service's file system. */
type Library = Record<string, string>;

const MODULES = join(ROOT, "node_modules");

function placeIn(folder: string, files: Library): Library {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

function asPackage(name: string, exports: Record<string, string>, files: Library): Library {
  const manifest = JSON.stringify({ name, type: "module", exports });
  return placeIn(`/node_modules/${name}`, { ...files, "package.json": manifest });
}

function installedPackage(name: string, entry: string): Library {
  const text = readFileSync(join(MODULES, name, entry), "utf8");
  return asPackage(name, { ".": "./index.d.ts" }, { "index.d.ts": text });
}

/** Emits without checking: finding type errors is the job of `npm run typecheck`. */
async function emitFramework(): Promise<Library> {
  const outDir = mkdtempSync(join(tmpdir(), "cellwork-types-"));
  const flags = "-p src/framework --rootDir src --noEmit false --declaration --emitDeclarationOnly --stripInternal";
  const args = [join(MODULES, "typescript/bin/tsc"), ...flags.split(" "), "--noCheck", "--outDir", outDir];
  try {
    const output = await new Promise<string>((resolve) => {
      execFile(process.execPath, args, { cwd: ROOT }, (error, stdout) => resolve(stdout || (error?.message ?? "")));
    });
    const files = readTree(outDir, (path) => path.endsWith(".d.ts"));
    if (!files["framework/index.d.ts"]) throw new Error(`tsc wrote no declarations for the editor.\n${output}`);
    return files;
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}

/** The standard library that comes with Monaco's TypeScript, without the DOM: apps run in a worker or under Node. */
async function standardLibrary(): Promise<Library> {
  const file = join(MODULES, "monaco-editor/esm/vs/languages/features/typescript/lib/lib.js");
  const { libFileMap }: { libFileMap: Library } = await import(/* @vite-ignore */ pathToFileURL(file).href);
  const files: Library = {};
  const add = (name: string): void => {
    const path = `lib.${name}.d.ts`;
    if (path in files) return;
    files[path] = libFileMap[path].replace(/^\/\*![\s\S]*?\*\//, "");
    for (const [, reference] of files[path].matchAll(/<reference lib="(.+?)"/g)) add(reference);
  };
  add("es2023");
  const globals = readFileSync(join(ROOT, "src/playground/editor/typescript/host-globals.txt"), "utf8");
  return placeIn("/node_modules/typescript", { ...files, "host.d.ts": globals });
}

/** All that the editor's language service knows besides the project. */
export async function coreDeclarations(): Promise<Library> {
  const exports = {
    ".": "./framework/index.d.ts",
    "./state": "./state/index.d.ts",
    "./testing": "./framework/testing/index.d.ts",
  };
  const folders = ["src/framework", "src/state", "src/playground/editor/build"];
  const [framework, standard] = await Promise.all([cached("declarations", folders, emitFramework), standardLibrary()]);
  return {
    ...standard,
    ...asPackage("cellwork", exports, framework),
    ...installedPackage("@preact/signals-core", "dist/signals-core.d.ts"),
    ...installedPackage("@standard-schema/spec", "dist/index.d.ts"),
  };
}

/** zod's declarations, which only projects that import it load. */
export function zodDeclarations(): Library {
  const files = readTree(join(MODULES, "zod"), (path) => /^(index|v4\/(classic|core|locales)\/.*)\.d\.ts$/.test(path));
  return asPackage("zod", { ".": "./index.d.ts" }, files);
}
