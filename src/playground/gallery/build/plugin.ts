import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import type { Plugin } from "vite";
import { cached, ROOT } from "../../editor/build/cache.ts";
import { type ExampleSource, readExamples } from "./read-examples.ts";

const GENERATOR = "src/playground/gallery/build";
const MODULE = /virtual:example-previews$/;

async function render(): Promise<Record<string, string>> {
  const args = ["--import", "tsx", `${GENERATOR}/print-previews.ts`];
  const env = { ...process.env, TSX_TSCONFIG_PATH: "tsconfig.base.json" };
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT, env, maxBuffer: 2 ** 26 });
  return JSON.parse(stdout);
}

function importedNames({ files }: ExampleSource): string[] {
  const lists = [
    ...Object.values(files)
      .join("\n")
      .matchAll(/import \{([^}]*)\} from "cellwork(?:\/state)?"/g),
  ];
  return [...new Set(lists.flatMap(([, names]) => names.match(/\w+/g) ?? []))].filter((name) => name !== "type");
}

/** Serves `virtual:example-previews`. In a build each picture is a file, fetched when it scrolls into view. */
export function galleryPlugin(): Plugin {
  return {
    name: "cellwork-example-previews",
    resolveId: { filter: { id: MODULE }, handler: () => "\0virtual:example-previews" },
    load: {
      filter: { id: MODULE },
      async handler(): Promise<string> {
        const examples = readExamples();
        // The cache follows only TypeScript, and a picture also depends on stylesheets and data.
        const digest = createHash("sha256").update(JSON.stringify(examples)).digest("hex").slice(0, 12);
        const pictures = await cached(`previews-${digest}`, ["src/framework", "src/state", GENERATOR], render);
        const entries = examples.map((example) => {
          const source = pictures[example.id];
          const image =
            this.environment.mode === "build"
              ? `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "asset", name: `preview-${example.id}.svg`, source })}`
              : JSON.stringify(`data:image/svg+xml,${encodeURIComponent(source)}`);
          return `${JSON.stringify(example.id)}: { image: ${image}, uses: ${JSON.stringify(importedNames(example))} }`;
        });
        return `export default { ${entries.join(",")} };`;
      },
    },
  };
}
