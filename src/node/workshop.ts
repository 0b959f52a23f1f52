import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../text-files/decode.ts";

const MOST_FILES = 2000;
const MOST_BYTES = 20 * 1024 * 1024;

/** The text files of a workshop's folder. Hidden files, packages and links are left out: learners get all the rest. */
export function readWorkshop(folder: string): { version: 1; files: Record<string, string> } {
  const entries: [path: string, text: string][] = [];
  let [count, bytes] = [0, 0];
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (/^\.|^(?:node_modules|__MACOSX)$/.test(entry.name)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      if (!entry.isFile()) continue;
      bytes += statSync(join(folder, path)).size;
      if (++count > MOST_FILES || bytes > MOST_BYTES)
        throw new Error(`The folder holds more than ${MOST_FILES} files or 20 MB. Name the workshop's own folder.`);
      const text = decodeText(readFileSync(join(folder, path)))?.text;
      if (text !== undefined) entries.push([path.normalize("NFC"), text]);
    }
  };
  visit("");
  return { version: 1, files: Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) };
}
