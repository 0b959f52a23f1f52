import type { FileSystem } from "cellwork";

export interface Entry {
  name: string;
  isDirectory: boolean;
  size: number;
}

/** Links can lead in a circle. */
const MAX_DEPTH = 16;

/** What a folder holds, largest first, without hidden files and packages. */
export function measure(files: FileSystem, folder: string, depth = 0): Entry[] {
  if (depth > MAX_DEPTH) return [];
  return list(files, folder)
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .map(({ name, isDirectory }) => {
      const path = `${folder}/${name}`;
      const size = isDirectory
        ? total(measure(files, path, depth + 1))
        : (files.stat(path)?.size ?? 0);
      return { name, isDirectory, size };
    })
    .sort((a, b) => b.size - a.size);
}

export function total(entries: Entry[]) {
  return entries.reduce((sum, { size }) => sum + size, 0);
}

function list(files: FileSystem, folder: string) {
  try {
    return files.list(folder);
  } catch {
    // It is gone, or we may not read it.
    return [];
  }
}
