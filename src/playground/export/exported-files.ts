import { isClutter, reasonToLeaveOut } from "../import/candidate.ts";
import type { Files } from "../project/files.ts";
import { LIBRARY_PATH, readme, SAMPLE_TEST, TSCONFIG } from "./templates.ts";

const MARKER = "cellwork-export.json";

export interface Library {
  readonly tarball: Uint8Array;
  readonly zodRange: string;
}

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A name that npm, shells and file systems all take. */
export function packageName(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const slug = plain
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  return slug === "" || slug === "cellwork" ? "cellwork-app" : slug;
}

function manifest(name: string, files: Files, { zodRange }: Library): string {
  let own: Record<string, object | undefined> = {};
  try {
    own = { ...JSON.parse(files["package.json"] ?? "{}") };
  } catch {
    // The marker keeps its text.
  }
  const usesZod = Object.values(files).some((text) => /\b(?:from|import)[\s(]*["']zod["']/.test(text));
  return toJson({
    name: packageName(name),
    private: true,
    // Optional, so that installing works offline: the framework has a copy, and only the types are then missing.
    ...(usesZod && { optionalDependencies: { zod: zodRange } }),
    ...own,
    type: "module",
    scripts: { ...own.scripts, start: "cellwork run app.ts", dev: "cellwork run --dev app.ts", test: "cellwork test" },
    dependencies: { ...own.dependencies, cellwork: `file:${LIBRARY_PATH}` },
  });
}

/** A project as an npm package that runs in a terminal. Its marker file tells Import how to get the project back. */
export function exportedFiles(name: string, files: Files, library: Library): Record<string, string | Uint8Array> {
  // The zip may be unpacked where names that differ only in case are one file.
  const ownPath = (path: string): string | undefined =>
    Object.keys(files).find((each) => each.toLowerCase() === path.toLowerCase());
  const offered = {
    "README.md": readme(name),
    "tsconfig.json": toJson(TSCONFIG),
    ".gitignore": "node_modules\n",
    [ownPath("app.test.ts") ? "sample.test.ts" : "app.test.ts"]: SAMPLE_TEST,
  };
  const generated = {
    ...Object.fromEntries(Object.entries(offered).filter(([path]) => !ownPath(path))),
    "package.json": manifest(name, files, library),
    [LIBRARY_PATH]: library.tarball,
  };
  const paths = [...Object.keys(generated), MARKER];
  const replaced = paths.flatMap((path) => ownPath(path) ?? []);
  const unwelcome = Object.keys(files).filter(
    (path) => path === "package-lock.json" || isClutter(path) || reasonToLeaveOut(path),
  );
  const originals = Object.fromEntries([...replaced, ...unwelcome].map((path) => [path, files[path]]));
  return {
    ...Object.fromEntries(Object.entries(files).filter(([path]) => !replaced.includes(path))),
    ...generated,
    [MARKER]: toJson({ version: 1, name, generated: paths, originals }),
  };
}
