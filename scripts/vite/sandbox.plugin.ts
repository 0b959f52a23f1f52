import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { build, type HtmlTagDescriptor, type Plugin, type Rolldown } from "vite";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const MODULE_ID = "virtual:sandbox-scripts";

/** The classic scripts that run in the sandbox: its runtime, and the packs that it asks the page for. */
const ENTRIES: Readonly<Record<string, string>> = {
  runtime: "src/sandbox/worker/main.ts",
  markdown: "src/framework/packs/markdown.ts",
  grammars: "src/framework/packs/grammars.ts",
  zod: "src/sandbox/worker/zod.ts",
};

interface Script {
  readonly name: string;
  readonly fileName: string;
  readonly code: string;
}

const fetchPacksFromPage: Plugin = {
  name: "cellwork:sandbox-packs",
  enforce: "pre",
  resolveId(source: string, importer: string | undefined): string | undefined {
    const isImporters = source === "./importers.ts" && importer?.endsWith("framework/packs/packs.ts");
    return isImporters ? `${ROOT}src/sandbox/worker/importers.ts` : undefined;
  },
};

/** Sucrase checks its options with a sizeable library. The loader passes it fixed ones. */
const skipOptionChecks: Plugin = {
  name: "cellwork:sandbox-sucrase",
  load: { filter: { id: /sucrase\/dist\/esm\/Options\.js$/ }, handler: () => "export function validateOptions() {}" },
};

/** Type selectors and handler names come from class names. */
const keepNames = { class: true, function: false };

async function buildScript(name: string): Promise<Script> {
  const [{ output }] = (await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    resolve: { tsconfigPaths: true },
    plugins: [fetchPacksFromPage, skipOptionChecks],
    build: {
      write: false,
      target: "es2022",
      reportCompressedSize: false,
      lib: { entry: ENTRIES[name], formats: ["iife"], name: "pack" },
      rolldownOptions: {
        output: { keepNames: true, minify: { mangle: { keepNames }, compress: { keepNames } }, comments: false },
      },
    },
  })) as Rolldown.RolldownOutput[];
  const { code } = output[0];
  const hash = createHash("sha256").update(code).digest("hex").slice(0, 8);
  return { name, code, fileName: `assets/sandbox-${name}-${hash}.js` };
}

/** Builds the sandbox's scripts, and gives the page their addresses as `virtual:sandbox-scripts`. */
export default function sandboxScripts(): Plugin {
  const names = Object.keys(ENTRIES);
  let built: Promise<Script[]> | undefined;
  return {
    name: "cellwork:sandbox",
    buildStart(): void {
      if (this.environment.mode === "build") built = Promise.all(names.map(buildScript));
    },
    resolveId: (source: string): string | undefined => (source === MODULE_ID ? `\0${MODULE_ID}` : undefined),
    async load(id: string): Promise<string | undefined> {
      if (id !== `\0${MODULE_ID}`) return undefined;
      const scripts = (await built) ?? names.map((name) => ({ name, fileName: `@sandbox/${name}` }));
      return `export default ${JSON.stringify(Object.fromEntries(scripts.map((each) => [each.name, each.fileName])))};`;
    },
    async generateBundle(): Promise<void> {
      for (const { fileName, code } of (await built) ?? []) this.emitFile({ type: "asset", fileName, source: code });
    },
    async transformIndexHtml(): Promise<HtmlTagDescriptor[]> {
      const href = (await built)?.find(({ name }) => name === "runtime")?.fileName;
      return href
        ? [
            {
              tag: "link",
              attrs: { rel: "preload", as: "fetch", crossorigin: true, href: `./${href}` },
              injectTo: "head",
            },
          ]
        : [];
    },
    configureServer(server): void {
      server.middlewares.use("/@sandbox", (request, response, next) => {
        const name = request.url?.slice(1) ?? "";
        if (!names.includes(name)) return next();
        buildScript(name).then(({ code }) => response.setHeader("Content-Type", "text/javascript").end(code), next);
      });
    },
  };
}
