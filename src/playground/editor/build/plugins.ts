import type { Plugin } from "vite";
import { coreDeclarations, zodDeclarations } from "./declarations.ts";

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
  return [generated("declarations", coreDeclarations), generated("zod-declarations", zodDeclarations)];
}
