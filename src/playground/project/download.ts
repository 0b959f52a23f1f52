import { strToU8, zipSync } from "fflate";
import { download } from "../ui/download.ts";
import type { Files } from "./files.ts";

/** Downloads just the files, as a zip that Import reads back. */
export function downloadFiles({ name, files }: { name: string; files: Files }): void {
  const folder = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "project";
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, strToU8(text)])),
  );
  download(`${folder}.zip`, zip as Uint8Array<ArrayBuffer>);
}
