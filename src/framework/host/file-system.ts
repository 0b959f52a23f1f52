export interface DirectoryEntry {
  readonly name: string;
  readonly isDirectory: boolean;
}

/** The files that an app can read. Paths use `/`, and are relative to the app's folder. Faults throw. */
export interface FileSystem {
  readText(path: string): string;
  readBytes(path: string): Uint8Array;
  list(path: string): DirectoryEntry[];
  /** Undefined when nothing is there. `size` is in bytes. */
  stat(path: string): { readonly isDirectory: boolean; readonly size: number } | undefined;
}

/** Joins paths and removes `.`, `..` and doubled slashes. The app's folder itself is `.`. */
export function joinPath(...paths: readonly string[]): string {
  const parts: string[] = [];
  for (const part of paths.join("/").split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return (paths[0]?.startsWith("/") ? "/" : "") + parts.join("/") || ".";
}

/** Files held as text by path, such as a playground project or a test's fixtures. */
export class MemoryFileSystem implements FileSystem {
  constructor(public files: Readonly<Record<string, string>> = {}) {}

  readText(path: string): string {
    const key = keyOf(path);
    if (Object.hasOwn(this.files, key)) return this.files[key];
    throw new Error(`There is no file "${path}".`);
  }

  readBytes(path: string): Uint8Array {
    return new TextEncoder().encode(this.readText(path));
  }

  list(path: string): DirectoryEntry[] {
    const prefix = keyOf(path) === "." ? "" : `${keyOf(path)}/`;
    const entries = new Map<string, DirectoryEntry>();
    for (const file of Object.keys(this.files).filter((each) => each.startsWith(prefix))) {
      const [name, ...deeper] = file.slice(prefix.length).split("/");
      entries.set(name, { name, isDirectory: deeper.length > 0 });
    }
    if (entries.size === 0 && prefix) throw new Error(`There is no folder "${path}".`);
    return [...entries.values()];
  }

  stat(path: string): ReturnType<FileSystem["stat"]> {
    const key = keyOf(path);
    if (Object.hasOwn(this.files, key)) return { isDirectory: false, size: this.readBytes(key).length };
    const isDirectory = key === "." || Object.keys(this.files).some((file) => file.startsWith(`${key}/`));
    return isDirectory ? { isDirectory, size: 0 } : undefined;
  }
}

const keyOf = (path: string): string => joinPath(".", path);
