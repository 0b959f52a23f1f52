import { ENTRY_FILE, type Files } from "../../project/files.ts";

/** A row of the file list. A folder's path ends in a slash. */
export interface FileRow {
  readonly path: string;
  readonly name: string;
  readonly depth: number;
  readonly isFolder: boolean;
}

const collator = new Intl.Collator("en", { numeric: true });

/** The entry first, then each folder's files before its folders. */
export function sortPaths(paths: readonly string[]): string[] {
  const compare = (a: string, b: string): number => {
    const [left, right] = [a.split("/"), b.split("/")];
    const at = left.findIndex((part, index) => part !== right[index]);
    if (at < 0) return 0;
    const folderLast = Number(at < left.length - 1) - Number(at < right.length - 1);
    return folderLast || collator.compare(left[at], right[at]);
  };
  return paths.toSorted((a, b) => Number(b === ENTRY_FILE) - Number(a === ENTRY_FILE) || compare(a, b));
}

/** The rows for the paths that contain `filter`. Without a filter, what is inside `collapsed` folders is left out. */
export function fileRows(paths: readonly string[], filter: string, collapsed: ReadonlySet<string>): FileRow[] {
  const wanted = filter.trim().toLowerCase();
  const rows = new Map<string, FileRow>();
  for (const file of sortPaths(paths).filter((path) => path.toLowerCase().includes(wanted))) {
    const parts = file.split("/");
    for (const [depth, name] of parts.entries()) {
      const isFolder = depth < parts.length - 1;
      const path = parts.slice(0, depth + 1).join("/") + (isFolder ? "/" : "");
      rows.set(path, { path, name, depth, isFolder });
      if (!wanted && collapsed.has(path)) break;
    }
  }
  return [...rows.values()];
}

const CODE_FILE = /\.m?[jt]s$/;
const RELATIVE_IMPORT = /(\b(?:from|import)\s*\(?\s*["'])(\.\.?\/[^"'\n]*)(?=["'])/g;
const CSS_PATH = /\bcssPath\b[^=\n]*=\s*(\[[^\]]*\]|"[^"\n]*"|'[^'\n]*')/g;

function resolve(importer: string, specifier: string): string {
  const parts = importer.split("/").slice(0, -1);
  for (const part of specifier.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

function relative(importer: string, target: string): string {
  const [from, to] = [importer.split("/").slice(0, -1), target.split("/")];
  let shared = 0;
  while (shared < Math.min(from.length, to.length - 1) && from[shared] === to[shared]) shared++;
  return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
}

/** Mends the imports and `cssPath`s of `files`, in which `from` has just been renamed to `to`. */
export function followRename(files: Files, from: string, to: string): Files {
  const mend = (path: string, text: string): string =>
    text
      .replace(RELATIVE_IMPORT, (whole, lead: string, specifier: string) => {
        const target = resolve(path === to ? from : path, specifier);
        const isMoved = [target, `${target}.ts`, target.replace(/\.js$/, ".ts")].includes(from);
        return isMoved || path === to ? lead + relative(path, isMoved ? to : target) : whole;
      })
      .replace(CSS_PATH, (field) =>
        field.replace(/(["'])(.*?)\1/g, (whole, quote, name) =>
          resolve("", name) === from ? quote + to + quote : whole,
        ),
      );
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, CODE_FILE.test(path) ? mend(path, text) : text]),
  );
}
