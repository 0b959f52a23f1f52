import type { HtmlTagDescriptor, Plugin } from "vite";
import { EARLY_FRAME_ID, FRAME_ATTRIBUTES } from "../../src/playground/run/sandbox-frame.ts";
import { buildSandboxScripts, type Script } from "./sandbox-build.ts";

const MODULE_ID = "virtual:sandbox-scripts";
const EARLY_FRAME: HtmlTagDescriptor = {
  tag: "iframe",
  attrs: { id: EARLY_FRAME_ID, ...FRAME_ATTRIBUTES, onload: "this.dataset.loaded = true" },
  injectTo: "body",
};

/** Builds the sandbox's scripts, and gives the page their addresses as `virtual:sandbox-scripts`. */
export default function sandboxScripts(): Plugin {
  let built: Promise<Script[]> | undefined;
  /** In development: the scripts of the runtime that was last served. */
  let served: Promise<Script[]> | undefined;
  return {
    name: "cellwork:sandbox",
    buildStart(): void {
      if (this.environment.mode === "build") built = buildSandboxScripts();
    },
    resolveId: (source: string): string | undefined => (source === MODULE_ID ? `\0${MODULE_ID}` : undefined),
    async load(id: string): Promise<string | undefined> {
      if (id !== `\0${MODULE_ID}`) return undefined;
      const scripts = await (built ?? buildSandboxScripts());
      const addresses = scripts.map(({ name, fileName }) => [name, built ? fileName : `@sandbox/${name}`]);
      return `export default ${JSON.stringify(Object.fromEntries(addresses))};`;
    },
    async generateBundle(): Promise<void> {
      for (const { fileName, code } of (await built) ?? []) this.emitFile({ type: "asset", fileName, source: code });
    },
    async transformIndexHtml(): Promise<HtmlTagDescriptor[]> {
      const runtime = (await built)?.[0];
      const attrs = { rel: "preload", as: "fetch", crossorigin: true, href: `./${runtime?.fileName}` };
      return runtime ? [{ tag: "link", attrs, injectTo: "head" }, EARLY_FRAME] : [EARLY_FRAME];
    },
    configureServer(server): void {
      server.middlewares.use("/@sandbox", (request, response, next) => {
        const wanted = request.url?.slice(1);
        if (!served || wanted === "runtime") served = buildSandboxScripts();
        served.then((scripts) => {
          const script = scripts.find(({ name }) => name === wanted);
          if (script) response.setHeader("Content-Type", "text/javascript").end(script.code);
          else next();
        }, next);
      });
    },
  };
}
