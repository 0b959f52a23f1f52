import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Rolldown } from "vite";

const ENTRIES = {
  index: "src/framework/index.ts",
  state: "src/state/index.ts",
  testing: "src/framework/testing/index.ts",
  "testing-node": "src/node/testing.ts",
  node: "src/node/index.ts",
  cli: "src/node/cli.ts",
};

/** The licences of the packages whose code is in the bundle. */
function notices(moduleIds: readonly string[]): string {
  const folders = moduleIds.flatMap((id) => /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  return texts.join(`\n${"-".repeat(80)}\n\n`);
}

/** The library's JavaScript by path. It holds all that it depends on, and heavy parts are chunks that load on demand. */
export async function bundle(root: string): Promise<Record<string, string>> {
  const { output } = (await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    resolve: { tsconfigPaths: true },
    ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
    build: {
      ssr: true,
      write: false,
      minify: false,
      target: "node20",
      reportCompressedSize: false,
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, join(root, path)])),
        // Type selectors and handler names come from class names, and bundling renames those that clash.
        output: {
          keepNames: true,
          comments: false,
          entryFileNames: "[name].js",
          chunkFileNames: "chunks/[name]-[hash].js",
        },
      },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((each) => each.type === "chunk");
  return {
    ...Object.fromEntries(
      chunks.map(({ fileName, code }) => [fileName, code.replace(/^\/\/#(?:end)?region.*\n/gm, "")]),
    ),
    "THIRD-PARTY-LICENSES.txt": notices(chunks.flatMap(({ moduleIds }) => moduleIds)),
  };
}
