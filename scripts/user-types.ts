import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "..");
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** Type-checks texts by path in one run, with the settings that users have, and returns what the compiler reports. */
export async function typeErrors(files: Readonly<Record<string, string>>, types: string[] = []): Promise<string> {
  // Inside the repository, so that packages resolve.
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".cache/user-types-"));
  const compilerOptions = { lib: ["ES2023", "WebWorker"], types, noImplicitOverride: false };
  const config = { extends: "../../tsconfig.base.json", compilerOptions, include: ["**/*.ts"] };
  try {
    for (const [path, text] of Object.entries({ ...files, "tsconfig.json": JSON.stringify(config) })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return await new Promise((resolve) => {
      execFile(process.execPath, [TSC, "--pretty", "false"], { cwd: folder }, (error, output) =>
        resolve(error ? output || error.message : ""),
      );
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
