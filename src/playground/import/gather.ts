import { LIMITS_TEXT } from "../project/files.ts";
import { type Candidate, fromFile, isClutter } from "./candidate.ts";
import { listZip } from "./unzip.ts";

/** What the user handed over, and the name that it suggests for a new project. */
export interface Offer {
  name: string;
  candidates: Candidate[];
}

/** More than a project may hold, since some will be left out; few enough to refuse a home folder at once. */
const MAX_WALKED = 2000;

function nameOf(path = "Imported project"): string {
  return path.split("/")[0]?.replace(/(?<=.)\.\w+$/, "") ?? path;
}

async function expand(file: File, path: string): Promise<Candidate[]> {
  if (!/^[^/]*\.zip$/i.test(path)) return [fromFile(file, path)];
  const entries = (await listZip(file)).map((entry) => ({ ...entry, path: entry.path.replaceAll("\\", "/") }));
  const wanted = entries.filter((entry) => !isClutter(entry.path));
  const wrapper = /^(?!\.\.?\/|[a-z]:)[^/]+\//i.exec(wanted[0]?.path ?? "")?.[0] ?? "";
  const wrapped = wanted.every((entry) => entry.path.startsWith(wrapper));
  return wanted.map((entry) => (wrapped ? { ...entry, path: entry.path.slice(wrapper.length) } : entry));
}

/** From a file or folder chooser. */
export async function gatherFiles(files: readonly File[]): Promise<Offer> {
  const paths = files.map((file) => file.webkitRelativePath || file.name);
  const candidates = await Promise.all(files.map((file, index) => expand(file, paths[index] ?? file.name)));
  const single = paths.length === 1 || paths[0]?.includes("/");
  return { name: nameOf(single ? paths[0] : undefined), candidates: candidates.flat() };
}

/** From a drop, which may hold folders. */
export async function gatherEntries(entries: readonly FileSystemEntry[]): Promise<Offer> {
  const found: Candidate[][] = [];
  async function walk(entry: FileSystemEntry, path: string): Promise<void> {
    if (isClutter(path)) return;
    if (found.length > MAX_WALKED) throw new Error(`That is more than ${MAX_WALKED} files. ${LIMITS_TEXT}`);
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      found.push(await expand(file, path));
      return;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    for (;;) {
      const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      if (children.length === 0) return;
      for (const child of children) await walk(child, `${path}/${child.name}`);
    }
  }
  for (const entry of entries) await walk(entry, entry.name);
  return { name: nameOf(entries.length === 1 ? entries[0]?.name : undefined), candidates: found.flat() };
}
