// Builds the classic scripts that run in the sandbox: its runtime, and a pack for each `import()` in it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type Plugin, type Rolldown } from "vite";

export interface Script {
  readonly name: string;
  readonly fileName: string;
  readonly code: string;
}

type Chunk = Rolldown.OutputChunk;

const UNUSED_IN_SUCRASE =
  /sucrase\/dist\/esm\/(?:parser\/plugins\/flow|transformers\/(?:ESMImport|Flow|JestHoist|JSX|React\w+)Transformer)\.js$/;

/** The loader gives Sucrase fixed options, so it needs neither their checks nor the other languages and targets. */
const trimSucrase: Plugin = {
  name: "cellwork:sandbox-sucrase",
  load: {
    filter: { id: /sucrase\/dist\/esm\// },
    handler(id: string): string | undefined {
      if (id.endsWith("/Options.js")) return "export function validateOptions() {}";
      if (!UNUSED_IN_SUCRASE.test(id)) return undefined;
      const names = [...readFileSync(id, "utf8").matchAll(/^export function (\w+)/gm)].map(([, name]) => name);
      const absent = `function absent() { throw new Error("This part of Sucrase is left out of the sandbox."); }`;
      return `${absent} export { ${["default", ...names].map((name) => `absent as ${name}`)} };`;
    },
  },
};

/** Runs CommonJS chunks, each once. src/sandbox/worker/packs.ts completes it with `load`. */
const LINKER = `(() => {
const factories = {}, modules = {};
const require = (path) => {
  if (!modules[path]) factories[path](modules[path] = {}, require, linker);
  return modules[path];
};
const linker = { link: (chunks, name) => (Object.assign(factories, chunks), require("./" + name + ".js")) };
return linker;
})()`;

/** What the bundler makes of an `import()`. */
const LAZY_REQUIRE = /Promise\.resolve\(\)\.then\(\(\)=>require\("\.\/([\w.-]+)\.js"\)\)/g;

/** Type selectors and handler names come from class names. */
const keepNames = { class: true, function: false };

async function buildChunks(): Promise<Chunk[]> {
  const [{ output }] = (await build({
    root: fileURLToPath(new URL("../..", import.meta.url)),
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    resolve: { tsconfigPaths: true },
    plugins: [trimSucrase],
    build: {
      write: false,
      target: "es2022",
      reportCompressedSize: false,
      lib: { entry: "src/sandbox/worker/main.ts", formats: ["cjs"] },
      rolldownOptions: {
        preserveEntrySignatures: false,
        output: {
          entryFileNames: "runtime.js",
          chunkFileNames: "[name].js",
          exports: "named",
          strict: true,
          // The engine reads a script of one-byte characters faster.
          charset: "ascii",
          keepNames: true,
          minify: { mangle: { keepNames, toplevel: true }, compress: { keepNames } },
          comments: false,
        },
      },
    },
  })) as Rolldown.RolldownOutput[];
  return output.filter((each) => each.type === "chunk");
}

/** The parentheses have the engine compile a chunk at once, instead of scanning it first. */
function toFactory({ fileName, code, dynamicImports }: Chunk): string {
  const linked = code.replace(LAZY_REQUIRE, 'linker.load("$1")');
  const missed = dynamicImports.find((path) => !linked.includes(`linker.load("${path.replace(/\.js$/, "")}")`));
  if (missed) throw new Error(`The import of ${missed} in ${fileName} has a form that LAZY_REQUIRE does not match.`);
  return `"./${fileName}":(function(exports,require,linker){${linked}\n})`;
}

/** The runtime comes first. A pack holds its own chunk, and those that it needs and the runtime lacks. */
export async function buildSandboxScripts(): Promise<Script[]> {
  const chunks = await buildChunks();
  const withImports = (first: Chunk): Chunk[] => {
    const needed = new Set([first]);
    for (const { imports } of needed) for (const each of chunks) if (imports.includes(each.fileName)) needed.add(each);
    return [...needed];
  };
  const runtime = withImports(chunks.find(({ isEntry }) => isEntry) as Chunk);
  const lazy = new Set(chunks.flatMap(({ dynamicImports }) => dynamicImports));
  const script = (name: string, code: string): Script => {
    const hash = createHash("sha256").update(code).digest("hex").slice(0, 8);
    return { name, code, fileName: `assets/sandbox-${name}-${hash}.js` };
  };
  const packs = chunks
    .filter(({ fileName }) => lazy.has(fileName))
    .map((chunk) => {
      const own = withImports(chunk).filter((each) => !runtime.includes(each));
      return script(chunk.fileName.replace(/\.js$/, ""), `({${own.map(toFactory)}})`);
    });
  return [script("runtime", `${LINKER}.link({${runtime.map(toFactory)}},"runtime");`), ...packs];
}
