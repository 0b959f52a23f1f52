import { applyPatch, structuredPatch } from "diff";
import type { Files } from "../../project/files.ts";

/** The files after going from `from` to `to`, with what was edited elsewhere since kept. Undefined is no file. */
export function rebase(files: Files, from: Partial<Files>, to: Partial<Files>): Files {
  const result: Record<string, string> = Object.assign(Object.create(null), files);
  for (const path of Object.keys(to)) {
    const [now, old, wanted] = [files[path], from[path], to[path]];
    let text: string | undefined | false = now === old || now === wanted ? wanted : false;
    if (text === false && now !== undefined && old !== undefined && wanted !== undefined)
      text = applyPatch(now, structuredPatch(path, path, old, wanted, "", "", { context: 2 }), { fuzzFactor: 1 });
    if (text === false) throw new Error(`That part of ${path} has been edited since. Use the editor's undo.`);
    if (text === undefined) delete result[path];
    else result[path] = text;
  }
  return result;
}
