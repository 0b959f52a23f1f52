import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { ROOT } from "../library/library.ts";
import { libraryTarball } from "../library/tarball.ts";

const MODULE_ID = "virtual:library-package";
const DEV_PATH = "@library-package";

/** Puts the library's package into the site for Export, and describes it as `virtual:library-package`. */
export default function libraryPackage(): Plugin {
  let built: Promise<{ fileName: string; source: Buffer }> | undefined;
  const build = async (): NonNullable<typeof built> => {
    const source = await libraryTarball();
    // Not .tgz, which some hosts would serve as an encoding that the browser then undoes.
    return { source, fileName: `assets/library-${createHash("sha256").update(source).digest("hex").slice(0, 8)}.bin` };
  };
  return {
    name: "cellwork:export",
    buildStart(): void {
      if (this.environment.mode === "build") built = build();
    },
    resolveId: (source: string): string | undefined => (source === MODULE_ID ? `\0${MODULE_ID}` : undefined),
    async load(id: string): Promise<string | undefined> {
      if (id !== `\0${MODULE_ID}`) return undefined;
      const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
      const zodRange: string = { ...dependencies, ...devDependencies }.zod;
      return `export default ${JSON.stringify({ path: (await built)?.fileName ?? DEV_PATH, zodRange })};`;
    },
    async generateBundle(): Promise<void> {
      if (built) this.emitFile({ type: "asset", ...(await built) });
    },
    configureServer(server): void {
      server.middlewares.use(`/${DEV_PATH}`, (_request, response, next) => {
        libraryTarball().then((source) => response.end(source), next);
      });
    },
  };
}
