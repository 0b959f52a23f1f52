import { strToU8, zipSync } from "fflate";
import type { Files } from "./files.ts";

/** Downloads just the files, as a zip that Import reads back. */
export function downloadFiles({ name, files }: { name: string; files: Files }): void {
  const folder = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "project";
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, strToU8(text)])),
  );
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([zip as Uint8Array<ArrayBuffer>], { type: "application/zip" }));
  link.download = `${folder}.zip`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
