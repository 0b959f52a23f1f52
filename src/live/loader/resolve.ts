import { type FileSystem, joinPath } from "../../framework/host/file-system.ts";
import { didYouMean } from "../../framework/text/suggest.ts";

const ENDINGS = ["", ".ts", ".mts", ".js", ".mjs", ".json", "/index.ts", "/index.js"];

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The paths that a relative import may mean, in the order that they are tried. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = joinPath(importer, "..", specifier);
  // TypeScript lets an import name the JavaScript that a file would be compiled to.
  return [...ENDINGS.map((ending) => joinPath(path + ending)), path.replace(/\.(m?)js$/, ".$1ts")];
}

/** The file that a relative import means. It throws, with advice, when there is none that can be imported. */
export function resolveFile(specifier: string, importer: string, files: FileSystem): string {
  const candidates = candidatesFor(specifier, importer);
  const path = candidates.find((each) => files.stat(each)?.isDirectory === false);
  if (path && /\.(?:[cm]?[jt]s|json)$/i.test(path)) return path;
  if (path) {
    const remedy = /\.t?css$/i.test(path) ? `static cssPath = "${path}"` : `this.app.files.readText("${path}")`;
    throw new Error(`Only code and JSON can be imported. For "${specifier}", write ${remedy}.`);
  }
  const folder = joinPath(candidates[0], "..");
  const prefix = specifier.slice(0, specifier.lastIndexOf("/") + 1);
  const names = files.stat(folder)?.isDirectory ? files.list(folder).map(({ name }) => prefix + name) : [];
  const advice =
    didYouMean(specifier, names) || didYouMean(`${specifier}.ts`, names) || " Create it, or correct the path.";
  throw new Error(`There is no file "${specifier}".${advice}`);
}
