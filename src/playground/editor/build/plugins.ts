import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Plugin } from "vite";
import { cached, ROOT } from "./cache.ts";
import { coreDeclarations, zodDeclarations } from "./declarations.ts";

function referencePages(): Promise<unknown> {
  const generator = "src/playground/reference/build";
  return cached("reference", ["src/framework", generator], async () => {
    const args = ["--import", "tsx", `${generator}/print-pages.ts`];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT, maxBuffer: 2 ** 26 });
    return JSON.parse(stdout);
  });
}

/** Serves what `make` returns as the default export of `virtual:<name>`. */
function generated(name: string, make: () => unknown): Plugin {
  const id = `\0virtual:${name}`;
  return {
    name: `cellwork-${name}`,
    resolveId: { filter: { id: new RegExp(`^virtual:${name}$`) }, handler: () => id },
    load: {
      filter: { id: new RegExp(`virtual:${name}$`) },
      handler: async () => `export default JSON.parse(${JSON.stringify(JSON.stringify(await make()))});`,
    },
  };
}

/** The modules that the editor and the reference generate from the framework's source. */
export function editorPlugins(): Plugin[] {
  return [
    generated("declarations", coreDeclarations),
    generated("zod-declarations", zodDeclarations),
    generated("reference", referencePages),
  ];
}
