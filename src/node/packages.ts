import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { constants, Script } from "node:vm";
import type { PackageOptions } from "../live/index.ts";
import * as cellworkNode from "./index.ts";

/** Imports as a module at `filename` would, so that a package is found in the user's node_modules and not in ours. */
async function importFrom(filename: string, specifier: string): Promise<object> {
  const { emitWarning } = process;
  // Node calls this way of importing experimental, which is nothing that the user can act on.
  process.emitWarning = (warning, ...rest: never[]) =>
    String(warning).includes("USE_MAIN_CONTEXT_DEFAULT_LOADER") ? undefined : emitWarning(warning, ...rest);
  try {
    const options = { filename, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
    return await new Script("(name) => import(name)", options).runInThisContext()(specifier);
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** How the code of the project in `folder` finds its packages under Node. */
export function nodePackages(folder: string): PackageOptions {
  return {
    packages: { "cellwork/node": () => cellworkNode },
    async importPackage(specifier, importer): Promise<object> {
      try {
        return await importFrom(resolve(folder, importer), specifier);
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
        if (code !== "ERR_MODULE_NOT_FOUND" || !message.includes(`package '${name}'`)) throw error;
        // The playground offers zod, so an app from there runs without installing it.
        if (specifier === "zod") return import("zod");
        throw new Error(`The package "${name}" is not installed. Run "npm install ${name}" in the project's folder.`);
      }
    },
    importMeta(path): object {
      const filename = resolve(folder, path);
      return { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
    },
  };
}
