import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";

const ENTRIES = ["framework/index", "state/index", "framework/testing/index", "node/index"];
/** Packages whose types the public ones mention. They are copied in, since the library has no dependencies. */
const BORROWED: Readonly<Record<string, string>> = {
  "@preact/signals-core": "dist/signals-core.d.ts",
  "@standard-schema/spec": "dist/index.d.ts",
};
const SPECIFIER = /(?<=^(?:import|export)\b[^;"]*?"|\bimport\(")[^"]+(?=")/gm;

/** Removes what would not check without the internal members and the bundled packages, which no public type needs. */
function selfContained(text: string): string {
  const opaque = (_line: string, names: string): string =>
    [...names.matchAll(/(\w+)\s*(?:,|$)/g)]
      .map(([, name]) => `export declare const ${name}: any;\nexport type ${name} = any;`)
      .join("\n");
  return text
    .replace(/^((?:export )?declare (?:abstract )?class .*?) implements .* \{$/gm, "$1 {")
    .replace(/^export \{([^}]+)\} from "[^.].*";$/gm, opaque);
}

function emit(root: string, outDir: string): Promise<string> {
  const flags =
    "-p src/node --rootDir src --noEmit false --declaration --emitDeclarationOnly --stripInternal --noCheck";
  const args = [join(root, "node_modules/typescript/bin/tsc"), ...flags.split(" "), "--outDir", outDir];
  return new Promise((resolve) => execFile(process.execPath, args, { cwd: root }, (_error, stdout) => resolve(stdout)));
}

/** The declarations that the entry points reach, by path, without what is marked `@internal`. */
export async function declarations(root: string): Promise<Record<string, string>> {
  const outDir = mkdtempSync(join(tmpdir(), "cellwork-lib-"));
  const files: Record<string, string> = {};
  try {
    const log = await emit(root, outDir);
    const add = (name: string): void => {
      const [path, source] = [`types/${name}.d.ts`, join(outDir, `${name}.d.ts`)];
      if (path in files) return;
      if (!existsSync(source)) throw new Error(`tsc wrote no declarations for ${name}.\n${log}`);
      files[path] = "";
      files[path] = selfContained(readFileSync(source, "utf8")).replace(SPECIFIER, (specifier) => {
        if (specifier.startsWith(".")) {
          add(posix.join(name, "..", specifier.replace(/\.ts$/, "")));
          return specifier.replace(/\.ts$/, ".js");
        }
        if (!Object.hasOwn(BORROWED, specifier)) return specifier;
        files[`types/${specifier}.d.ts`] = readFileSync(
          join(root, "node_modules", specifier, BORROWED[specifier]),
          "utf8",
        );
        return `${posix.relative(posix.dirname(name), specifier)}.js`;
      });
    };
    ENTRIES.forEach(add);
    return files;
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
