import library from "virtual:library-package";
import { strToU8, type Zippable, zipSync } from "fflate";
import type { Files } from "../project/files.ts";
import { download } from "../ui/download.ts";
import { exportedFiles, packageName } from "./exported-files.ts";

async function fetchLibrary(): Promise<Uint8Array> {
  const response = await fetch(new URL(library.path, document.baseURI));
  const bytes = new Uint8Array(await response.arrayBuffer());
  // A host may answer for a missing file with a page of its own.
  if (!response.ok || bytes[0] !== 0x1f || bytes[1] !== 0x8b) throw new Error("The site did not send the framework.");
  return bytes;
}

/** Downloads a project as a zip that runs in a terminal, and returns the name of the folder in it. */
export async function exportProject(name: string, files: Files): Promise<string> {
  const folder = packageName(name);
  const entries: Zippable = {};
  const all = exportedFiles(name, files, { tarball: await fetchLibrary(), zodRange: library.zodRange });
  for (const [path, content] of Object.entries(all))
    entries[`${folder}/${path}`] = typeof content === "string" ? strToU8(content) : [content, { level: 0 }];
  download(`${folder}.zip`, new Blob([zipSync(entries) as Uint8Array<ArrayBuffer>], { type: "application/zip" }));
  return folder;
}
